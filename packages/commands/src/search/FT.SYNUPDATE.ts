import { pushAll, pushFlag, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';

export const usage = 'index, group, terms, { SKIPINITIALSCAN }?';

/**
 * Adds terms to a group of synonyms. Since RediSearch 1.2.
 * @method synUpdate
 */
export function transformArguments(
  index: RedisArgument,
  group: RedisArgument,
  terms: OneOrMany,
  options?: { SKIPINITIALSCAN?: boolean },
): CommandArguments {
  const args: CommandArguments = ['FT.SYNUPDATE', index, group];
  return pushAll(pushFlag(args, 'SKIPINITIALSCAN', options?.SKIPINITIALSCAN), terms);
}

export const transformReply = unchanged<Status>;

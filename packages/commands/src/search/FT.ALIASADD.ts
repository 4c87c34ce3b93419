import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'alias, index';

/**
 * Gives an index another name. Since RediSearch 1.0.
 * @method aliasAdd
 */
export function transformArguments(alias: RedisArgument, index: RedisArgument): CommandArguments {
  return ['FT.ALIASADD', alias, index];
}

export const transformReply = unchanged<Status>;

import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'alias';

/**
 * Deletes an alias. Since RediSearch 1.0.
 * @method aliasDel
 */
export function transformArguments(alias: RedisArgument): CommandArguments {
  return ['FT.ALIASDEL', alias];
}

export const transformReply = unchanged<Status>;

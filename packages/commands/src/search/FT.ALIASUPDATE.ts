import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'alias, index';

/**
 * Points an alias at an index, whether or not the alias exists. Since RediSearch 1.0.
 * @method aliasUpdate
 */
export function transformArguments(alias: RedisArgument, index: RedisArgument): CommandArguments {
  return ['FT.ALIASUPDATE', alias, index];
}

export const transformReply = unchanged<Status>;

import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'key';
export const keys = firstKey;

/**
 * Empties a t-digest. Since RedisBloom 2.4.
 * @method reset
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TDIGEST.RESET', key];
}

export const transformReply = unchanged<Status>;

import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toEstimates } from './shared';

export const usage = 'key, ranks';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the value at each rank, counted from the largest. Since RedisBloom 2.4.
 * @method byRevRank
 */
export function transformArguments(key: RedisArgument, ranks: OneOrMany<number>): CommandArguments {
  return pushAll(['TDIGEST.BYREVRANK', key], ranks);
}

export const transformReply = toEstimates;

import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toEstimates } from './shared';

export const usage = 'key, values';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the fraction of the observations below each value. Since RedisBloom 2.4.
 * @method cdf
 */
export function transformArguments(
  key: RedisArgument,
  values: OneOrMany<number>,
): CommandArguments {
  return pushAll(['TDIGEST.CDF', key], values);
}

export const transformReply = toEstimates;

import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toEstimates } from './shared';

export const usage = 'key, quantiles';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the value at each quantile, from 0 to 1. Since RedisBloom 2.4.
 * @method quantile
 */
export function transformArguments(
  key: RedisArgument,
  quantiles: OneOrMany<number>,
): CommandArguments {
  return pushAll(['TDIGEST.QUANTILE', key], quantiles);
}

export const transformReply = toEstimates;

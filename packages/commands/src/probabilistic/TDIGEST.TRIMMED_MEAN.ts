import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toEstimate } from './shared';

export const usage = 'key, low, high';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Estimates the mean of the observations between two quantiles. Since RedisBloom 2.4.
 * @method trimmedMean
 */
export function transformArguments(
  key: RedisArgument,
  low: number,
  high: number,
): CommandArguments {
  return ['TDIGEST.TRIMMED_MEAN', key, low, high];
}

export const transformReply = toEstimate;

import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toEstimate } from './shared';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the smallest observation, or `NaN` if there is none. Since RedisBloom 2.4.
 * @method min
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TDIGEST.MIN', key];
}

export const transformReply = toEstimate;

import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toSeriesInfo } from './info';

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;

/**
 * Describes a series. Since RedisTimeSeries 1.0.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TS.INFO', key];
}

export const transformReply = toSeriesInfo;

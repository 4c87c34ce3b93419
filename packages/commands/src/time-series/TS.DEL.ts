import { firstKey, unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { toTime } from './samples';
import type { Timestamp } from './samples';

export const usage = 'key, from, to';
export const keys = firstKey;

/**
 * Deletes the samples between two timestamps, both included, and counts them. Since
 * RedisTimeSeries 1.6.
 * @method del
 */
export function transformArguments(
  key: RedisArgument,
  from: Timestamp,
  to: Timestamp,
): CommandArguments {
  return ['TS.DEL', key, toTime(from), toTime(to)];
}

export const transformReply = unchanged<Integer>;

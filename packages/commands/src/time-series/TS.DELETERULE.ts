import { keysAt, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'source, destination';
export const keys = keysAt(1, 2);

/**
 * Deletes a compaction rule, and leaves both series. Since RedisTimeSeries 1.0.
 * @method deleteRule
 */
export function transformArguments(
  source: RedisArgument,
  destination: RedisArgument,
): CommandArguments {
  return ['TS.DELETERULE', source, destination];
}

export const transformReply = unchanged<Status>;

import { timeoutAt, unchanged } from '../shared';
import type { CommandArguments, Integer } from '../shared';

export const usage = 'local, replicas, timeout';
export const blockFor = timeoutAt(3, 'ms');
export const inPlace = true;
export const fanOut = leastOfEach;

/**
 * Waits up to `timeout` ms for earlier writes to reach the disk, here and on replicas. Since Redis 7.2.
 * @method waitAof
 */
export function transformArguments(
  local: number,
  replicas: number,
  timeout: number,
): CommandArguments {
  return ['WAITAOF', local, replicas, timeout];
}

export const transformReply = unchanged<[local: Integer, replicas: Integer]>;

function leastOfEach(replies: Integer[][]): Integer[] {
  return replies.reduce((least, counts) =>
    counts.map((count, index) => (Number(count) < Number(least[index]) ? count : least[index])),
  );
}

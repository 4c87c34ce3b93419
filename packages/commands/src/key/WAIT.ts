import { timeoutAt, unchanged } from '../shared';
import type { CommandArguments, Integer } from '../shared';

export const usage = 'replicas, timeout';
export const blockFor = timeoutAt(2, 'ms');
export const inPlace = true;
export const fanOut = 'min';

/**
 * Waits up to `timeout` ms for replicas to get earlier writes; returns how many did. Since Redis 3.0.
 * @method wait
 */
export function transformArguments(replicas: number, timeout: number): CommandArguments {
  return ['WAIT', replicas, timeout];
}

export const transformReply = unchanged<Integer>;

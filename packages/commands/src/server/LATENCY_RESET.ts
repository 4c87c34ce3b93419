import { unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany } from '../shared';
import { pushNames } from './shared';
import type { LatencyEvent } from './shared';

export const usage = '...events';
export const fanOut = 'sum';
export const allNodes = 'reachable';

/**
 * Forgets the spikes of the named events, or of all, and counts those events. Since Redis 2.8.
 * @method latencyReset
 */
export function transformArguments(
  ...events: (OneOrMany<LatencyEvent> | undefined)[]
): CommandArguments {
  return pushNames(['LATENCY', 'RESET'], events);
}

export const transformReply = unchanged<Integer>;

import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';

/**
 * Stops looking for the busiest keys, keeping the report. Since Redis 8.6.
 * @method hotkeysStop
 */
export function transformArguments(): CommandArguments {
  return ['HOTKEYS', 'STOP'];
}

export const transformReply = unchanged<Status | null>;

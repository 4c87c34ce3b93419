import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';

/**
 * Discards what was learnt about the busiest keys. Since Redis 8.6.
 * @method hotkeysReset
 */
export function transformArguments(): CommandArguments {
  return ['HOTKEYS', 'RESET'];
}

export const transformReply = unchanged<Status>;

import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';
import type { CommandLogType } from './shared';

export const usage = 'type';
export const fanOut = 'first';
export const allNodes = 'reachable';

/**
 * Empties a command log. Since Valkey 8.1.
 * @method commandLogReset
 */
export function transformArguments(type: CommandLogType): CommandArguments {
  return ['COMMANDLOG', 'RESET', type];
}

export const transformReply = unchanged<Status>;

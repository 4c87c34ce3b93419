import { unchanged } from '../shared';
import type { CommandArguments, Integer } from '../shared';
import type { CommandLogType } from './shared';

export const usage = 'type';
export const fanOut = 'sum';
export const allNodes = 'reachable';

/**
 * Counts the entries of a command log. Since Valkey 8.1.
 * @method commandLogLen
 */
export function transformArguments(type: CommandLogType): CommandArguments {
  return ['COMMANDLOG', 'LEN', type];
}

export const transformReply = unchanged<Integer>;

import type { CommandArguments, Integer } from '../shared';
import { newestFirst, toLogEntries } from './shared';
import type { CommandLogType, LoggedCommand, RawLogEntry } from './shared';

export interface CommandLogEntry extends LoggedCommand {
  /** Microseconds in the slow log, bytes in the other two. */
  value: Integer;
}

export const usage = 'count, type';
export const fanOut = newestFirst;
export const allNodes = 'reachable';

/**
 * Returns the latest entries of a command log, or all for a count of -1. Since Valkey 8.1.
 * @method commandLogGet
 */
export function transformArguments(count: number, type: CommandLogType): CommandArguments {
  return ['COMMANDLOG', 'GET', count, type];
}

export function transformReply(reply: RawLogEntry[]): CommandLogEntry[] {
  return toLogEntries(reply, 'value');
}

import { pushOptional } from '../shared';
import type { CommandArguments, Integer } from '../shared';
import { newestFirst, toLogEntries } from './shared';
import type { LoggedCommand, RawLogEntry } from './shared';

export interface SlowLogEntry extends LoggedCommand {
  /** In microseconds. */
  duration: Integer;
}

export const usage = 'count?';
export const fanOut = newestFirst;
export const allNodes = 'reachable';

/**
 * Returns each server's latest slow commands: 10 by default, all for a count of -1. Since Redis
 * 2.2.
 * @method slowLogGet
 */
export function transformArguments(count?: number): CommandArguments {
  return pushOptional(['SLOWLOG', 'GET'], count);
}

export function transformReply(reply: RawLogEntry[]): SlowLogEntry[] {
  return toLogEntries(reply, 'duration');
}

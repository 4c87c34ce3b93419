import { pushAll } from '../shared';
import type { BulkString, CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';

export interface LoadedModule {
  name: BulkString;
  ver: Integer;
  /** Since Redis 7.0, as is `args`. */
  path: BulkString;
  args: BulkString[];
}

export type LatencyEvent =
  | 'active-defrag-cycle'
  | 'aof-fsync-always'
  | 'aof-stat'
  | 'aof-rewrite-diff-write'
  | 'aof-rename'
  | 'aof-write'
  | 'aof-write-active-child'
  | 'aof-write-alone'
  | 'aof-write-pending-fsync'
  | 'command'
  | 'expire-cycle'
  | 'eviction-cycle'
  | 'eviction-del'
  | 'fast-command'
  | 'fork'
  | 'rdb-unlink-temp-file'
  // Servers and modules add their own; this keeps the names above as suggestions.
  | (string & {});

export type CommandLogType = 'slow' | 'large-request' | 'large-reply';

/** What the slow log and the command logs record of a command. */
export interface LoggedCommand {
  id: Integer;
  /** Unix time, in seconds. */
  timestamp: Integer;
  args: BulkString[];
  clientAddress: BulkString;
  clientName: BulkString;
}

export type RawLogEntry = [Integer, Integer, Integer, BulkString[], BulkString, BulkString];

/** Merges the logs of several nodes. */
export function newestFirst(logs: RawLogEntry[][]): RawLogEntry[] {
  return logs.flat().sort(([, a], [, b]) => Number(b) - Number(a));
}

/** Names the parts of log entries. What the third one measures depends on the log. */
export function toLogEntries<Measure extends string>(
  reply: RawLogEntry[],
  measure: Measure,
): (LoggedCommand & Record<Measure, Integer>)[] {
  return reply.map(([id, timestamp, value, args, clientAddress, clientName]) => ({
    id,
    timestamp,
    ...({ [measure]: value } as Record<Measure, Integer>),
    args,
    clientAddress,
    clientName,
  }));
}

/** Appends names that were given one by one, as a list, or both. */
export function pushNames(
  args: CommandArguments,
  names: readonly (OneOrMany | undefined)[],
): CommandArguments {
  // An optional name that was left out arrives as a lone `undefined`.
  if (names.length === 1 && names[0] === undefined) return args;
  return pushAll(args, names.flat() as RedisArgument[]);
}

import { toFields } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument } from '../shared';
import { pushTask } from './shared';

/** Times are Unix times in ms. */
export interface MigrationTask {
  id: BulkString;
  /** Such as `0-5 7-7`. */
  slots: BulkString;
  source: BulkString;
  dest: BulkString;
  /** `import` or `migrate`. */
  operation: BulkString;
  /** `completed` once it has succeeded. */
  state: BulkString;
  last_error: BulkString;
  retries: Integer;
  create_time: Integer;
  start_time: Integer;
  end_time: Integer;
  write_pause_ms: Integer;
}

export const usage = 'taskId?';

/**
 * Describes a migration task, or all that the node knows. Since Redis 8.4.
 * @method clusterMigrationStatus
 */
export function transformArguments(taskId: RedisArgument = 'ALL'): CommandArguments {
  return pushTask(['CLUSTER', 'MIGRATION', 'STATUS'], taskId);
}

export function transformReply(reply: unknown[][]): MigrationTask[] {
  return reply.map(toFields<MigrationTask>);
}

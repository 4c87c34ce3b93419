import { unchanged } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';
import { pushTask } from './shared';

export const usage = 'taskId';

/**
 * Cancels a migration task or, given `'ALL'`, every one, and counts them. Since Redis 8.4.
 * @method clusterMigrationCancel
 */
export function transformArguments(taskId: RedisArgument): CommandArguments {
  return pushTask(['CLUSTER', 'MIGRATION', 'CANCEL'], taskId);
}

export const transformReply = unchanged<Integer>;

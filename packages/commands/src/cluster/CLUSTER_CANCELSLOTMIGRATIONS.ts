import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';

/**
 * Cancels the migrations that were started on this node. Since Valkey 9.0.
 * @method clusterCancelSlotMigrations
 */
export function transformArguments(): CommandArguments {
  return ['CLUSTER', 'CANCELSLOTMIGRATIONS'];
}

export const transformReply = unchanged<Status>;

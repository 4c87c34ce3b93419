import { toFields } from '../shared';
import type { BulkString, CommandArguments, Integer } from '../shared';

/** Times are Unix times in seconds. */
export interface SlotMigration {
  name: BulkString;
  /** `EXPORT` or `IMPORT`. */
  operation: BulkString;
  /** Such as `0-5 7-7`. */
  slot_ranges: BulkString;
  target_node?: BulkString;
  source_node?: BulkString;
  create_time: Integer;
  last_update_time: Integer;
  last_ack_time: Integer;
  /** It ends as `success`, `failed` or `cancelled`. */
  state: BulkString;
  message: BulkString;
  cow_size: Integer;
  remaining_repl_size?: Integer;
}

export const usage = '';

/**
 * Describes the node's running and recent slot migrations. Since Valkey 9.0.
 * @method clusterGetSlotMigrations
 */
export function transformArguments(): CommandArguments {
  return ['CLUSTER', 'GETSLOTMIGRATIONS'];
}

export function transformReply(reply: unknown[][]): SlotMigration[] {
  return reply.map(toFields<SlotMigration>);
}

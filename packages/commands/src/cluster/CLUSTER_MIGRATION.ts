import { keyword } from '../shared';
import type { BulkString, CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import * as CANCEL from './CLUSTER_MIGRATION_CANCEL';
import * as IMPORT from './CLUSTER_MIGRATION_IMPORT';
import * as STATUS from './CLUSTER_MIGRATION_STATUS';
import type { SlotRange } from './shared';

export const usage = ["'IMPORT', ranges", "'CANCEL', taskId", "'STATUS', taskId?"];

/**
 * Starts, cancels or describes a migration. The next three type each one's reply. Since Redis 8.4.
 * @method clusterMigration
 */
export function transformArguments(
  ...[action, subject]:
    | [action: 'IMPORT', ranges: OneOrMany<SlotRange>]
    | [action: 'CANCEL', taskId: RedisArgument]
    | [action: 'STATUS', taskId?: RedisArgument]
): CommandArguments {
  switch (keyword(action)) {
    case 'IMPORT':
      return IMPORT.transformArguments(subject as OneOrMany<SlotRange>);
    case 'CANCEL':
      return CANCEL.transformArguments(subject as RedisArgument);
    case 'STATUS':
      return STATUS.transformArguments(subject as RedisArgument | undefined);
    default:
      throw new TypeError('the action must be IMPORT, CANCEL or STATUS');
  }
}

export function transformReply(
  reply: BulkString | Integer | unknown[][],
): BulkString | Integer | STATUS.MigrationTask[] {
  return Array.isArray(reply) ? STATUS.transformReply(reply) : reply;
}

import { unchanged } from '../shared';
import type { BulkString, CommandArguments, OneOrMany } from '../shared';
import { pushSlotRanges } from './shared';
import type { SlotRange } from './shared';

export const usage = 'ranges';

/**
 * Starts moving slots to this node at one stroke, and returns the task's id. Since Redis 8.4.
 * @method clusterMigrationImport
 */
export function transformArguments(ranges: OneOrMany<SlotRange>): CommandArguments {
  return pushSlotRanges(['CLUSTER', 'MIGRATION', 'IMPORT'], ranges);
}

export const transformReply = unchanged<BulkString>;

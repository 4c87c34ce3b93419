import { checkOptions, isOptions, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';
import { pushSlotRanges } from './shared';
import type { SlotRange } from './shared';

export interface SlotExport {
  SLOTSRANGE: OneOrMany<SlotRange>;
  /** The id of the primary that gets them. */
  NODE: RedisArgument;
}

const MIGRATION = '{ SLOTSRANGE, NODE }';

export const usage = 'migrations';

/**
 * Starts moving slots from this node to others, each range at one stroke. Since Valkey 9.0.
 * @method clusterMigrateSlots
 */
export function transformArguments(migrations: OneOrMany<SlotExport>): CommandArguments {
  const args: CommandArguments = ['CLUSTER', 'MIGRATESLOTS'];
  for (const migration of [migrations].flat()) {
    if (!isOptions(migration)) throw new TypeError(`a migration is ${MIGRATION}`);
    checkOptions(migration, MIGRATION);
    args.push('SLOTSRANGE');
    pushSlotRanges(args, migration.SLOTSRANGE).push('NODE', migration.NODE);
  }
  return args;
}

export const transformReply = unchanged<Status>;

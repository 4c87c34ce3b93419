import type { RedisFlushMode } from '../server/constants';
import { pushOptional, unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = 'slot, mode?';
export const replacesData = true;

/**
 * Deletes the node's keys in a slot. Since Valkey 9.0.
 * @method clusterFlushSlot
 */
export function transformArguments(slot: number, mode?: RedisFlushMode): CommandArguments {
  return pushOptional(['CLUSTER', 'FLUSHSLOT', slot], mode);
}

export const transformReply = unchanged<Status>;

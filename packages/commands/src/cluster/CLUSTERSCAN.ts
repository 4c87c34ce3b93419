import type { KeyScanOptions } from '../key/SCAN';
import { toKeyPage } from '../key/shared';
import { pushOption, pushScan } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';

export interface ClusterScanOptions extends KeyScanOptions {
  /** Only the keys of this slot. */
  SLOT?: number;
}

export const usage = 'cursor, { MATCH, COUNT, TYPE, SLOT }?';
export const readOnly = true;
export const cursor = true;
/** The cursor has a hash tag, which leads to the slot that comes next. */
export const shardChannel = 1;

/**
 * Takes one step through the keys of all slots, from the cursor `'0'` until it returns. Since Valkey
 * 9.1.
 * @method clusterScan
 */
export function transformArguments(
  cursor: RedisArgument,
  options?: ClusterScanOptions,
): CommandArguments {
  const args = pushOption(pushScan(['CLUSTERSCAN'], cursor, options), 'TYPE', options?.TYPE);
  return pushOption(args, 'SLOT', options?.SLOT);
}

export const transformReply = toKeyPage;

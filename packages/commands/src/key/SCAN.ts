import { pushOption, pushScan } from '../shared';
import type { CommandArguments, RedisArgument, ScanOptions } from '../shared';
import { toKeyPage } from './shared';

export interface KeyScanOptions extends ScanOptions {
  /** Only keys of this type, as `type` names it. */
  TYPE?: RedisArgument;
}

export const usage = 'cursor, { MATCH, COUNT, TYPE }?';
export const readOnly = true;
export const cursor = true;
export const scansKeys = true;

/**
 * Takes one step through the keys. A scan starts and ends at the cursor `'0'`. Since Redis 2.8.
 * @method scan
 */
export function transformArguments(
  cursor: RedisArgument,
  options?: KeyScanOptions,
): CommandArguments {
  return pushOption(pushScan(['SCAN'], cursor, options), 'TYPE', options?.TYPE);
}

export const transformReply = toKeyPage;

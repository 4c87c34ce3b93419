import { firstKey, pushOption } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toElements } from './shared';
import type { ArrayIndex } from './shared';

export interface ArScanOptions {
  /** The most elements to return. */
  LIMIT?: number;
}

export const usage = 'key, start, end, { LIMIT }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the filled slots in a range, with their indexes. Since Redis 8.8.
 * @method arScan
 */
export function transformArguments(
  key: RedisArgument,
  start: ArrayIndex,
  end: ArrayIndex,
  options?: ArScanOptions,
): CommandArguments {
  return pushOption(['ARSCAN', key, start, end], 'LIMIT', options?.LIMIT);
}

export const transformReply = toElements;

import { firstKey, pushFlag, toDouble, toObject } from '../shared';
import type {
  BulkString,
  CommandArguments,
  Double,
  Integer,
  RedisArgument,
  TypeMapping,
} from '../shared';

export interface ArInfoOptions {
  /** Adds the figures on dense and sparse slices, which takes a walk over all of them. */
  FULL?: boolean;
}

export interface ArrayInfo {
  count: Integer;
  len: Integer;
  'next-insert-index': Integer;
  slices: Integer;
  'directory-size': Integer;
  'super-dir-entries': Integer;
  'slice-size': Integer;
  'dense-slices'?: Integer;
  'sparse-slices'?: Integer;
  'avg-dense-size'?: Double;
  'avg-dense-fill'?: Double;
  'avg-sparse-size'?: Double;
}

export const usage = 'key, { FULL }?';
export const keys = firstKey;
export const readOnly = true;

/**
 * Describes the array and how it is stored. Since Redis 8.8.
 * @method arInfo
 */
export function transformArguments(key: RedisArgument, options?: ArInfoOptions): CommandArguments {
  return pushFlag(['ARINFO', key], 'FULL', options?.FULL);
}

export function transformReply(
  reply: unknown[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): ArrayInfo {
  const info = toObject<BulkString | Double>(reply);
  for (const [name, value] of Object.entries(info)) {
    if (name.startsWith('avg-')) info[name] = toDouble(value, typeMapping);
  }
  return info as unknown as ArrayInfo;
}

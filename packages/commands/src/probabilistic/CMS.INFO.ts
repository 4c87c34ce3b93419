import { firstKey, toFields } from '../shared';
import type { CommandArguments, Integer, RedisArgument } from '../shared';

export interface SketchInfo {
  width: Integer;
  depth: Integer;
  count: Integer;
  'cell size'?: Integer;
}

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Describes a count-min sketch. Since RedisBloom 2.0.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['CMS.INFO', key];
}

export const transformReply = toFields<SketchInfo>;

import { firstKey, toDouble, toFields } from '../shared';
import type { CommandArguments, Double, Integer, RedisArgument, TypeMapping } from '../shared';

export interface TopKInfo {
  k: Integer;
  width: Integer;
  depth: Integer;
  decay: Double;
}

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns the settings of a top-k list. Since RedisBloom 2.0.
 * @method info
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TOPK.INFO', key];
}

export function transformReply(reply: unknown[], _: unknown, typeMapping?: TypeMapping): TopKInfo {
  const info = toFields<TopKInfo>(reply);
  return { ...info, decay: toDouble(info.decay, typeMapping) };
}

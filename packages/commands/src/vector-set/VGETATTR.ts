import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toAttributes } from './shared';

export const usage = 'key, element';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Returns an element's attributes, parsed from JSON, or `null`. Since Redis 8.0.
 * @method vGetAttr
 */
export function transformArguments(key: RedisArgument, element: RedisArgument): CommandArguments {
  return ['VGETATTR', key, element];
}

export const transformReply = toAttributes;

import { firstKey, mapPairs, pushAll } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { toSugGet } from './suggestions';
import type { FtSugGetOptions } from './suggestions';

export const usage = 'key, prefix, { FUZZY, MAX }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Completes a prefix, with the payloads. Since RediSearch 1.0.
 * @method sugGetWithPayloads
 */
export function transformArguments(
  key: RedisArgument,
  prefix: RedisArgument,
  options?: FtSugGetOptions,
): CommandArguments {
  return pushAll(toSugGet(key, prefix, options), 'WITHPAYLOADS');
}

export function transformReply(
  reply: (BulkString | null)[] | null,
): { suggestion: BulkString; payload: BulkString | null }[] | null {
  return (
    reply &&
    mapPairs(reply, (suggestion: BulkString, payload: BulkString | null) => ({
      suggestion,
      payload,
    }))
  );
}

import { firstKey, positions, pushAll, toDouble } from '../shared';
import type { BulkString, CommandArguments, Double, RedisArgument, TypeMapping } from '../shared';
import { toSugGet } from './suggestions';
import type { FtSugGetOptions } from './suggestions';

export interface Suggestion {
  suggestion: BulkString;
  score: Double;
  payload: BulkString | null;
}

export const usage = 'key, prefix, { FUZZY, MAX }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Completes a prefix, with the scores and the payloads. Since RediSearch 1.0.
 * @method sugGetWithScoresWithPayloads
 */
export function transformArguments(
  key: RedisArgument,
  prefix: RedisArgument,
  options?: FtSugGetOptions,
): CommandArguments {
  return pushAll(toSugGet(key, prefix, options), ['WITHSCORES', 'WITHPAYLOADS']);
}

export function transformReply(
  reply: unknown[] | null,
  _: unknown,
  typeMapping?: TypeMapping,
): Suggestion[] | null {
  return (
    reply &&
    positions(0, reply.length, 3).map((start) => ({
      suggestion: reply[start] as BulkString,
      score: toDouble(reply[start + 1] as Double, typeMapping),
      payload: reply[start + 2] as BulkString | null,
    }))
  );
}

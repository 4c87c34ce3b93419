import { firstKey, mapPairs, pushAll, toDouble } from '../shared';
import type { BulkString, CommandArguments, Double, RedisArgument, TypeMapping } from '../shared';
import { toSugGet } from './suggestions';
import type { FtSugGetOptions } from './suggestions';

export const usage = 'key, prefix, { FUZZY, MAX }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Completes a prefix, with the scores. Since RediSearch 1.0.
 * @method sugGetWithScores
 */
export function transformArguments(
  key: RedisArgument,
  prefix: RedisArgument,
  options?: FtSugGetOptions,
): CommandArguments {
  return pushAll(toSugGet(key, prefix, options), 'WITHSCORES');
}

export function transformReply(
  reply: (BulkString | Double)[] | null,
  _: unknown,
  typeMapping?: TypeMapping,
): { suggestion: BulkString; score: Double }[] | null {
  return (
    reply &&
    mapPairs(reply, (suggestion: BulkString, score: Double) => ({
      suggestion,
      score: toDouble(score, typeMapping),
    }))
  );
}

import { pushAll, toSet } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, SetReply, TypeMapping } from '../shared';

export const usage = 'filter';
export const readOnly = true;

/**
 * Lists the keys of the series whose labels match. Since RedisTimeSeries 1.0.
 * @method queryIndex
 */
export function transformArguments(filter: OneOrMany): CommandArguments {
  return pushAll(['TS.QUERYINDEX'], filter);
}

export function transformReply(
  reply: BulkString[],
  _: unknown,
  typeMapping?: TypeMapping,
): SetReply<BulkString> {
  return toSet(reply, typeMapping);
}

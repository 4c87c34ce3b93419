import { toSet } from '../shared';
import type { BulkString, CommandArguments, OneOrMany, SetReply, TypeMapping } from '../shared';
import { pushFilter } from './many';

export const usage = 'filter?';
export const readOnly = true;

/**
 * Lists the names of the labels of all series, or of those that match. Since RedisTimeSeries 8.10.
 * @method queryLabels
 */
export function transformArguments(filter?: OneOrMany): CommandArguments {
  const args: CommandArguments = ['TS.QUERYLABELS', 'LABELS'];
  return filter === undefined ? args : pushFilter(args, filter);
}

export function transformReply(
  reply: BulkString[],
  _: unknown,
  typeMapping?: TypeMapping,
): SetReply<BulkString> {
  return toSet(reply, typeMapping);
}

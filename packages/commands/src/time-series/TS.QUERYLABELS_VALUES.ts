import { toSet } from '../shared';
import type {
  BulkString,
  CommandArguments,
  OneOrMany,
  RedisArgument,
  SetReply,
  TypeMapping,
} from '../shared';
import { pushFilter } from './many';

export const usage = 'label, filter?';
export const readOnly = true;

/**
 * Lists the values of one label in all series, or in those that match. Since RedisTimeSeries 8.10.
 * @method queryLabelValues
 */
export function transformArguments(label: RedisArgument, filter?: OneOrMany): CommandArguments {
  const args: CommandArguments = ['TS.QUERYLABELS', 'VALUES', label];
  return filter === undefined ? args : pushFilter(args, filter);
}

export function transformReply(
  reply: BulkString[],
  _: unknown,
  typeMapping?: TypeMapping,
): SetReply<BulkString> {
  return toSet(reply, typeMapping);
}

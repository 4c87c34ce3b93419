import { toSet } from '../shared';
import type { BulkString, CommandArguments, SetReply, TypeMapping } from '../shared';

export const usage = '';
export const readOnly = true;

/**
 * Lists the indexes. Since RediSearch 2.0.
 * @method _list
 */
export function transformArguments(): CommandArguments {
  return ['FT._LIST'];
}

export function transformReply(
  reply: BulkString[],
  _: unknown,
  typeMapping?: TypeMapping,
): SetReply<string> {
  return toSet(reply.map(String), typeMapping);
}

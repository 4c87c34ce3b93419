import { toMap } from '../shared';
import type { BulkString, CommandArguments, MapReply, RedisArgument, TypeMapping } from '../shared';

export const usage = 'index';
export const readOnly = true;

/**
 * Returns the synonym groups of each term. Since RediSearch 1.2.
 * @method synDump
 */
export function transformArguments(index: RedisArgument): CommandArguments {
  return ['FT.SYNDUMP', index];
}

export function transformReply(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<BulkString[]> {
  return toMap(reply, typeMapping);
}

import { toObject } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'name';

/**
 * Returns a setting of the module, or all for `*`. Since RediSearch 1.0.
 * @method configGet
 */
export function transformArguments(name: RedisArgument): CommandArguments {
  return ['FT.CONFIG', 'GET', name];
}

export function transformReply(reply: unknown[]): Record<string, BulkString | null> {
  return toObject(reply.flat());
}

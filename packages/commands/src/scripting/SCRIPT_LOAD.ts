import { unchanged } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';

export const usage = 'script';
export const fanOut = 'first';
export const allNodes = 'reachable';

/**
 * Caches a script without running it, and returns its SHA-1 digest. Since Redis 2.6.
 * @method scriptLoad
 */
export function transformArguments(script: RedisArgument): CommandArguments {
  return ['SCRIPT', 'LOAD', script];
}

export const transformReply = unchanged<BulkString>;

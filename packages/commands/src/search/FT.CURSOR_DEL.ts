import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'index, cursor';
export const cursor = true;

/**
 * Closes a cursor before its end. Since RediSearch 1.1.
 * @method cursorDel
 */
export function transformArguments(index: RedisArgument, cursor: RedisArgument): CommandArguments {
  return ['FT.CURSOR', 'DEL', index, cursor];
}

export const transformReply = unchanged<Status>;

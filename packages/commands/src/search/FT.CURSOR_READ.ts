import { pushOption } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toCursorPage } from './aggregate';

export const usage = 'index, cursor, { COUNT }?';
// Not read-only, whatever the server says: a second try would skip the rows of the first.
export const cursor = true;

/**
 * Returns the next rows of an aggregation. Since RediSearch 1.1.
 * @method cursorRead
 */
export function transformArguments(
  index: RedisArgument,
  cursor: RedisArgument,
  options?: { COUNT?: number },
): CommandArguments {
  return pushOption(['FT.CURSOR', 'READ', index, cursor], 'COUNT', options?.COUNT);
}

export const transformReply = toCursorPage;

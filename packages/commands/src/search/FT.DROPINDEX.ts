import { pushFlag, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'index, { DD }?';
export const replacesData = true;

/**
 * Deletes an index and, with `DD`, its documents. Since RediSearch 2.0.
 * @method dropIndex
 */
export function transformArguments(
  index: RedisArgument,
  options?: { DD?: boolean },
): CommandArguments {
  return pushFlag(['FT.DROPINDEX', index], 'DD', options?.DD);
}

export const transformReply = unchanged<Status>;

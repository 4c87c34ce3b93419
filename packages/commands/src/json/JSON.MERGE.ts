import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { stringify } from './shared';
import type { JsonInput } from './shared';

export const usage = 'key, path, patch';
export const keys = firstKey;

/**
 * Applies a merge patch (RFC 7396), in which `null` deletes a member. Since RedisJSON 2.6.
 * @method merge
 */
export function transformArguments(
  key: RedisArgument,
  path: RedisArgument,
  patch: JsonInput,
): CommandArguments {
  return ['JSON.MERGE', key, path, stringify(patch)];
}

export const transformReply = unchanged<Status | null>;

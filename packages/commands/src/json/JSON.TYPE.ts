import { firstKey } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { isJsonPath, pushPath } from './shared';
import type { PathOption } from './shared';

export const usage = ['key, { path }?', 'key, path'];
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;

/**
 * Names the type of a value. Since RedisJSON 1.0.
 * @method type
 */
export function transformArguments(key: RedisArgument, path?: PathOption): CommandArguments {
  const args = pushPath(['JSON.TYPE', key], path);
  args.preserve = isJsonPath(args[2]);
  return args;
}

export function transformReply(reply: unknown, wantsList: boolean): string | string[] | null {
  // On RESP3, RedisJSON puts the reply into one more array.
  const isWrapped =
    Array.isArray(reply) && (!wantsList || reply[0] === null || Array.isArray(reply[0]));
  const types: unknown = isWrapped ? reply[0] : reply;
  if (Array.isArray(types)) return types.map(String);
  return types === null ? null : String(types);
}

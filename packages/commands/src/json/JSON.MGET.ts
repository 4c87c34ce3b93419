import { keysFrom, pushAll } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { toDocument } from './shared';
import type { Reviver } from './shared';

export const usage = 'keys, path, reviver?';
export const keys = keysFrom(1, { trailing: 1 });
// Not cacheable: RedisJSON declares only the first key, so the server would not track the others.
export const readOnly = true;
export const split = 'by-key';
export const documents = 'many';

/**
 * Returns the value at one path in each of several documents. Since RedisJSON 1.0.
 * @method mGet
 */
export function transformArguments(
  keys: readonly RedisArgument[],
  path: RedisArgument,
  reviver?: Reviver,
): CommandArguments {
  const args = pushAll(['JSON.MGET'], keys);
  args.push(path);
  args.preserve = reviver;
  return args;
}

export function transformReply(reply: (BulkString | null)[], reviver?: Reviver): unknown[] {
  return reply.map((document) => toDocument(document, reviver));
}

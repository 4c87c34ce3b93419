import { firstKey, pushAll } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import { toDocument } from './shared';
import type { Reviver } from './shared';

export interface JsonGetOptions {
  /** A JSONPath gives an array of its matches, and several paths an object with a member for each. */
  path?: OneOrMany;
  reviver?: Reviver;
}

export const usage = 'key, { path, reviver }?';
export const keys = firstKey;
export const readOnly = true;
export const cacheable = true;
export const documents = 'one';

/**
 * Returns a document or parts of it, parsed, or `null` if there is no such key. Since RedisJSON
 * 1.0.
 * @method get
 */
export function transformArguments(key: RedisArgument, options?: JsonGetOptions): CommandArguments {
  const args: CommandArguments = ['JSON.GET', key];
  args.preserve = options?.reviver;
  return options?.path === undefined ? args : pushAll(args, options.path);
}

export const transformReply = toDocument;

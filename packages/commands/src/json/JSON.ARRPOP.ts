import { firstKey, pushOptional } from '../shared';
import type { BulkString, CommandArguments, RedisArgument } from '../shared';
import { toDocument } from './shared';
import type { PerMatch, Reviver } from './shared';

export interface JsonArrPopOptions {
  path?: RedisArgument;
  /** The last element by default. */
  index?: number;
  reviver?: Reviver;
}

export const usage = 'key, { path, index, reviver }?';
export const keys = firstKey;
export const documents = 'one';

/**
 * Removes an element from an array and returns it. Since RedisJSON 1.0.
 * @method arrPop
 */
export function transformArguments(
  key: RedisArgument,
  options?: JsonArrPopOptions,
): CommandArguments {
  const args: CommandArguments = ['JSON.ARRPOP', key];
  args.preserve = options?.reviver;
  if (options?.index === undefined) return pushOptional(args, options?.path);
  args.push(options.path ?? '.', options.index);
  return args;
}

export function transformReply(reply: PerMatch<BulkString> | null, reviver?: Reviver): unknown {
  return Array.isArray(reply)
    ? reply.map((element) => toDocument(element, reviver))
    : toDocument(reply, reviver);
}

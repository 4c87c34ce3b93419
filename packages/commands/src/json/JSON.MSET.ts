import { keysFrom, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { stringify } from './shared';
import type { JsonInput } from './shared';

export interface JsonMSetItem {
  key: RedisArgument;
  path: RedisArgument;
  value: JsonInput;
}

export const usage = 'items';
export const keys = keysFrom(1, { step: 3 });
export const split = 'first';

/**
 * Stores values in several documents. Since RedisJSON 2.6.
 * @method mSet
 */
export function transformArguments(items: readonly JsonMSetItem[]): CommandArguments {
  const args: CommandArguments = ['JSON.MSET'];
  for (const { key, path, value } of items) args.push(key, path, stringify(value));
  return args;
}

export const transformReply = unchanged<Status>;

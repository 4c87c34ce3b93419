import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'name, value';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Changes a setting of the module. Since RediSearch 1.0.
 * @method configSet
 */
export function transformArguments(name: RedisArgument, value: RedisArgument): CommandArguments {
  return ['FT.CONFIG', 'SET', name, value];
}

export const transformReply = unchanged<Status>;

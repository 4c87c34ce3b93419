import { pushPairs, unchanged } from '../shared';
import type { CommandArguments, Pairs, RedisArgument, Status } from '../shared';

export const usage = ['parameter, value', 'settings'];
export const fanOut = 'first';
export const allNodes = true;

/**
 * Changes one setting, or several at once. Since Redis 2.0.
 * @method configSet
 */
export function transformArguments(
  ...args: [parameter: RedisArgument, value: RedisArgument] | [settings: Pairs]
): CommandArguments {
  const [first, value] = args;
  if (value === undefined) return pushPairs(['CONFIG', 'SET'], first as Pairs);
  return ['CONFIG', 'SET', first as RedisArgument, value];
}

export const transformReply = unchanged<Status>;

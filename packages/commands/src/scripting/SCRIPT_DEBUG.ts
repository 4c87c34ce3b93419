import { pushOptional, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'mode, engine?';

/**
 * Turns the debugger on or off for the next script on this connection. Valkey 9.1 takes the name of
 * an engine. Since Redis 3.2.
 * @method scriptDebug
 */
export function transformArguments(
  mode: 'YES' | 'SYNC' | 'NO',
  engine?: RedisArgument,
): CommandArguments {
  return pushOptional(['SCRIPT', 'DEBUG', mode], engine);
}

export const transformReply = unchanged<Status>;

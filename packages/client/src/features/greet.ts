import type { CommandArguments } from '@keyrail/commands';
import type { HasContext } from '../client/context';
import { DEFAULT_CALL } from '../request/call-settings';
import { send } from '../request/dispatcher';
import { INTERNAL } from '../request/operation';
import { ignore } from '../request/request';
import { sessionOf } from './session-of';

const AHEAD = { ...DEFAULT_CALL, asap: true };

/**
 * Sends commands that the server is free to refuse, such as CLIENT SETINFO, on a client's shared
 * connection. They are no part of its state, so a refusal fails nothing behind them.
 */
export function greet(client: HasContext, commands: CommandArguments[]): void {
  const { links, backend } = sessionOf(client);
  const link = backend?.surrender && [...links].find(({ role }) => role === 'shared');
  if (link === undefined) return;
  for (const args of commands) send(link, args, INTERNAL, AHEAD).catch(ignore);
}

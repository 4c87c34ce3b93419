import type { CommandArguments } from '@keyrail/commands';
import type { Backend } from '../backend/backend';
import type { Standalone } from '../backend/standalone';
import type { HasContext } from '../client/context';
import { CONTEXT } from '../client/symbols';
import { DEFAULT_CALL } from '../request/call-settings';
import { send } from '../request/dispatcher';
import { INTERNAL } from '../request/operation';
import { ignore } from '../request/request';

const AHEAD = { ...DEFAULT_CALL, asap: true };

export const backendOf = (client: HasContext): Backend => client[CONTEXT].backend as Backend;

/**
 * Sends commands that the server is free to refuse, such as CLIENT SETINFO, on a client's shared
 * connection. They are no part of its state, so a refusal fails nothing behind them.
 */
export function greet(client: HasContext, commands: CommandArguments[]): void {
  const link = (backendOf(client) as Partial<Standalone>).endpoint?.link;
  if (link === undefined) return;
  for (const args of commands) send(link, args, INTERNAL, AHEAD).catch(ignore);
}

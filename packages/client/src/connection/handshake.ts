import type { CommandArguments } from '@keyrail/commands';
import type { Dispatcher } from '../request/dispatcher';
import { send } from '../request/request';
import { ErrorReply, KeyrailError } from '../errors';
import { violation } from '../resp/violations';
import { verbOf } from './session';

/** The server's answers that no further attempt with the same options will change. */
const REFUSAL =
  /^(WRONGPASS|NOAUTH|NOPERM|NOPROTO)|invalid password|without any password|no password is set|DB index|not allowed in cluster|unknown (sub)?command|Client names/;

export function isHopeless(cause: unknown): boolean {
  if (cause instanceof ErrorReply) return REFUSAL.test(cause.message);
  return cause instanceof KeyrailError && /^(PROTOCOL|UNKNOWN_MASTER)$/.test(cause.code);
}

/** By the server's whole phrase, since a script that has already written can reply with any code. */
export function isLoading(error: unknown): boolean {
  return error instanceof ErrorReply && /^LOADING \w+ is loading/.test(error.message);
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof ErrorReply && error.code === code;
}

export interface Greeting {
  readonly auth: CommandArguments | undefined;
  readonly setup: CommandArguments[];
  /** What ROLE has to answer, if it matters. */
  readonly role: string | undefined;
}

/**
 * Sets a new connection up in one round trip, and ends with a PING to see that it serves.
 * Resolves to the commands that have to wait for an `auth()`.
 */
export async function handshake(
  connection: Pick<Dispatcher, 'dispatch'>,
  { auth, setup, role }: Greeting,
): Promise<CommandArguments[]> {
  const commands = [...(auth ? [auth] : []), ...setup, ...(role ? [['ROLE']] : []), ['PING']];
  const outcomes = commands.map((args) => send(connection, args).catch((error: unknown) => error));

  const postponed: CommandArguments[] = [];
  for (const [index, args] of commands.entries()) {
    const outcome = await outcomes[index];
    const verb = verbOf(args);
    if (hasCode(outcome, 'NOAUTH') && !auth) {
      if (verb !== 'PING') postponed.push(args);
    } else if (outcome instanceof Error) {
      if (verb === 'PING' && hasCode(outcome, 'NOPERM')) continue;
      // The connection that invalidations were redirected to may be gone for good.
      if (verb === 'CLIENT TRACKING' && /redirect/.test(outcome.message)) continue;
      throw outcome;
    } else if (verb === 'PING' && outcome !== 'PONG') {
      throw violation('something other than PONG in answer to PING');
    } else if (verb === 'ROLE' && (outcome as string[])[0] !== role) {
      throw new Error(`The server's role is ${(outcome as string[])[0]}, not ${role}`);
    }
  }
  return postponed;
}

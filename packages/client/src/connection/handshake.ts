import type { CommandArguments } from '@keyrail/commands';
import { ErrorReply, KeyrailError } from '../errors';
import { send, type Target } from '../request/dispatcher';
import type { Setting } from '../request/effects';
import { hasCode } from '../request/refusal';
import { violation } from '../resp/violations';

/** The server's answers that no further attempt with the same options will change. */
const REFUSAL =
  /^(WRONGPASS|NOAUTH|NOPERM|NOPROTO)|invalid password|without any password|no password is set|DB index|not allowed in cluster|unknown (sub)?command|Client names/;

export function isHopeless(cause: unknown): boolean {
  if (cause instanceof ErrorReply) return REFUSAL.test(cause.message);
  return cause instanceof KeyrailError && /^(PROTOCOL|UNKNOWN_MASTER)$/.test(cause.code);
}

/** The connection that invalidations were redirected to may be gone for good. Commands go on. */
export function isHarmless([name]: Setting, refusal: Error): boolean {
  return name === 'tracking' && /redirect/.test(refusal.message);
}

/** A question that tells whether the server at an address is the one that was meant. */
export interface IdentityCheck {
  readonly command: CommandArguments;
  /** Gets the reply, or the server's error. It throws if this is another server. */
  verify(reply: unknown): void;
}

export interface Greeting {
  readonly auth: CommandArguments | undefined;
  /** All but the user. */
  readonly settings: readonly Setting[];
  readonly identity: IdentityCheck | undefined;
}

/**
 * Sets a new connection up in one round trip, and ends with a PING to see that the server answers.
 *
 * Resolves to the settings that it now has. A server that waits for an `auth()`, or is busy with a
 * script, takes none: they are sent again ahead of the first command that needs them.
 */
export async function handshake(
  connection: Target,
  { auth, settings, identity }: Greeting,
): Promise<Setting[]> {
  const ask = (args: CommandArguments): Promise<unknown> =>
    send(connection, args).catch((error: unknown) => error);
  const login = auth && ask(auth);
  const outcomes = settings.map(([, command]) => ask(command));
  const answer = identity && ask(identity.command);
  const ping = ask(['PING']);

  // One by one, since a server that refuses the first may hang up without answering the rest.
  if ((await login) instanceof Error) throw await login;
  const accepted: Setting[] = [];
  for (const [index, setting] of settings.entries()) {
    const outcome = await outcomes[index];
    if (hasCode(outcome, 'NOAUTH', 'BUSY')) continue;
    if (outcome instanceof Error && !isHarmless(setting, outcome)) throw outcome;
    accepted.push(setting);
  }
  identity?.verify(await answer);
  const pong = await ping;
  if (pong instanceof Error && !isServing(pong)) throw pong;
  if (!(pong instanceof Error) && pong !== 'PONG')
    throw violation('something other than PONG in answer to PING');
  return accepted;
}

/**
 * A server with a full disk or a stuck script refuses PING, and still runs other commands. One that
 * is loading runs none yet. ERR and DENIED are how a server or a proxy turns a client away.
 */
function isServing(refusal: Error): boolean {
  return refusal instanceof ErrorReply && !hasCode(refusal, 'LOADING', 'ERR', 'DENIED');
}

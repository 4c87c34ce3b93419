import type { CommandArguments } from '@keyrail/commands';
import { ErrorReply, KeyrailError } from '../errors';
import { send } from '../request/dispatcher';
import type { Setting } from '../request/effects';
import { hasCode } from '../request/refusal';
import { ignore } from '../request/request';
import { violation } from '../resp/violations';
import type { Connection } from './connection';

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

/** A command of the handshake that the server is free to refuse. */
export interface HandshakeStep {
  readonly args: CommandArguments;
  /** Gets the reply or the error, and `Connection.known` to add to. What it throws fails the attempt. */
  check?(reply: unknown, known: Set<unknown>): void;
}

export interface Greeting {
  readonly auth: CommandArguments | undefined;
  /** All but the user. */
  readonly settings: readonly Setting[];
  readonly steps: readonly HandshakeStep[];
  tolerates?(args: CommandArguments, refusal: Error): boolean;
}

/**
 * Sets a new connection up in one round trip, and ends with a PING to see that the server answers.
 *
 * Resolves to the settings that it now has. A server that waits for an `auth()`, or is busy with a
 * script, takes none: they are sent again ahead of the first command that needs them.
 */
export async function handshake(
  connection: Connection,
  { auth, settings, steps, tolerates }: Greeting,
): Promise<Setting[]> {
  const ask = (args: CommandArguments): Promise<unknown> =>
    send(connection, args).catch((error: unknown) => error);
  const login = auth && ask(auth);
  const outcomes = settings.map(([, command]) => ask(command));
  const answers = steps.map(({ args }) => ask(args));
  const ping = ask(['PING']);
  // Each step hears how it went, even if the attempt fails before it counts.
  const checks = steps.map(async (step, at) => step.check?.(await answers[at], connection.known));
  for (const check of checks) check.catch(ignore);

  // One by one, since a server that refuses the first may hang up without answering the rest.
  const refusal = await login;
  if (refusal instanceof Error && !tolerates?.(auth!, refusal)) throw refusal;
  const accepted: Setting[] = [];
  for (const [index, setting] of settings.entries()) {
    const outcome = await outcomes[index];
    if (hasCode(outcome, 'NOAUTH', 'BUSY')) continue;
    const isRefused = outcome instanceof Error && !isHarmless(setting, outcome);
    if (isRefused && !tolerates?.(setting[1], outcome)) throw outcome;
    accepted.push(setting);
  }
  // A server that turns a client away says why in answer to the first command, whichever that is.
  const first = await answers[0];
  if (first instanceof ErrorReply && /^DENIED|max number of clients/.test(first.message))
    throw first;
  for (const check of checks) await check;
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

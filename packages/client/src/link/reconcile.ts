// A connection's state is read from the server's replies, and compared with each request's.
import type { Connection } from '../connection/connection';
import { SocketClosedUnexpectedlyError, WatchError } from '../errors';
import { DEFAULTS, OWN_LOGIN, TRACK, type ConnectionState } from '../request/connection-state';
import type { Effects, Setting } from '../request/effects';
import type { Request } from '../request/request';
import { partsOf } from '../request/transaction';

const NO_TRACKING: Setting = ['tracking', ['CLIENT', 'TRACKING', 'OFF']];

export function lostMulti(): Error {
  return new SocketClosedUnexpectedlyError('inside MULTI, which EXEC or DISCARD ends');
}

/** A state's settings. Only the links that feed the cache are sent its tracking. */
export function settingsOf(state: ConnectionState, feedsCache: boolean): Setting[] {
  return [...state.settings].filter(([, command]) => feedsCache || command !== TRACK);
}

/**
 * What has to happen before a connection in the state `current` may be sent the request: nothing,
 * one more setting, an UNWATCH, or a new connection. An error means that the request must not run.
 */
export function nextStep(
  current: ConnectionState,
  { state: wanted, effects }: Request,
  feedsCache: boolean,
): Setting | 'unwatch' | 'reconnect' | Error | undefined {
  const { step, needs } = effects;
  if (step === 'reset') return undefined;
  if (wanted?.multi !== current.multi) return wanted?.multi ? lostMulti() : 'reconnect';
  if (wanted === undefined || wanted.multi || needs === 'nothing') return undefined;

  const usesWatch = step === 'multi' || step === 'transaction';
  if (usesWatch && wanted.watch && wanted.watch !== current.watch)
    return new WatchError('The connection was lost after WATCH');

  const user: Setting = ['user', wanted.settings.get('user') ?? OWN_LOGIN];
  if (!current.has(user)) return user;
  if (needs === 'user') return undefined;

  if ((usesWatch || step === 'watch') && current.watch && !wanted.watch) return 'unwatch';
  for (const setting of settingsOf(wanted, feedsCache)) {
    if (current.has(setting)) continue;
    // The server refuses to go from one mode of tracking straight to another.
    const isTracking = current.settings.has('tracking') && !current.has(NO_TRACKING);
    return setting[0] === 'tracking' && isTracking ? NO_TRACKING : setting;
  }
  for (const name of current.settings.keys())
    if (DEFAULTS[name] && !wanted.settings.has(name)) return [name, DEFAULTS[name]];
  return undefined;
}

/** For each change of state that a server has accepted, the state that its caller is in from then on. */
export const outcomes = new WeakMap<Request, ConnectionState | undefined>();

/** Records what a reply says of its connection's state. Returns the outcome for its caller. */
export function recordReply(
  connection: Connection,
  request: Request,
  reply: unknown,
): ConnectionState | undefined {
  const { effects } = request;
  const { step } = effects;
  const { multi } = connection.state;
  if (multi && step !== 'exec' && step !== 'discard' && step !== 'reset') {
    multi.push(effects);
    return request.state;
  }
  const parts = step === 'transaction' ? partsOf(request).map((part) => part.effects) : multi;
  const ran = (_: Effects, index: number): boolean =>
    Array.isArray(reply) && !(reply[index] instanceof Error);
  const sets =
    step === 'transaction' || step === 'exec'
      ? (parts ?? []).filter(ran).flatMap((part) => part.sets)
      : effects.sets;
  const token: Effects[] = [];
  connection.state = connection.state.after(step, token).with(sets);
  const outcome = request.state?.after(step, token).with(sets);
  outcomes.set(request, outcome);
  return outcome;
}

/** The server ends a transaction at its EXEC, even at one that it refuses. */
export function recordError(connection: Connection, { effects: { step } }: Request): void {
  if (step === 'transaction' || (step === 'exec' && connection.state.multi))
    connection.state = connection.state.lasting;
}

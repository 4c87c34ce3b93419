// The one rule on sending a command again: a link, a cluster and Sentinel's replicas all ask here.
import {
  ClientOfflineError,
  copyError,
  ProtocolError,
  SocketClosedUnexpectedlyError,
  TimeoutError,
} from '../errors';
import { ignoresState } from './effects';
import { Footprint } from './footprint';
import { wasTurnedAway } from './refusal';
import type { Request } from './request';

/** The losses that the client has chosen, as when it leaves a former primary. */
const blameless = new WeakSet<Error>();
/** The losses after which no other attempt may follow. */
const final = new WeakSet<Error>();

/**
 * Whether a request whose attempt has ended in `error` may have another, for as long as its time
 * lasts. `elsewhere` says that the other would go to another server.
 */
export function mayResend(request: Request, error: unknown, elsewhere = false): boolean {
  if (wasTurnedAway(error, request)) return true;
  const isLost =
    error instanceof SocketClosedUnexpectedlyError || error instanceof ClientOfflineError;
  if ((!isLost && !isSuspect(error)) || final.has(error)) return false;
  // The server itself sees to it that this runs once, however often it arrives.
  if (request.operation.exactlyOnce) return true;
  if (!isLost && !elsewhere) return false;
  if (request.sends === 0 || isSetting(request)) return true;
  // A server that hangs up on a command a second time may be doing so because of it.
  const hasHungUp = !(error instanceof ClientOfflineError) && !blameless.has(error);
  return isRepeatable(request) && !(hasHungUp && request.losses > 1);
}

/** The error for the commands that were in flight when their connection closed for `cause`. */
export function toLoss(cause: unknown): Error {
  if (isSuspect(cause)) return Object.assign(cause, { mayHaveRun: true });
  const detail = cause instanceof SocketClosedUnexpectedlyError ? undefined : cause;
  return new SocketClosedUnexpectedlyError(detail, true);
}

/** What becomes of the commands that a connection leaves unanswered. Each list is in their order. */
export interface Triage {
  readonly again: Request[];
  /** They fail with the loss. Their route may still know another way. */
  readonly lost: Request[];
  /** The reads that might see a later write on a second try, each with an error that says so. */
  readonly tooLate: [Request, Error][];
}

/**
 * Takes note that these commands were written, and have met `loss` in place of a reply. `isOwnChoice`
 * if the client has left the connection, and `hasNext` if they may wait for the link's next one.
 */
export function triage(
  unanswered: readonly Request[],
  loss: Error | undefined,
  isOwnChoice: boolean,
  hasNext: boolean,
): Triage {
  const fates: Triage = { again: [], lost: [], tooLate: [] };
  if (loss === undefined) return fates;
  if (isOwnChoice) blameless.add(loss);
  const message = `${loss.message}. The read was not sent again, because it might see a later write`;
  const overtaken = loss instanceof SocketClosedUnexpectedlyError && copyError(loss, { message });
  if (overtaken) final.add(overtaken);

  const laterWrites = new Footprint();
  for (const request of unanswered.toReversed()) {
    const { readOnly } = request.operation;
    if (request.losses++ === 0) request.deadline = 0;
    if (!readOnly) laterWrites.add(request);
    if (readOnly && overtaken && !maySeeLaterWrites(request) && laterWrites.conflictsWith(request))
      fates.tooLate.push([request, overtaken]);
    else fates[hasNext && mayResend(request, loss) ? 'again' : 'lost'].push(request);
  }
  for (const list of Object.values(fates) as unknown[][]) list.reverse();
  return fates;
}

/** A scan promises no point in time, and a pipeline marked `resend` is meant to run again as a whole. */
function maySeeLaterWrites({ operation, call }: Request): boolean {
  return operation.cursor || (call.isPipeline && call.resend);
}

/** After a stall or garbage, a command is as likely the cause as the connection. */
function isSuspect(cause: unknown): cause is TimeoutError | ProtocolError {
  return cause instanceof TimeoutError || cause instanceof ProtocolError;
}

/** A SELECT or the like does no harm if it runs twice, and the commands behind it rely on it. */
function isSetting({ effects, state }: Request): boolean {
  return effects.sets.length > 0 && effects.step !== 'transaction' && !!state && !state.multi;
}

/** Whether it does no harm if it runs twice. */
function isRepeatable({ operation, call, args, state, isBarrier }: Request): boolean {
  if (operation.stream || operation.effects.startsNow || isBarrier || state?.multi) return false;
  return operation.readOnly || call.resend || ignoresState(args);
}

// The one rule on sending a command again: a link, a cluster and Sentinel's replicas all ask here.
import {
  ClientOfflineError,
  ProtocolError,
  SocketClosedUnexpectedlyError,
  TimeoutError,
} from '../errors';
import { ignoresState } from './effects';
import { wasTurnedAway } from './refusal';
import type { Request } from './request';

/**
 * Whether a request whose attempt has ended in `error` may have another, for as long as its time
 * lasts. `elsewhere` says that the other would go to another server.
 */
export function mayResend(request: Request, error: unknown, elsewhere = false): boolean {
  if (wasTurnedAway(error, request)) return true;
  const isLost =
    error instanceof SocketClosedUnexpectedlyError || error instanceof ClientOfflineError;
  if (!isLost && !isSuspect(error)) return false;
  // The server itself sees to it that this runs once, however often it arrives.
  if (request.operation.exactlyOnce) return true;
  if (!isLost && !elsewhere) return false;
  if (request.sends === 0 || isSetting(request)) return true;
  // A second loss may be the command's own doing.
  return isRepeatable(request) && request.losses < 2;
}

/** Takes note that these commands were written and will get no reply. Returns the error for that. */
export function recordLoss(unanswered: readonly Request[], cause: unknown): Error {
  for (const request of unanswered) if (request.losses++ === 0) request.deadline = 0;
  if (isSuspect(cause)) return Object.assign(cause, { mayHaveRun: true });
  const detail = cause instanceof SocketClosedUnexpectedlyError ? undefined : cause;
  return new SocketClosedUnexpectedlyError(detail, true);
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

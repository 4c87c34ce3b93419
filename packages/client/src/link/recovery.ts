import type { Request } from '../request/request';
import { ProtocolError, SocketClosedUnexpectedlyError, TimeoutError } from '../errors';
import type { SessionTracker } from './session-tracker';

/** After a stall or garbage, a command is as likely the cause as the connection. */
function isSuspect(cause: unknown): cause is TimeoutError | ProtocolError {
  return cause instanceof TimeoutError || cause instanceof ProtocolError;
}

/** Parts the commands that a lost connection leaves unanswered into those to send again, and the rest. */
export function triage(
  unanswered: Request[],
  cause: unknown,
  tracker: SessionTracker,
): [again: Request[], lost: Request[]] {
  if (isSuspect(cause) || !tracker.canResend(unanswered)) return [[], unanswered];
  const again: Request[] = [];
  const lost: Request[] = [];
  for (const request of unanswered) {
    const firstLoss = request.sends === 1;
    if (firstLoss) request.deadline = 0;
    // A SELECT is tried until its deadline: without it, what follows would run in the wrong database.
    (tracker.isLasting(request) || (request.operation.readOnly && firstLoss) ? again : lost).push(
      request,
    );
  }
  return [again, lost];
}

/** The error for the commands that were written and will get no reply. */
export function toLoss(cause: unknown): Error {
  if (isSuspect(cause)) return Object.assign(cause, { mayHaveRun: true });
  return new SocketClosedUnexpectedlyError(
    cause instanceof SocketClosedUnexpectedlyError ? undefined : cause,
    true,
  );
}

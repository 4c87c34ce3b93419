import { ProtocolError, SocketClosedUnexpectedlyError, TimeoutError } from '../errors';
import type { Request } from '../request/request';

/** After a stall or garbage, a command is as likely the cause as the connection. */
function isSuspect(cause: unknown): cause is TimeoutError | ProtocolError {
  return cause instanceof TimeoutError || cause instanceof ProtocolError;
}

/** A SELECT or the like does no harm if it runs twice, and the commands behind it rely on it. */
function isSetting({ effects, state }: Request): boolean {
  return effects.sets.length > 0 && effects.step !== 'transaction' && !!state && !state.multi;
}

/**
 * Parts the commands that a lost connection leaves unanswered into those to send again, and the rest.
 * A repeatable command is sent again once, and a change of a setting until its deadline.
 */
export function triage(unanswered: Request[], cause: unknown): [again: Request[], lost: Request[]] {
  if (isSuspect(cause)) return [[], unanswered];
  const again: Request[] = [];
  const lost: Request[] = [];
  for (const request of unanswered) {
    const firstLoss = request.sends === 1;
    if (firstLoss) request.deadline = 0;
    if (isSetting(request) || (firstLoss && request.isRepeatable)) again.push(request);
    else lost.push(request);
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

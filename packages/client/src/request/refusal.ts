import { ErrorReply } from '../errors';
import { runsScript } from './effects';
import type { Request } from './request';

/** The codes with which a server says that it has not run a command, but that it or another may. */
const NOT_RUN = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|LOADING|MASTERDOWN|READONLY|UNBLOCKED|NOSCRIPT)$/;

/**
 * A script can answer with any of those codes after it has written, and it gets READONLY only once
 * it is running. So for a script, only the words in which a server turns one away count.
 */
const SCRIPT_NOT_RUN =
  /^((MOVED|ASK) \d+ \S+$|TRYAGAIN (Multiple keys|Slot is)|CLUSTERDOWN (The cluster|Hash slot)|LOADING \w+ is loading|MASTERDOWN Link|NOSCRIPT No matching)/;

export function hasCode(error: unknown, ...codes: string[]): error is ErrorReply {
  return error instanceof ErrorReply && codes.includes(error.code);
}

/** The refusal inside the error of a script or of a whole transaction, or else the error itself. */
export function unwrap(error: ErrorReply): ErrorReply {
  const inner = /^(?:ERR Error running script|EXECABORT).*?: +-?([A-Z]{4,} .*)/s.exec(
    error.message,
  )?.[1];
  return inner === undefined ? error : new ErrorReply(inner);
}

/** Whether it can write and then fail with any error, so that a second try would write again. */
export function mayHaveWritten({ args, operation }: Request): boolean {
  return runsScript(args) && !operation.exactlyOnce;
}

/** Whether the error proves that the command did not run, so that even a write may be sent again. */
export function wasTurnedAway(error: unknown, request?: Request): error is ErrorReply {
  if (!(error instanceof ErrorReply) || !NOT_RUN.test(error.code)) return false;
  // The same code as for a change of role, but here somebody wants the command to end.
  if (error.message.includes('CLIENT UNBLOCK')) return false;
  if ((error as { mayHaveRun?: boolean }).mayHaveRun) return false;
  if (!request || !mayHaveWritten(request)) return true;
  return SCRIPT_NOT_RUN.test(error.message) && !/ script: /.test(error.message);
}

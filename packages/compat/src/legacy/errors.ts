import { ErrorReply, UnansweredError } from '@keyrail/client';
import { hideSecrets, warnOnce } from '@keyrail/client/view';
import type { Call } from './call';

/** The base of the errors of `keyrail/legacy`. */
export class RedisError extends Error {
  override name = 'RedisError';
  declare code?: string;
  /** The command's name, in upper case. */
  declare command?: string;
  /** Its arguments, but for passwords. */
  declare args?: unknown[];
  /** The error that led to this one. */
  declare origin?: unknown;
}

/** The server answered with an error. */
export class ReplyError extends RedisError {
  override name = 'ReplyError';
  /** For EXECABORT: why the server would not queue a command. */
  declare errors?: Error[];
}

/** The server sent something that is not RESP. */
export class ParserError extends RedisError {
  override name = 'ParserError';
}

/** A command got no reply. `code` is `NR_CLOSED`, `UNCERTAIN_STATE` or `CONNECTION_BROKEN`. */
export class AbortError extends RedisError {
  override name = 'AbortError';
  /** `false` if the command never ran; `true` if the server may have run it. */
  declare mayHaveRun?: boolean;
}

/** In `debug_mode`, the errors of the commands without a callback that `end(true)` cut off. */
export class AggregateError extends AbortError {
  override name = 'AggregateError';
  declare errors: Error[];
}

/** Whether AUTH was refused for want of any password to check. node_redis warns, and goes on. */
export function excusePassword({ message }: Error): boolean {
  const isNeedless = /without any password|no password is set/.test(message);
  if (isNeedless) warnOnce('The server needs no password, but was given one');
  return isNeedless;
}

/** The client's error as node_redis would give it. `broken` is why it has given up, if it has. */
export function toLegacyError(error: Error, call?: Call, broken?: AbortError): Error {
  const subject = call && {
    command: String(hideSecrets([call.name])[0]).toUpperCase(),
    ...(call.args.length > 1 && { args: hideSecrets(call.args).slice(1) }),
  };
  if (error instanceof ErrorReply) {
    const { errors } = error as { errors?: unknown };
    const causes = Array.isArray(errors) && { errors: errors.map((it) => toLegacyError(it)) };
    return Object.assign(new ReplyError(error.message), { code: error.code }, subject, causes);
  }
  if (!(error instanceof UnansweredError)) return error;
  const { code, mayHaveRun } = error;
  if (code === 'PROTOCOL') return Object.assign(new ParserError(error.message), { code }, subject);

  const abort = (message: string, code: string, origin: unknown = error): Error =>
    Object.assign(new AbortError(message), { code, origin, mayHaveRun }, subject);
  const doubt = mayHaveRun ? ' It might have been processed.' : '';
  if (code === 'CLIENT_CLOSED') {
    return abort(
      `${subject?.command} can't be processed. The connection is already closed.`,
      'NR_CLOSED',
    );
  }
  if (code === 'DISCONNECTS_CLIENT') {
    return abort(`Connection forcefully ended and command aborted.${doubt}`, 'NR_CLOSED');
  }
  if (mayHaveRun)
    return abort(`Redis connection lost and command aborted.${doubt}`, 'UNCERTAIN_STATE');
  return broken
    ? abort(broken.message, broken.code!, broken.origin)
    : abort(error.message, 'NR_CLOSED');
}

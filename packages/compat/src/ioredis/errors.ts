import { ErrorReply, KeyrailError, messageOf, UnansweredError } from '@keyrail/client';
import { hideSecrets } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';

/** The server answered with an error. */
export class ReplyError extends ErrorReply {
  /** The command that it answers, without any password. */
  declare command?: { name: string; args: RedisArgument[] };
  /** For EXECABORT: why the transaction was discarded. */
  declare previousErrors?: Error[];

  constructor(message: string) {
    super(message);
    this.name = 'ReplyError';
  }
}

/** A command has waited through as many failed attempts to connect as the options allow. */
export class MaxRetriesPerRequestError extends UnansweredError {
  constructor(limit: number, mayHaveRun = false) {
    super(
      'MaxRetriesPerRequestError',
      'MAX_RETRIES_PER_REQUEST',
      `Reached the max retries per request limit (which is ${limit}). ` +
        'Refer to "maxRetriesPerRequest" option for details.',
      mayHaveRun,
    );
  }
}

/** No node gave the cluster's slots. */
export class ClusterAllFailedError extends KeyrailError {
  static readonly defaultMessage: string = 'Failed to refresh slots cache.';
  readonly lastNodeError: Error | undefined;

  constructor(message = ClusterAllFailedError.defaultMessage, lastNodeError?: Error) {
    super('ClusterAllFailedError', 'ROOT_NODES_UNAVAILABLE', message, lastNodeError);
    this.lastNodeError = lastNodeError;
  }
}

/** Programs match on these words, so they are ioredis's. */
export const CLOSED = 'Connection is closed.';
export const NO_STARTUP_NODES = 'None of startup nodes is available';
const TIMED_OUT = 'Command timed out';

const MESSAGES: Record<string, string | undefined> = {
  CLIENT_CLOSED: CLOSED,
  CLIENT_OFFLINE: CLOSED,
  DISCONNECTS_CLIENT: CLOSED,
  SOCKET_CLOSED_UNEXPECTEDLY: CLOSED,
  ROOT_NODES_UNAVAILABLE: NO_STARTUP_NODES,
  TIMEOUT: TIMED_OUT,
};

export function closedError(): Error {
  return new UnansweredError('Error', 'CLIENT_CLOSED', CLOSED, false);
}

export function offlineError(message: string, cause?: unknown): Error {
  return new UnansweredError('Error', 'CLIENT_OFFLINE', message, false, cause);
}

export function timeoutError(mayHaveRun: boolean): Error {
  return new UnansweredError('Error', 'TIMEOUT', TIMED_OUT, mayHaveRun);
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Puts one of the client's errors in ioredis's words. `args` are those of the failed command. */
export function translate(error: unknown, args?: readonly RedisArgument[]): Error {
  if (error instanceof ErrorReply) {
    const reply = new ReplyError(error.message);
    const shown = args && hideSecrets(args);
    if (shown) reply.command = { name: String(shown[0]), args: shown.slice(1) };
    return reply;
  }
  if (!(error instanceof UnansweredError)) return error as Error;
  // One error may stand for a million commands, and as many stack traces would take seconds.
  let translated = translations.get(error);
  if (translated === undefined) translations.set(error, (translated = reword(error)));
  return translated;
}

const translations = new WeakMap<Error, Error>();

function reword(error: UnansweredError): Error {
  const { code, cause, mayHaveRun } = error;
  // The server turned the connection away, and its words say best why.
  if (code === 'CLIENT_OFFLINE' && cause instanceof ErrorReply) return translate(cause);
  const message = wordsFor(error);
  return message ? new UnansweredError('Error', code, message, mayHaveRun, error) : error;
}

function wordsFor({ name, code, cause, message }: UnansweredError): string | undefined {
  // This name marks the view's own errors.
  if (name === 'Error') return undefined;
  if (code === 'PROTOCOL') return `Protocol error: ${message}`;
  if (code === 'MAX_REDIRECTIONS')
    return `Too many Cluster redirections. Last error: ${messageOf(cause)}`;
  return codeOf(cause) === 'ROOT_NODES_UNAVAILABLE' ? NO_STARTUP_NODES : MESSAGES[code];
}

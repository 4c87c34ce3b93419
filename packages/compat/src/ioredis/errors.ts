import { AbortError, ErrorReply, UnansweredError } from '@keyrail/client';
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

/** Programs match on these words, so they are ioredis's. */
export const CLOSED = 'Connection is closed.';
export const NO_STARTUP_NODES = 'None of startup nodes is available';

const MESSAGES: Record<string, string | undefined> = {
  CLIENT_CLOSED: CLOSED,
  CLIENT_OFFLINE: CLOSED,
  DISCONNECTS_CLIENT: CLOSED,
  SOCKET_CLOSED_UNEXPECTEDLY: CLOSED,
  ROOT_NODES_UNAVAILABLE: NO_STARTUP_NODES,
  TIMEOUT: 'Command timed out',
};

export function closedError(): Error {
  return new UnansweredError('Error', 'CLIENT_CLOSED', CLOSED, false);
}

export function offlineError(message: string, cause?: unknown): Error {
  return new UnansweredError('Error', 'CLIENT_OFFLINE', message, false, cause);
}

export function maxRetriesError(limit: number, mayHaveRun: boolean): Error {
  return new UnansweredError(
    'MaxRetriesPerRequestError',
    'MAX_RETRIES_PER_REQUEST',
    `Reached the max retries per request limit (which is ${limit}). ` +
      'Refer to "maxRetriesPerRequest" option for details.',
    mayHaveRun,
  );
}

/** Puts one of the client's errors in ioredis's words. `args` are those of the failed command. */
export function translate(error: unknown, args?: readonly RedisArgument[]): Error {
  const translated = reword(error as Error, args);
  if (translated !== error) {
    // Under `showFriendlyErrorStack`, these frames are the caller's.
    const { stack = '' } = error as Error;
    translated.stack = String(translated) + stack.slice(stack.indexOf('\n    at '));
  }
  return translated;
}

function reword(error: Error, args?: readonly RedisArgument[]): Error {
  if (error instanceof ErrorReply) {
    const reply = new ReplyError(error.message);
    if (args) reply.command = { name: String(args[0]), args: hideSecrets(args).slice(1) };
    return reply;
  }
  if (!(error instanceof UnansweredError)) return error;
  const { code, cause, mayHaveRun } = error;
  // The only signal in use is the one that enforces `maxRetriesPerRequest`.
  if (error instanceof AbortError) return maxRetriesError(cause as number, mayHaveRun);
  // The server turned the connection away, and its words say best why.
  if (code === 'CLIENT_OFFLINE' && cause instanceof ErrorReply) return reword(cause);
  const noRoot = (cause as UnansweredError | undefined)?.code === 'ROOT_NODES_UNAVAILABLE';
  const message = noRoot ? NO_STARTUP_NODES : MESSAGES[code];
  return message ? new UnansweredError('Error', code, message, mayHaveRun, error) : error;
}

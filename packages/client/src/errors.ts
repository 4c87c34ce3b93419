/** The base of every error of Keyrail's own. `code` is stable; messages may be reworded. */
export class KeyrailError extends Error {
  readonly code: string;

  constructor(name: string, code: string, message: string, cause?: unknown) {
    super(message, causedBy(cause));
    this.code = code;
    // Spelled out, because a minifier renames classes.
    Object.defineProperty(this, 'name', { value: name, writable: true, configurable: true });
  }
}

/** The base of the errors that leave a command without its reply. */
export class UnansweredError extends KeyrailError {
  /** `false` if the command never ran; `true` if the server may have run it. */
  readonly mayHaveRun: boolean;

  constructor(name: string, code: string, message: string, mayHaveRun: boolean, cause?: unknown) {
    super(name, code, message, cause);
    this.mayHaveRun = mayHaveRun;
  }
}

/** The server answered with an error. `code` is its first word, such as `WRONGTYPE`. */
export class ErrorReply extends KeyrailError {
  constructor(message: string) {
    // Inside the reply to a bare EXEC, nothing else knows that this echoes a password.
    const text = message.replace(/(SETUSER modifier ')[<>#!].*(?=': )/s, '$1(hidden)');
    super('ErrorReply', /^\S*/.exec(message)![0], text);
  }
}

/** Some commands of a transaction, a pipeline or a split command failed. */
export class MultiErrorReply extends ErrorReply {
  override readonly code: string = 'MULTI_ERROR_REPLY';
  /** Every command's reply, or its error. */
  readonly replies: unknown[];
  /** Where the errors are in `replies`. */
  readonly errorIndexes: number[];

  /** `subjects` names what failed, where indexes would say less. */
  constructor(replies: unknown[], errorIndexes: number[], subjects?: string[]) {
    const failed = (subjects ?? errorIndexes).slice(0, 20).join(', ');
    super(
      `${errorIndexes.length} of ${replies.length} ${subjects ? 'keys' : 'commands'} failed ` +
        `(${failed}), the first with: ${messageOf(replies[errorIndexes[0]])}`,
    );
    this.name = 'MultiErrorReply';
    this.replies = replies;
    this.errorIndexes = errorIndexes;
  }

  *errors(): Generator<Error, void> {
    for (const index of this.errorIndexes) yield this.replies[index] as Error;
  }
}

/** The client is not open. */
export class ClientClosedError extends UnansweredError {
  constructor(wasNeverOpen = false) {
    // Programs compare this message, which is node-redis's, so the advice stands beside it.
    super('ClientClosedError', 'CLIENT_CLOSED', 'The client is closed', false);
    if (wasNeverOpen) Object.assign(this, { hint: 'Call connect() first' });
  }
}

/** No usable connection came in time, or the offline queue is disabled. */
export class ClientOfflineError extends UnansweredError {
  constructor(address?: string, cause?: unknown, mayHaveRun = false) {
    super(
      'ClientOfflineError',
      'CLIENT_OFFLINE',
      `The client is offline${address ? `: no connection to ${address}` : ''}${because(cause)}`,
      mayHaveRun,
      cause,
    );
  }

  /** @internal For a command that fails because the client has given up with `error`. */
  static from(error: Error, mayHaveRun: boolean): ClientOfflineError {
    if (!(error instanceof ClientOfflineError))
      return new ClientOfflineError(undefined, error, mayHaveRun);
    return Object.assign(new ClientOfflineError(undefined, error.cause, mayHaveRun), {
      message: error.message,
    });
  }
}

/** The client was closed before the reply came. */
export class DisconnectsClientError extends UnansweredError {
  constructor(mayHaveRun = false) {
    super('DisconnectsClientError', 'DISCONNECTS_CLIENT', 'Disconnects client', mayHaveRun);
  }
}

/** The connection was lost. */
export class SocketClosedUnexpectedlyError extends UnansweredError {
  constructor(cause?: unknown, mayHaveRun = false) {
    super(
      'SocketClosedUnexpectedlyError',
      'SOCKET_CLOSED_UNEXPECTEDLY',
      `Socket closed unexpectedly${because(cause)}`,
      mayHaveRun,
      cause,
    );
  }
}

/** One attempt to connect, the handshake included, took longer than `connectTimeout`. */
export class ConnectionTimeoutError extends UnansweredError {
  constructor(message = 'Connection timeout') {
    super('ConnectionTimeoutError', 'CONNECTION_TIMEOUT', message, false);
  }
}

/** `reconnectStrategy` returned an error, which closes the client. */
export class ReconnectStrategyError extends UnansweredError {
  /** What the strategy returned. */
  readonly originalError: Error;
  /** Why the connection had failed. */
  readonly socketError: unknown;

  constructor(originalError: Error, socketError: unknown) {
    super(
      'ReconnectStrategyError',
      'RECONNECT_STRATEGY',
      originalError.message,
      false,
      originalError,
    );
    this.originalError = originalError;
    this.socketError = socketError;
  }
}

/** A command's `timeout`, the connection's `stallTimeout` or the wait for a pool ran out. */
export class TimeoutError extends UnansweredError {
  constructor(message = 'The command timed out', mayHaveRun = false) {
    super('TimeoutError', 'TIMEOUT', message, mayHaveRun);
  }
}

/** The abort signal fired. `cause` is the signal's reason. */
export class AbortError extends UnansweredError {
  constructor(reason?: unknown, mayHaveRun = false) {
    super('AbortError', 'ABORT', 'The command was aborted', mayHaveRun, reason);
  }
}

/** A queue is at its limit. */
export class QueueFullError extends UnansweredError {
  constructor(detail?: string, mayHaveRun = false) {
    super('QueueFullError', 'QUEUE_FULL', `The queue is full${because(detail)}`, mayHaveRun);
  }
}

/** The peer sent something that is not RESP, or is past the decoder's limits. */
export class ProtocolError extends UnansweredError {
  constructor(message: string, mayHaveRun = false) {
    super('ProtocolError', 'PROTOCOL', message, mayHaveRun);
  }
}

/** The transaction did not run: a watched key changed, or the WATCH was lost. */
export class WatchError extends UnansweredError {
  constructor(message = 'One (or more) of the watched keys has been changed') {
    super('WatchError', 'WATCH', message, false);
  }
}

/** The command did not run, as it relied on a SELECT, an AUTH or a MULTI that failed. `cause` says why. */
export class StateChangeError extends UnansweredError {
  constructor(command = 'SELECT', cause?: unknown) {
    super(
      'StateChangeError',
      'STATE_CHANGE_FAILED',
      `The command did not run, because the ${command} before it failed${because(cause)}`,
      false,
      cause,
    );
  }
}

/** `exactlyOnce` cannot keep its promise: the server forbids what it needs, or a record is gone. */
export class ExactlyOnceError extends UnansweredError {
  constructor(message: string, mayHaveRun = false, cause?: unknown) {
    super('ExactlyOnceError', 'EXACTLY_ONCE', message, mayHaveRun, cause);
  }
}

/** The caller's mistake, found before anything was sent. */
export function mistake(code: string, message: string, cause?: unknown): TypeError {
  return Object.assign(new TypeError(message, causedBy(cause)), { code, mayHaveRun: false });
}

/** A call that cannot be sent as it is. */
export function invalidArgument(message: string, cause?: unknown): TypeError {
  return mistake('INVALID_ARGUMENT', message, cause);
}

/** For `keyrail/core`, whose clients have only the features that they are given. */
export function missingFeature(what: string, feature: string): TypeError {
  return mistake(
    'MISSING_FEATURE',
    `${what} needs features: [${feature}], which keyrail/core exports`,
  );
}

/** An error's text. A failed connection to several addresses has only a code. */
export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}

/** A copy that differs in these members, since one error may stand for many commands. */
export function copyError(error: Error, changes: object): Error {
  const members = Object.getOwnPropertyDescriptors(error) as PropertyDescriptorMap;
  for (const [name, value] of Object.entries({ stack: error.stack, ...changes })) {
    const enumerable = members[name]?.enumerable ?? true;
    members[name] = { value, enumerable, writable: true, configurable: true };
  }
  return Object.create(Object.getPrototypeOf(error), members) as Error;
}

function causedBy(cause: unknown): ErrorOptions {
  return cause === undefined ? {} : { cause };
}

function because(cause: unknown): string {
  return cause === undefined ? '' : ` (${messageOf(cause)})`;
}

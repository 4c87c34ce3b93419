import { SocketClosedUnexpectedlyError } from '@keyrail/client';
import { duration, integer, now, ofType } from '@keyrail/client/view';
import { AbortError } from './errors';

/** What `retry_strategy` is told. */
export interface RetryState {
  /** 1 for the first attempt after a failure. */
  attempt: number;
  /** Why the last attempt failed; `null` if the server just closed the connection. */
  error: (Error & { code?: string }) | null;
  /** The ms since the connection was lost. */
  total_retry_time: number;
  times_connected: number;
}

export interface RetryOptions {
  /** Returns the ms until the next attempt. Anything else, such as an error, ends the client. */
  retry_strategy?: (state: RetryState) => unknown;
  /** Give up after this many ms without a connection. Default: an hour. */
  connect_timeout?: number;
  /** The longest wait between attempts. Default 2,000. */
  retry_max_delay?: number;
  /** Give up after this many attempts in a row. Default: no limit. */
  max_attempts?: number;
}

export const FIRST_DELAY = 200;
const GROWTH = 1.7;

/** node_redis's retry options as a `reconnectStrategy`. */
export class Retries {
  timesConnected = 0;
  /** The attempt that was planned last. */
  latest: (RetryState & { delay: number }) | undefined;
  /** Set once the client has given up. */
  broken: AbortError | undefined;
  readonly #strategy: RetryOptions['retry_strategy'];
  readonly #timeout: number;
  readonly #maxDelay: number;
  readonly #maxAttempts: number;
  #downSince = 0;

  constructor(options: RetryOptions) {
    this.#strategy = ofType('retry_strategy', options.retry_strategy, 'function');
    this.#timeout = duration('connect_timeout', options.connect_timeout || undefined) ?? 3_600_000;
    this.#maxDelay = duration('retry_max_delay', options.retry_max_delay || undefined) ?? 2000;
    this.#maxAttempts = integer('max_attempts', options.max_attempts, 0) || Infinity;
  }

  readonly decide = (retries: number, cause: Error): number | Error => {
    if (retries === 0) this.#downSince = now();
    const state: RetryState = {
      attempt: retries + 1,
      error: cause instanceof SocketClosedUnexpectedlyError ? null : cause,
      total_retry_time: retries === 0 ? 0 : Math.round(now() - this.#downSince),
      times_connected: this.timesConnected,
    };
    const verdict = this.#strategy
      ? this.#strategy({ ...state })
      : Math.min(Math.round(FIRST_DELAY * GROWTH ** retries), this.#maxDelay);
    const timeLeft = this.#timeout - state.total_retry_time;
    if (typeof verdict !== 'number') return this.#giveUp('retry aborted', verdict || cause);
    if (timeLeft <= 0) return this.#giveUp('connection timeout exceeded', cause);
    if (state.attempt >= this.#maxAttempts) {
      return this.#giveUp('maximum connection attempts exceeded', cause);
    }
    this.latest = { delay: Math.min(verdict, timeLeft), ...state };
    return this.latest.delay;
  };

  #giveUp(reason: string, origin: unknown): Error {
    const error = new AbortError(`Redis connection in broken state: ${reason}.`);
    return (this.broken = Object.assign(error, { code: 'CONNECTION_BROKEN', origin }));
  }
}

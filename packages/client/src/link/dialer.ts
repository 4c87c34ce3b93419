import type { Connection } from '../connection/connection';
import { ReconnectStrategyError } from '../errors';
import { invalidOption } from '../options/check';
import { Alarm, backoff } from '../time/alarm';
import { Attempt, type AttemptOwner } from './attempt';

export interface DialerOwner extends AttemptOwner {
  onAttempt(): void;
  /** Finishes setting up a connection that has passed its handshake. */
  restore(connection: Connection): Promise<void>;
  onReady(connection: Connection): void;
}

/** Makes a link's connections, one after another, as its reconnect strategy says. */
export class Dialer {
  /** The latest attempt, whether its connection is ready, closed or neither. */
  attempt!: Attempt;

  readonly #owner: DialerOwner;
  readonly #pause: Alarm;
  /** A connection that was dialled while the one before it was still in use. */
  #successor: Attempt | undefined;
  #cause: unknown;
  #retries = 0;

  constructor(owner: DialerOwner) {
    this.#owner = owner;
    this.#pause = new Alarm(() => this.dial(), owner.keepsAlive);
  }

  get connection(): Connection {
    return this.attempt.connection;
  }

  /** Why there is no ready connection. */
  get cause(): unknown {
    return this.attempt.loading ?? this.#cause;
  }

  /** Begins the next attempt, or goes on with the successor's. */
  dial(): void {
    const owner = this.#owner;
    const attempt = (this.attempt = this.#successor ?? new Attempt(owner));
    const { connection } = attempt;
    this.#successor = undefined;
    owner.onAttempt();
    if (connection.isOpen) owner.onSocketOpen(connection);
    this.#finish(attempt).catch((error: unknown) => connection.close(error));
  }

  dialIn(delay: number): void {
    this.#pause.ringIn(delay);
  }

  /** Opens a connection beside the one in use, for the next `dial` to take. */
  dialSuccessor(timeout?: number): Attempt {
    return (this.#successor ??= new Attempt(this.#owner, timeout));
  }

  dropSuccessor(reason: unknown): void {
    this.#successor?.connection.close(reason);
  }

  /** One of its connections has closed. Returns `false` if that was only a successor. */
  hangUp(connection: Connection, cause: unknown): boolean {
    if (connection === this.#successor?.connection) {
      this.#successor.dispose(cause);
      this.#successor = undefined;
      return false;
    }
    this.#cause = cause;
    this.#pause.clear();
    this.attempt.dispose(cause);
    return true;
  }

  carryOn(): void {
    this.#pause.ringAt(Infinity);
    this.attempt.carryOn();
  }

  keepAlive(keepsAlive: boolean): void {
    this.#pause.keepAlive(keepsAlive);
    this.attempt.keepAlive(keepsAlive);
    this.#successor?.keepAlive(keepsAlive);
  }

  /** Asks the reconnect strategy. Returns the ms until the next attempt, or why to give up. */
  nextDelay(cause: Error): number | Error {
    const retries = this.#retries++;
    const strategy = this.#owner.settings.reconnectStrategy;
    try {
      const verdict = typeof strategy === 'function' ? strategy(retries, cause) : strategy;
      if (verdict === false) return cause;
      if (typeof verdict === 'number' && verdict >= 0) return verdict;
      if ((verdict as Error | undefined)?.message !== undefined) {
        return new ReconnectStrategyError(verdict as Error, cause);
      }
      if (strategy)
        throw invalidOption('socket.reconnectStrategy', 'must return ms, false or an Error');
    } catch (error) {
      this.#owner.report(error);
    }
    return backoff(retries, 50, 2000);
  }

  async #finish(attempt: Attempt): Promise<void> {
    const { connection } = attempt;
    const owner = this.#owner;
    await attempt.greeted;
    if (connection.closed) return;
    attempt.liftLimit();
    await owner.restore(connection);
    if (connection.closed) return;
    this.#retries = 0;
    this.#cause = undefined;
    attempt.conclude();
    owner.onReady(connection);
    // Credentials that came during `restore` found no ready connection to renew.
    const { unsentAuth } = attempt;
    if (unsentAuth) owner.authenticate(unsentAuth).catch(owner.report);
  }
}

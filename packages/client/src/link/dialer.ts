import type { CommandArguments } from '@keyrail/commands';
import { traceConnect } from '../request/tracing';
import { ConnectionTimeoutError, ReconnectStrategyError } from '../errors';
import { invalidOption } from '../options/check';
import { showAddress, type Settings } from '../options/settings';
import { detached } from '../runtime';
import { Alarm, backoff } from '../time/alarm';
import { Connection, type ConnectionOwner } from '../connection/connection';
import { CredentialsFeed, toAuth, type Renewal } from './credentials';
import { handshake } from '../connection/handshake';
import { ConnectionState, userOf } from '../request/connection-state';
import { hasCode } from '../request/refusal';
import type { AddressResolver } from './link-types';
import { settingsOf } from './reconcile';

const LOADING_POLL = 100;

export interface DialerOwner extends ConnectionOwner, Renewal {
  readonly state: ConnectionState;
  onSocketOpen(): void;
  /** Finishes setting up a connection that has passed its handshake. */
  restore(connection: Connection): Promise<void>;
  onReady(connection: Connection): void;
}

/**
 * Makes a link's connections, one attempt at a time. Whatever goes wrong in an attempt closes its
 * connection with the cause, so the owner hears of every failure in one way: `onClose`.
 */
export class Dialer {
  /** The latest connection, whether it is ready or not. */
  connection: Connection | undefined;
  /** Why there is no ready connection. */
  cause: unknown;
  /** Whom the handshake has authenticated as. */
  user: string | undefined;
  /** Whether the server has left some of the handshake's settings for later. */
  isIncomplete = false;
  readonly #owner: DialerOwner;
  readonly #settings: Settings;
  readonly #resolver: AddressResolver | undefined;
  readonly #alarm: Alarm;
  #onAlarm: (() => void) | undefined;
  #credentials: CredentialsFeed | undefined;
  /** The AUTH for the options of the server that was dialled last. */
  #configured: CommandArguments | undefined;
  #endTrace: ((error: unknown) => void) | undefined;
  #retries = 0;

  constructor(owner: DialerOwner, settings: Settings, resolver: AddressResolver | undefined) {
    this.#owner = owner;
    this.#settings = settings;
    this.#resolver = resolver;
    this.#alarm = new Alarm(() => this.#onAlarm!(), owner.keepsAlive);
  }

  /** Without credentials, it is the default user, whom a server takes with any password or none. */
  get ownLogin(): CommandArguments {
    return this.#credentials?.auth ?? this.#configured ?? ['AUTH', 'default', ''];
  }

  dial(): void {
    const connection = (this.connection = new Connection(this.#owner, this.#settings));
    this.#limitAttempt(connection);
    detached(() => this.#attempt(connection)).catch((error: unknown) => connection.close(error));
  }

  dialIn(delay: number): void {
    this.#after(delay, () => this.dial());
  }

  /** On Workers, takes the timer over from the request that began to connect, which may have ended. */
  carryOn(): void {
    this.#alarm.ringAt(Infinity);
  }

  /** Lets go of all that belonged to the last attempt or connection. */
  hangUp(cause: unknown): void {
    this.cause = cause;
    this.#alarm.clear();
    this.#finishTrace(cause);
    try {
      this.#credentials?.dispose();
    } catch (error) {
      this.#owner.report(error);
    }
    this.#credentials = undefined;
  }

  /** Asks the reconnect strategy. Returns the ms until the next attempt, or why to give up. */
  nextDelay(cause: Error): number | Error {
    const retries = this.#retries++;
    const strategy = this.#settings.reconnectStrategy;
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

  keepAlive(keepsAlive: boolean): void {
    this.#alarm.keepAlive(keepsAlive);
    this.connection?.keepAlive(keepsAlive);
  }

  async #attempt(connection: Connection): Promise<void> {
    const owner = this.#owner;
    const target = (await this.#resolver?.locate()) ?? this.#settings;
    if (connection.closed) return;
    connection.address = target.address;
    const { credentialsProvider: provider, credentials } = target;
    const feed = (this.#credentials = provider && new CredentialsFeed(provider, owner));
    this.#configured = toAuth(credentials);
    this.#endTrace = traceConnect(target.address);
    await feed?.ready;
    if (connection.closed) return;
    await connection.open(target);
    owner.onSocketOpen();

    // Once is the rule. It goes round while the server loads, or if the credentials have changed.
    while (!connection.closed) {
      const { state } = owner;
      const auth = feed?.auth ?? state.settings.get('user') ?? this.#configured;
      const all = settingsOf(state, this.#settings.tracking);
      const user = all.filter(([name]) => name === 'user');
      const settings = all.filter(([name]) => name !== 'user');
      try {
        const identity = this.#resolver?.identity;
        const accepted = await handshake(connection, { auth, settings, identity });
        if (feed?.auth && feed.auth !== auth) continue;
        connection.state = new ConnectionState().with([...user, ...accepted]);
        this.user = userOf(auth);
        this.isIncomplete = accepted.length < settings.length;
        await owner.restore(connection);
        if (connection.closed) return;
        this.#alarm.clear();
        this.#retries = 0;
        this.cause = undefined;
        this.#finishTrace(undefined);
        owner.onReady(connection);
        // Credentials that came during `restore` found no ready connection to renew.
        if (feed?.auth && feed.auth !== auth) owner.authenticate(feed.auth).catch(owner.report);
        return;
      } catch (error) {
        if (!hasCode(error, 'LOADING') || connection.closed) throw error;
        this.cause = error;
        await new Promise<void>((resolve) => this.#after(LOADING_POLL, resolve));
        if (!connection.closed) this.#limitAttempt(connection);
      }
    }
  }

  #limitAttempt(connection: Connection): void {
    const { connectTimeout, tls } = this.#settings;
    this.#after(connectTimeout, () => {
      const detail = `${showAddress(connection.address)} was not ready within ${connectTimeout} ms`;
      // A server without TLS takes the handshake for the start of a command, and waits for the rest.
      const hint = tls ? '; check that it speaks TLS on that port' : connection.hint;
      connection.close(new ConnectionTimeoutError(`Connection timeout: ${detail}${hint}`));
    });
  }

  #after(delay: number, action: () => void): void {
    this.#onAlarm = action;
    this.#alarm.ringIn(delay);
  }

  #finishTrace(error: unknown): void {
    this.#endTrace?.(error);
    this.#endTrace = undefined;
  }
}

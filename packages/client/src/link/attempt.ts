import type { CommandArguments } from '@keyrail/commands';
import { Connection, type ConnectionOwner } from '../connection/connection';
import { handshake } from '../connection/handshake';
import { ConnectionTimeoutError, ErrorReply } from '../errors';
import type { LinkInfo } from '../events/catalogue';
import { showAddress, type Settings } from '../options/settings';
import { ConnectionState, userOf } from '../request/connection-state';
import { hasCode } from '../request/refusal';
import type { Request } from '../request/request';
import { traceConnect } from '../request/tracing';
import { Alarm } from '../time/alarm';
import { CredentialsFeed, toAuth, type Renewal } from './credentials';
import type { Policy } from './policy';
import { settingsOf } from './reconcile';

const LOADING_POLL = 100;

const isWrongPassword = (error: unknown): boolean =>
  error instanceof ErrorReply && /^WRONGPASS|invalid password/.test(error.message);

export interface AttemptOwner extends ConnectionOwner, Renewal, LinkInfo {
  readonly settings: Settings;
  readonly policy: Policy;
  /** The state for a new connection. */
  readonly state: ConnectionState;
  readonly feedsCache: boolean;
  /** The `auth()` that waits for a connection, if one does. */
  readonly waitingLogin: Request | undefined;
  onSocketOpen(connection: Connection): void;
}

/**
 * Takes one connection through its handshake, and keeps its credentials for as long as it lasts.
 * Whatever goes wrong closes the connection with the cause, so the owner hears of every failure in
 * one way: `onClose`.
 */
export class Attempt {
  readonly connection: Connection;
  /** Resolves once the handshake is over, or the connection has closed. */
  readonly greeted: Promise<void>;
  /** Whom the handshake has authenticated as. */
  user: string | undefined;
  /** Whether the server has left some of the handshake's settings for later. */
  isIncomplete = false;
  /** The server's LOADING, while the attempt waits for that to end. */
  loading: Error | undefined;

  readonly #owner: AttemptOwner;
  readonly #timeout: number;
  readonly #alarm: Alarm;
  #onAlarm: (() => void) | undefined;
  #feed: CredentialsFeed | undefined;
  /** The AUTH for the options of the server that was dialled. */
  #configured: CommandArguments | undefined;
  #sentAuth: CommandArguments | undefined;
  #endGreeting!: () => void;
  #endTrace: ((error: unknown) => void) | undefined;

  constructor(owner: AttemptOwner, timeout = owner.settings.connectTimeout) {
    this.#owner = owner;
    this.#timeout = timeout;
    this.#alarm = new Alarm(() => this.#onAlarm!(), owner.keepsAlive, 'attentive');
    this.connection = new Connection(owner, owner.settings.address);
    this.#limit();
    this.greeted = new Promise((resolve) => {
      this.#endGreeting = resolve;
      this.#connect().then(resolve, (error: unknown) => this.connection.close(error));
    });
  }

  /** Without credentials, it is the default user, whom a server takes with any password or none. */
  get ownLogin(): CommandArguments {
    return this.#feed?.auth ?? this.#configured ?? ['AUTH', 'default', ''];
  }

  /** The provider's credentials, if they are newer than those that the handshake has sent. */
  get unsentAuth(): CommandArguments | undefined {
    return this.#feed?.auth === this.#sentAuth ? undefined : this.#feed?.auth;
  }

  /** On Workers, takes the timer over from the request that began to connect, which may have ended. */
  carryOn(): void {
    this.#alarm.ringAt(Infinity);
  }

  keepAlive(keepsAlive: boolean): void {
    this.#alarm.keepAlive(keepsAlive);
    this.connection.keepAlive(keepsAlive);
  }

  /** What follows the handshake may be long, so from now on only silence ends the connection. */
  liftLimit(): void {
    this.#alarm.clear();
  }

  /** The connection is in use or, given a cause, never will be. */
  conclude(cause?: unknown): void {
    this.#alarm.clear();
    this.#endTrace?.(cause);
    this.#endTrace = this.loading = undefined;
  }

  /** Lets go of all that belonged to the connection, which has closed. */
  dispose(cause: unknown): void {
    this.conclude(cause);
    this.#endGreeting();
    try {
      this.#feed?.dispose();
    } catch (error) {
      this.#owner.report(error);
    }
    this.#feed = undefined;
  }

  async #connect(): Promise<void> {
    const { connection } = this;
    const owner = this.#owner;
    const target = await (owner.policy.locate?.(owner.settings, owner) ?? owner.settings);
    if (connection.closed) return;
    connection.address = target.address;
    const provider = target.credentialsProvider;
    this.#feed = provider && new CredentialsFeed(provider, owner);
    this.#configured = toAuth(target.credentials);
    this.#endTrace = traceConnect(target.address);
    await this.#feed?.ready;
    if (connection.closed) return;
    await connection.open(target);
    owner.onSocketOpen(connection);

    // Once is the rule. It goes round while the server loads, or if the credentials have changed.
    while (!connection.closed) {
      try {
        await this.#greet().catch((error: unknown) => this.#tryWaitingLogin(error));
        if (this.unsentAuth === undefined) return;
      } catch (error) {
        if (!hasCode(error, 'LOADING') || connection.closed) throw error;
        this.loading = error;
        await new Promise<void>((resolve) => this.#after(LOADING_POLL, resolve));
        if (!connection.closed) this.#limit();
      }
    }
  }

  /** A token that has expired must not keep the `auth()` with a fresh one from being tried. */
  async #tryWaitingLogin(error: unknown): Promise<void> {
    const login = isWrongPassword(error) && !this.#feed ? this.#owner.waitingLogin : undefined;
    if (login === undefined) throw error;
    const state = this.#owner.state.with(login.effects.sets.filter(([name]) => name === 'user'));
    await this.#greet(state).catch((refusal: unknown) => {
      if (isWrongPassword(refusal)) login.reject(refusal);
      throw refusal;
    });
  }

  async #greet(state = this.#owner.state): Promise<void> {
    const { policy, feedsCache } = this.#owner;
    const isSuperseded = state === this.#owner.state && policy.supersedesLogin?.();
    const newer = this.#feed?.auth ?? (isSuperseded ? this.#configured : undefined);
    const auth = newer ?? state.settings.get('user') ?? this.#configured;
    const all = settingsOf(state, feedsCache);
    const user = all.filter(([name]) => name === 'user');
    const settings = all.filter(([name]) => name !== 'user');
    const steps = policy.steps?.(this.#owner) ?? [];
    const greeting = { auth, settings, steps, tolerates: policy.tolerates };
    const accepted = await handshake(this.connection, greeting);
    this.connection.state = new ConnectionState().with([...user, ...accepted]);
    this.#sentAuth = auth;
    this.user = userOf(auth);
    this.isIncomplete = accepted.length < settings.length;
  }

  #limit(): void {
    const { connection } = this;
    this.#after(this.#timeout, () => {
      const detail = `${showAddress(connection.address)} was not ready within ${this.#timeout} ms`;
      // A server without TLS takes the handshake for the start of a command, and waits for the rest.
      const { tls } = this.#owner.settings;
      const hint = tls ? '; check that it speaks TLS on that port' : connection.hint;
      connection.close(new ConnectionTimeoutError(`Connection timeout: ${detail}${hint}`));
    });
  }

  #after(delay: number, action: () => void): void {
    this.#onAlarm = action;
    this.#alarm.ringIn(delay);
  }
}

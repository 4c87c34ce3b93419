import { messageOf, SocketClosedUnexpectedlyError, type Client } from '@keyrail/client';
import { clearTimeout, ignore, nextTick, Seam, setTimeout } from '@keyrail/client/view';
import type { Patience } from '@keyrail/client/view';
import type { EventEmitter } from 'node:events';
import { closedError, MaxRetriesPerRequestError, offlineError, translate } from './errors';
import type { RedisStatus } from './types';

export interface Owner extends EventEmitter {
  status: RedisStatus;
  readonly isCluster: boolean;
  readonly options: { enableOfflineQueue?: boolean; maxRetriesPerRequest?: number | null };
  connect(): Promise<void>;
}

/** A failure to connect, or a lost connection, in the terms of one kind of client. */
export interface Outage {
  /** For the `error` event. `delay` is what the strategy has said. */
  toError(delay: number | false): Error;
  /** The user's strategy: the ms until this attempt, or anything else for none. */
  retry(times: number): unknown;
  /** What `connect()` and waiting commands reject with, if not with "Connection is closed." */
  readonly rejection?: () => Error;
  /** Whether the server has turned the client away, so that commands wait for no other attempt. */
  readonly isRefusal?: boolean;
  /** Whether it is a part of one attempt, as asking the sentinels again is. */
  readonly isSearch?: boolean;
}

/** How one kind of client connects. */
export interface Plan {
  /** The client to connect: `last` if that will do. It throws if the options are at fault. */
  open(lifecycle: Lifecycle, last: Client | undefined): Client;
  explain(cause: unknown, lifecycle: Lifecycle): Outage;
  /** The limit on waiting for a client that is not ready. */
  readonly patience?: Patience;
}

/** What a server takes while it loads, and ioredis therefore before it is ready. */
const EARLY = /^(auth|select|hello|info|config|client|[ps]?(un)?subscribe|publish|time|role)$/i;
const NO_LIMIT: Patience = { ms: Infinity, toError: closedError };

/** Tells a client's comings and goings in ioredis's terms: its statuses, events and retry options. */
export class Lifecycle {
  /** Whether commands go straight to the client. */
  isOpen = false;
  /** Whether it has been ready since it was last opened. */
  wasReady = false;
  client: Client | undefined;
  seam: Seam | undefined;

  readonly #owner: Owner;
  readonly #plan: Plan;
  readonly #onClient: (client: Client) => void;
  /** The owner's `status` follows this one, but libraries write to that. */
  #status: RedisStatus = 'wait';
  readonly #connecting: { resolve(): void; reject(error: Error): void }[] = [];
  /** What the strategy said last. */
  #delay: number | false = 0;
  /** `'asked'` takes no new command. `'begun'` makes no new attempt either. */
  #ending: 'no' | 'asked' | 'begun' = 'no';
  /** Why no client could be made. */
  #flaw: Error | undefined;
  #warned = false;

  constructor(owner: Owner, plan: Plan, onClient: (client: Client) => void) {
    this.#owner = owner;
    this.#plan = plan;
    this.#onClient = onClient;
  }

  get isReady(): boolean {
    return this.#status === 'ready';
  }

  get isOver(): boolean {
    return this.#ending !== 'no';
  }

  /** Why the command cannot be given to the client now, if it cannot. A lazy client connects for it. */
  refusal(name: string): Error | undefined {
    if (this.#status === 'wait' && !this.isOver) this.#start();
    // A subclass's `connect` may take its time.
    if (this.client === undefined && !this.isOver) this.#open();
    if (this.isOpen) return undefined;
    if (this.isOver) return this.#flaw ?? closedError();
    const isEarly = this.#status === 'connect' && EARLY.test(name);
    if (isEarly || this.#owner.options.enableOfflineQueue !== false) return undefined;
    const subject = this.#owner.isCluster ? "Cluster isn't ready" : "Stream isn't writeable";
    return offlineError(`${subject} and enableOfflineQueue options is false`);
  }

  /** For what needs a ready client: runs it in its place among the commands, or fails it as them. */
  whenReady(action: () => void, fail: (error: Error) => void, seam = this.seam!): void {
    if (this.isOpen) return action();
    const run = (): void => {
      // It was called in time, even if `quit()` has followed it.
      this.isOpen = true;
      try {
        action();
      } finally {
        this.isOpen = this.isReady && !this.isOver;
      }
    };
    seam.whenReady(run).catch((error: unknown) => fail(translate(error)));
  }

  /** Connects as a constructor does: options that no client can be made from throw at once. */
  startOrThrow(): void {
    this.#start();
    if (this.#flaw) throw this.#flaw;
  }

  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      // A disconnection that is still waiting for replies has had its time.
      if (this.#ending === 'begun') this.client?.destroy();
      const status = this.#status;
      if (status !== 'wait' && status !== 'end' && status !== 'reconnecting')
        throw new Error('Redis is already connecting/connected');
      this.#connecting.push({ resolve, reject });
      this.#enter('connecting');
      if (status === 'reconnecting') return this.seam!.hurry();
      if (status === 'end') this.#ending = 'no';
      const client = this.#open();
      // Its events tell how that goes. A cluster's node may be ready already.
      client?.connect().catch(ignore);
      if (client?.isReady) this.#onReady();
    });
  }

  /** For the client's strategy: the ms until the next attempt, or `false` for none. */
  readonly nextDelay = (retries: number, cause: unknown): number | false => {
    const outage = this.#plan.explain(cause, this);
    const seam = this.seam!;
    const times = retries + 1;
    if (outage.isRefusal) seam.failWaiting(cause as Error);
    const delay = this.#ending === 'begun' ? undefined : outage.retry(times);
    // The strategy itself may have called `disconnect()`.
    if (this.#ending === 'begun') return (this.#delay = false);
    if (typeof delay !== 'number') {
      if (outage.rejection) seam.failWaiting(outage.rejection());
      return (this.#delay = false);
    }
    const limit = this.#owner.isCluster ? undefined : this.#owner.options.maxRetriesPerRequest;
    if (typeof limit === 'number' && !outage.isSearch && times % (limit + 1) === 0)
      seam.failWaiting((mayHaveRun) => new MaxRetriesPerRequestError(limit, mayHaveRun));
    return (this.#delay = delay > 0 ? delay : 0);
  };

  /** Closes when what was called before is done, or after `patience` ms. */
  async quit(patience: number | undefined): Promise<void> {
    const { seam } = this;
    this.#ending = 'asked';
    this.isOpen = false;
    const limit = patience && setTimeout(() => void this.close(0), patience);
    // Closing rejects a blocked command at once, and gives the others their time.
    if (seam && !patience) await seam.whenIdle();
    else if (seam) await Promise.race([seam.whenIdle(), seam.whenReady(ignore).catch(ignore)]);
    if (this.#ending === 'asked') await this.close(this.isReady ? undefined : 0);
    clearTimeout(limit);
  }

  /** Lets pending commands finish for up to `timeout` ms. It is at once if `timeout` is 0. */
  async close(timeout?: number): Promise<void> {
    this.#ending = 'begun';
    this.isOpen = false;
    if (!this.client || this.client.status === 'closed') this.#onEnd(undefined);
    else if (timeout === 0) this.client.destroy();
    else await this.client.close({ timeout });
  }

  /** Events come a tick later, so that a listener added just after the call still hears them. */
  announce(event: string, ...args: unknown[]): void {
    nextTick(() => this.#owner.emit(event, ...args));
  }

  /** Emits `error` or, once for each outage, warns that nobody listens. */
  report(error: unknown): void {
    if (this.#owner.listenerCount('error') > 0) return void this.#owner.emit('error', error);
    if (this.#warned) return;
    this.#warned = true;
    process.emitWarning(
      `${messageOf(error)}. Listen to the client's error event to handle this.`,
      'KeyrailWarning',
    );
  }

  /** Connects through the owner's method, where tracers look for it. */
  #start(): void {
    this.#owner.connect()?.catch(ignore);
  }

  #open(): Client | undefined {
    this.wasReady = false;
    this.#flaw = undefined;
    try {
      const client = this.#plan.open(this, this.client);
      if (client !== this.client) this.#follow(client);
      return client;
    } catch (error) {
      this.#flaw = error as Error;
      for (const { reject } of this.#connecting.splice(0)) reject(this.#flaw);
      void this.close(0);
    }
  }

  #follow(client: Client): void {
    const seam = (this.seam = new Seam((this.client = client)));
    seam.holdUntilReady(this.#plan.patience ?? NO_LIMIT);
    seam.on('backend:attempt', () => this.#status === 'reconnecting' && this.#start());
    seam.on('backend:socket', () => this.#advanceToConnect());
    seam.on('session:ready', () => this.#onReady());
    seam.on('session:reconnecting', ({ cause, delay = 0 }) => this.#onLoss(cause, delay));
    seam.on('session:end', ({ cause }) => this.#onEnd(cause));
    client.on('error', (error: unknown) => {
      // To ioredis, a socket that the peer closes is a `close` and no error.
      if (error instanceof SocketClosedUnexpectedlyError) return;
      const shown = this.#plan.explain(error, this).toError(this.#delay);
      nextTick(() => this.report(shown));
    });
    this.#onClient(client);
  }

  #onReady(): void {
    if (this.#status === 'ready' || this.#status === 'wait') return;
    this.#advanceToConnect();
    this.#enter('ready');
    this.#warned = false;
    this.wasReady = true;
    this.isOpen = !this.isOver;
    for (const { resolve } of this.#connecting.splice(0)) nextTick(resolve);
  }

  #onLoss(cause: unknown, delay: number): void {
    const outage = this.#plan.explain(cause, this);
    if (outage.isSearch && !this.isReady) return;
    this.#announceClose(outage);
    this.#enter('reconnecting', delay);
  }

  /** There is no cause if it is the program that has ended it. */
  #onEnd(cause: unknown): void {
    if (this.#status === 'end') return;
    this.#ending = 'begun';
    // A client that was never connected has not rejected them itself.
    this.seam?.failWaiting(closedError());
    this.#announceClose(cause === undefined ? undefined : this.#plan.explain(cause, this));
    this.#enter('end');
  }

  #announceClose(outage: Outage | undefined): void {
    this.isOpen = false;
    if (this.#status !== 'reconnecting') this.#enter('close');
    for (const { reject } of this.#connecting.splice(0))
      nextTick(reject, outage?.rejection?.() ?? closedError());
  }

  /** A cluster and its nodes do not tell of each step. */
  #advanceToConnect(): void {
    if (this.#status === 'reconnecting') this.#enter('connecting');
    if (this.#status === 'connecting') this.#enter('connect');
  }

  #enter(status: RedisStatus, ...args: unknown[]): void {
    this.#status = this.#owner.status = status;
    this.announce(status, ...args);
  }
}

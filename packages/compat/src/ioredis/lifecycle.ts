import { messageOf, SocketClosedUnexpectedlyError, type Client } from '@keyrail/client';
import {
  clearTimeout,
  ignore,
  nextTick,
  queueMicrotask,
  Seam,
  setTimeout,
} from '@keyrail/client/view';
import type { EventEmitter } from 'node:events';
import { Backlog, type Task } from './backlog';
import { closedError, MaxRetriesPerRequestError, offlineError } from './errors';
import type { RedisStatus } from './types';

export interface Owner extends EventEmitter {
  status: RedisStatus;
  readonly isCluster: boolean;
  readonly options: { enableOfflineQueue?: boolean; maxRetriesPerRequest?: number | null };
  connect(): Promise<void>;
}

/** A failure to connect, or a lost connection, in the terms of one kind of client. */
export interface Outage {
  /** For the `error` event, if it deserves one. `delay` is what the strategy has said. */
  toError(delay: number | false): Error | undefined;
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
  /** The client for a round of attempts: `last` if that will do. */
  prepare(last: Client | undefined, signal: AbortSignal): Client | Promise<Client>;
  /** What has to succeed on a ready client before commands are sent. */
  greet?(seam: Seam): Promise<unknown> | undefined;
  /** Returns whether it has removed the cause of this failure, so that another attempt may succeed. */
  mend?(error: unknown): boolean;
  explain(cause: unknown): Outage;
  /** Whether the client asks `nextDelay` before each attempt. If not, the rounds ask. */
  readonly asksForDelay: boolean;
}

interface Waiter {
  resolve(): void;
  reject(error: Error): void;
}

/** What a server takes while it loads, and ioredis therefore before it is ready. */
const EARLY = /^(auth|select|hello|info|config|client|[ps]?(un)?subscribe|publish|time|role)$/i;

/**
 * Tells a client's comings and goings in ioredis's terms: its statuses, events and retry options.
 *
 * The client reconnects by itself, but gives up where ioredis goes on, as on a wrong password. Then
 * a new round opens it again.
 */
export class Lifecycle {
  /** Whether commands go straight to the client. */
  isOpen = false;
  /** The client of the current round. */
  client: Client | undefined;
  readonly backlog = new Backlog();
  /** Called before the backlog starts. `isFresh` if the client has lost its subscriptions. */
  onReady: (client: Client, isFresh: boolean) => void = ignore;
  onLoss: (isFinal: boolean) => void = ignore;

  readonly #owner: Owner;
  readonly #plan: Plan;
  /** The owner's `status` follows this one, but libraries write to that. */
  #status: RedisStatus = 'wait';
  readonly #connecting: Waiter[] = [];
  /** Aborted when its step is over, so that a late outcome is ignored. */
  #step = new AbortController();
  #isFresh = true;
  /** While it is set, the client's events are not heard. */
  #isMending = false;
  /** What the strategy said last. */
  #delay: number | false = 0;
  /** How many rounds have failed since the client was last ready. */
  #rounds = 0;
  #nextRound: NodeJS.Timeout | undefined;
  /** `'asked'` takes no new command. `'begun'` makes no new attempt either. */
  #ending: 'no' | 'asked' | 'begun' = 'no';
  /** Whether it is the program that has ended it, and not the strategy. */
  #wasClosed = false;
  #cause: unknown;
  #flaw: unknown;
  #warned = false;

  constructor(owner: Owner, plan: Plan) {
    this.#owner = owner;
    this.#plan = plan;
  }

  get isReady(): boolean {
    return this.#status === 'ready';
  }

  get isOver(): boolean {
    return this.#status === 'end' || this.#ending !== 'no';
  }

  /** Starts the task, keeps it until the client is ready, or fails it. */
  admit(task: Task): void {
    if (this.#status === 'wait' && !this.isOver) this.start();
    if (this.isOpen) return task.start();
    if (this.isOver) return task.fail((this.#flaw as Error | undefined) ?? closedError());
    const isEarly = this.#status === 'connect' && EARLY.test(task.name);
    if (isEarly || this.#owner.options.enableOfflineQueue !== false) return this.backlog.add(task);
    const subject = this.#owner.isCluster ? "Cluster isn't ready" : "Stream isn't writeable";
    task.fail(offlineError(`${subject} and enableOfflineQueue options is false`));
  }

  /** Connects through the owner's method, where tracers look for it. */
  start(): void {
    this.#owner.connect()?.catch(ignore);
  }

  /** Like `start`, but options that no client can be made from throw at once. */
  startOrThrow(): void {
    this.start();
    if (this.#flaw) throw this.#flaw;
  }

  /** The client begins an attempt of its own. */
  noteAttempt(): void {
    if (this.#status === 'reconnecting' && !this.#nextRound && this.#ending !== 'begun')
      this.start();
  }

  /** For the client's `reconnectStrategy`. Each of its connections asks for itself. */
  readonly nextDelay = (retries: number, cause: Error): number | false => {
    if (this.#mend(cause)) return false;
    return this.#consult(this.#rounds + retries + 1, this.#plan.explain((this.#cause = cause)));
  };

  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      // A disconnection that is still waiting for replies has had its time.
      if (this.#ending === 'begun') this.client?.destroy();
      if (this.#status !== 'wait' && this.#status !== 'end' && this.#status !== 'reconnecting')
        throw new Error('Redis is already connecting/connected');
      this.#connecting.push({ resolve, reject });
      const isRetrying = this.#status === 'reconnecting' && !this.#nextRound;
      if (this.#status === 'end') this.#ending = 'no';
      this.#wasClosed = false;
      this.#enter('connecting');
      if (!isRetrying) this.#openRound();
    });
  }

  /** Replaces the connections, once they have answered what is in flight. */
  reconnect(reason: Error): void {
    this.#delay = 0;
    if (this.client) new Seam(this.client).reconnect(reason);
  }

  /** Like `reconnect`, with every event of a lost connection. Replies get `timeout` ms to come. */
  restart(timeout: number): void {
    if (this.#plan.asksForDelay) return this.reconnect(new Error('disconnect(true) was called'));
    if (this.isOver || this.#nextRound) return;
    this.isOpen = false;
    if (this.client?.isOpen) void this.client.close({ timeout });
    else this.#endRound();
  }

  /** Closes when what was called before is done, or after `patience` ms. */
  async quit(patience: number | undefined): Promise<void> {
    this.#ending = 'asked';
    this.isOpen = false;
    const limit = patience && setTimeout(() => void this.close(0), patience);
    await new Promise<unknown>((done) => {
      if (this.backlog.size === 0) done(undefined);
      else this.backlog.add({ name: 'quit', start: () => done(undefined), fail: done });
    });
    // Closing would reject a blocked command at once.
    if (patience === undefined && this.isReady) await new Seam(this.client!).whenIdle();
    if (this.#ending === 'asked') await this.close(this.isReady ? undefined : 0);
    clearTimeout(limit);
  }

  /** Lets pending commands finish for up to `timeout` ms. It is at once if `timeout` is 0. */
  async close(timeout?: number): Promise<void> {
    if (this.#status === 'end') return;
    this.#ending = 'begun';
    this.#wasClosed = true;
    this.isOpen = false;
    this.#cause = undefined;
    this.#nextStep();
    if (!this.client || this.client.status === 'closed') this.#endRound();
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

  #nextStep(): AbortSignal {
    this.#step.abort();
    return (this.#step = new AbortController()).signal;
  }

  #openRound(): void {
    clearTimeout(this.#nextRound);
    this.#nextRound = this.#cause = this.#flaw = undefined;
    const signal = this.#nextStep();
    const use = (client: Client): void => (signal.aborted ? undefined : this.#use(client, fail));
    const fail = (error: unknown): void => (signal.aborted ? undefined : this.#fail(error));
    try {
      const client = this.#plan.prepare(this.client, signal);
      if ('then' in client) client.then(use, fail);
      else use(client);
    } catch (error) {
      // The options are at fault, which no other round would change.
      this.#flaw = error;
      for (const { reject } of this.#connecting.splice(0)) reject(error as Error);
      this.backlog.fail(error as Error);
      void this.close(0);
    }
  }

  #use(client: Client, fail: (error: unknown) => void): void {
    if (client !== this.client) {
      const last = this.client;
      this.client = client;
      this.#isFresh = true;
      last?.destroy();
      const on = (event: string, listener: (error: unknown) => void): unknown =>
        client.on(event, (error: unknown) => {
          if (client === this.client && !this.#isMending) listener(error);
        });
      on('error', (error) => this.#onError(error));
      on('ready', () => this.#greet());
      on('reconnecting', () => this.#onReconnecting());
      on('end', () => {
        this.#isFresh = true;
        this.#endRound();
      });
      if (!this.#owner.isCluster) on('connect', () => this.#advance('connect'));
    }
    // The client's events tell of a failure, but for that of a cluster which is still open.
    client.connect().catch(this.#plan.asksForDelay ? ignore : fail);
    // A cluster, or one of its nodes, may be ready already.
    if (client.isReady) this.#greet();
  }

  /** Tries again at once and in silence, if that has a chance now. */
  #mend(error: unknown): boolean {
    if (this.isReady || this.#ending === 'begun' || !this.#plan.mend?.(error)) return false;
    // The client may be in the middle of giving up, and has to be done with that first.
    this.#isMending = this.#isFresh = true;
    this.client?.destroy();
    const signal = this.#nextStep();
    queueMicrotask(() => {
      this.#isMending = false;
      if (!signal.aborted) this.#openRound();
    });
    return true;
  }

  #greet(): void {
    if (this.#status === 'ready' || this.#status === 'wait') return;
    clearTimeout(this.#nextRound);
    this.#nextRound = undefined;
    this.#advance('connect');
    const signal = this.#nextStep();
    const greeting = this.#plan.greet?.(new Seam(this.client!));
    if (greeting === undefined) return this.#becomeReady();
    greeting.then(
      () => (signal.aborted ? undefined : this.#becomeReady()),
      (error) => (signal.aborted || this.#mend(error) ? undefined : this.#fail(error)),
    );
  }

  #becomeReady(): void {
    this.#rounds = 0;
    this.#warned = false;
    this.#cause = undefined;
    this.#enter('ready');
    this.onReady(this.client!, this.#isFresh);
    this.#isFresh = false;
    // What has waited goes first, even if `quit()` was called behind it.
    this.isOpen = true;
    this.backlog.start();
    this.isOpen = this.isReady && this.#ending === 'no';
    for (const { resolve } of this.#connecting.splice(0)) nextTick(resolve);
  }

  /** Ends a round for a reason that the client knows nothing of. */
  #fail(error: unknown): void {
    this.#onError(error);
    if (this.#plan.asksForDelay && this.client?.isOpen) this.client.destroy();
    else this.#endRound();
  }

  #onError(error: unknown): void {
    if (this.#mend(error)) return;
    this.#cause = error;
    if (this.#plan.asksForDelay) this.#advance('connecting');
    // To ioredis, a socket that the peer closes is a `close` and no error.
    if (error instanceof SocketClosedUnexpectedlyError) return;
    nextTick(() => {
      const shown = this.#plan.explain(error).toError(this.#delay);
      if (shown !== undefined) this.report(shown);
    });
  }

  #onReconnecting(): void {
    if (this.#status === 'wait') return;
    if (!this.#plan.asksForDelay) return this.#endRound();
    this.#nextStep();
    const outage = this.#plan.explain(this.#cause);
    this.#cause = undefined;
    this.#pause(outage, this.#delay || 0);
  }

  #endRound(): void {
    clearTimeout(this.#nextRound);
    this.#nextRound = undefined;
    this.#nextStep();
    if (this.#status === 'end') return;
    const outage = this.#plan.explain(this.#cause);
    let delay: number | false = false;
    this.isOpen = false;
    if (outage.isRefusal) this.backlog.fail(outage.rejection!());
    try {
      if (this.#ending !== 'begun') delay = this.#consult(++this.#rounds, outage);
    } finally {
      if (delay === false) this.#end(outage);
      else {
        const reopen = outage.isSearch ? () => this.#openRound() : () => this.start();
        this.#nextRound = setTimeout(reopen, delay);
        this.#pause(outage, delay);
      }
    }
  }

  #pause(outage: Outage, delay: number): void {
    if (outage.isSearch && !this.isReady) return;
    this.#announceClose(outage);
    this.#enter('reconnecting', delay);
    this.onLoss(false);
  }

  #end(outage: Outage): void {
    if (this.#status === 'end') return;
    this.#ending = 'begun';
    this.#rounds = 0;
    this.#announceClose(outage);
    this.#enter('end');
    this.backlog.fail(this.#rejection(outage));
    this.client?.destroy();
    this.onLoss(true);
  }

  #announceClose(outage: Outage): void {
    this.isOpen = false;
    if (this.#status !== 'reconnecting') this.#enter('close');
    const error = outage.isRefusal ? closedError() : this.#rejection(outage);
    for (const { reject } of this.#connecting.splice(0)) nextTick(reject, error);
  }

  #rejection(outage: Outage): Error {
    return (this.#wasClosed ? undefined : outage.rejection?.()) ?? closedError();
  }

  #consult(times: number, outage: Outage): number | false {
    const delay = outage.retry(times);
    // The strategy itself may have called `disconnect()`.
    if (typeof delay !== 'number' || this.#ending === 'begun') {
      this.#ending = 'begun';
      return (this.#delay = false);
    }
    const limit = this.#owner.isCluster ? undefined : this.#owner.options.maxRetriesPerRequest;
    if (typeof limit === 'number' && !outage.isSearch && times % (limit + 1) === 0) {
      const toError = (mayHaveRun: boolean): Error =>
        new MaxRetriesPerRequestError(limit, mayHaveRun);
      if (this.client) new Seam(this.client).failWaiting(toError);
      this.backlog.fail(toError(false));
    }
    return (this.#delay = delay > 0 ? delay : 0);
  }

  #enter(status: RedisStatus, ...args: unknown[]): void {
    this.#status = this.#owner.status = status;
    this.announce(status, ...args);
  }

  /** Goes through the steps that the client does not announce, up to `goal`. */
  #advance(goal: 'connecting' | 'connect'): void {
    if (this.#status === 'reconnecting') this.#enter('connecting');
    if (this.#status === 'connecting' && goal === 'connect') this.#enter('connect');
  }
}

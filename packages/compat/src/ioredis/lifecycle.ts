import { messageOf, SocketClosedUnexpectedlyError, type Client } from '@keyrail/client';
import { Seam, ignore } from '@keyrail/client/view';
import { RESP_TYPES, type TypeMapping } from '@keyrail/commands';
import { setMaxListeners, type EventEmitter } from 'node:events';
import { closedError, NO_STARTUP_NODES, offlineError, translate } from './errors';
import type { RedisStatus } from './types';

export interface Owner extends EventEmitter {
  status: RedisStatus;
  readonly isCluster: boolean;
  readonly options: { enableOfflineQueue?: boolean };
}

export interface Plan {
  /** It is called once. A node that has left its cluster has no client. */
  createClient(): Client | undefined;
  /** The user's strategy: the ms until this attempt, or anything else for none. */
  retry(times: number): unknown;
  readonly maxRetries?: number | null;
  readonly stringNumbers?: boolean;
}

interface Waiter {
  resolve(): void;
  reject(error: Error): void;
}

/** Tells a client's comings and goings in ioredis's terms: its statuses, events and retry options. */
export class Lifecycle {
  /** Counts the connections that have become ready. */
  generation = 0;
  readonly #owner: Owner;
  readonly #plan: Plan;
  /** The owner's `status` follows this one, but libraries write to that. */
  #status: RedisStatus = 'wait';
  #client: Client | undefined;
  #views: Client[] = [];
  /** Rejects what is waiting once `maxRetriesPerRequest` is reached. */
  #patience = createPatience();
  readonly #connecting: Waiter[] = [];
  #delay = 0;
  /** How often the client has given up by itself, and has been opened again. */
  #rounds = 0;
  #nextRound: NodeJS.Timeout | undefined;
  /** Set once the user, or the user's strategy, has asked for the end. */
  #ending = false;
  #lastError: unknown;
  #warned = false;

  constructor(owner: Owner, plan: Plan) {
    this.#owner = owner;
    this.#plan = plan;
  }

  get client(): Client {
    if (this.#client) return this.#client;
    const client = this.#plan.createClient();
    if (!client) throw closedError();
    client.on('error', (error) => this.#onError(error));
    client.on('ready', () => this.#onReady());
    client.on('reconnecting', () => this.#onLoss());
    client.on('end', () => this.#onEnd());
    if (!this.#owner.isCluster) client.on('connect', () => this.#advance('connect'));
    return (this.#client = client);
  }

  /** Fires when the commands that are waiting now have waited for long enough. */
  get signal(): AbortSignal {
    return this.#patience.signal;
  }

  /** The client, set up for one kind of reply. It throws if no command can be taken now. */
  admit(buffers: boolean): Client {
    if (this.#status !== 'ready' || this.#ending) this.#admitOffline();
    return (this.#views[+buffers] ??= this.#createView(buffers));
  }

  /** For the client's `reconnectStrategy`. Each of its connections asks for itself. */
  readonly nextDelay = (retries: number): number | false => {
    const delay = this.#consult(this.#rounds + retries + 1);
    return delay === false ? false : (this.#delay = delay);
  };

  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      // A disconnection that is still waiting for replies has had its time.
      if (this.#ending) this.#client?.destroy();
      if (this.#status !== 'wait' && this.#status !== 'end' && this.#status !== 'reconnecting')
        throw new Error('Redis is already connecting/connected');
      this.#connecting.push({ resolve, reject });
      if (this.#status !== 'reconnecting' || this.#nextRound) this.open();
    });
  }

  open(): void {
    const { client } = this;
    clearTimeout(this.#nextRound);
    this.#nextRound = this.#lastError = undefined;
    this.#ending = false;
    this.#enter('connecting');
    // A failure is told by the client's events.
    client.connect().catch(ignore);
    // A cluster's node may have been ready all along.
    if (client.isReady) this.#onReady();
  }

  /** Replaces the connections, once they have answered what is in flight. */
  reconnect(reason: Error): void {
    this.#delay = 0;
    if (this.#client) new Seam(this.#client).reconnect(reason);
  }

  /** Lets pending commands finish for up to `timeout` ms. It is at once if `timeout` is 0. */
  async close(timeout?: number): Promise<void> {
    if (this.#hasEnded) return;
    this.#ending = true;
    if (!this.#client || this.#client.status === 'closed') this.#onEnd();
    else if (timeout === 0) this.#client.destroy();
    else await this.#client.close({ timeout });
  }

  get isReady(): boolean {
    return this.#status === 'ready';
  }

  get isOver(): boolean {
    return this.#hasEnded || this.#ending;
  }

  get #hasEnded(): boolean {
    return this.#status === 'end';
  }

  /** Events come a tick later, so that a listener added just after the call still hears them. */
  announce(event: string, ...args: unknown[]): void {
    process.nextTick(() => this.#owner.emit(event, ...args));
  }

  #admitOffline(): void {
    if (this.isOver) throw closedError();
    const queues = this.#owner.options.enableOfflineQueue !== false;
    // A closed client has no queue, so a command cuts the pause between two rounds short.
    if (this.#status === 'wait' || (queues && this.#nextRound)) this.open();
    if (queues || this.isReady) return;
    const subject = this.#owner.isCluster ? "Cluster isn't ready" : "Stream isn't writeable";
    throw offlineError(`${subject} and enableOfflineQueue options is false`);
  }

  #createView(buffers: boolean): Client {
    const { maxRetries, stringNumbers } = this.#plan;
    const text = buffers ? Buffer : String;
    const typeMapping = {
      [RESP_TYPES.BLOB_STRING]: text,
      [RESP_TYPES.SIMPLE_STRING]: text,
      [RESP_TYPES.NUMBER]: stringNumbers ? String : Number,
    } as TypeMapping;
    const abortSignal = typeof maxRetries === 'number' ? this.signal : undefined;
    return this.client.withCommandOptions({ typeMapping, abortSignal }) as unknown as Client;
  }

  #consult(times: number): number | false {
    const delay = this.#plan.retry(times);
    // The strategy itself may have called `disconnect()`.
    if (typeof delay !== 'number' || this.#ending) {
      this.#ending = true;
      return false;
    }
    const { maxRetries } = this.#plan;
    if (typeof maxRetries === 'number' && times % (maxRetries + 1) === 0) {
      const spent = this.#patience;
      this.#patience = createPatience();
      this.#views = [];
      spent.abort(maxRetries);
    }
    return delay > 0 ? delay : 0;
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

  #onReady(): void {
    if (this.#status === 'ready' || this.#status === 'wait') return;
    this.generation++;
    this.#rounds = 0;
    this.#warned = false;
    this.#advance('connect');
    this.#enter('ready');
    for (const { resolve } of this.#connecting.splice(0)) process.nextTick(resolve);
  }

  #onError(error: unknown): void {
    this.#lastError = error;
    if (!this.#owner.isCluster) this.#advance('connecting');
    // To ioredis, a socket that the peer closes is a `close` and no error.
    if (error instanceof SocketClosedUnexpectedlyError) return;
    process.nextTick(() => {
      if (this.#owner.listenerCount('error') > 0)
        return this.#owner.emit('error', translate(error));
      if (this.#warned) return;
      this.#warned = true;
      process.emitWarning(
        `${messageOf(error)}. Listen to the client's error event to handle this.`,
        'KeyrailWarning',
      );
    });
  }

  #onLoss(): void {
    if (this.#status === 'wait') return;
    this.#onClose();
    this.#enter('reconnecting', this.#delay);
    this.#delay = 0;
  }

  #onClose(): void {
    const error =
      this.#owner.isCluster && !this.#ending
        ? offlineError(NO_STARTUP_NODES, this.#lastError)
        : undefined;
    this.#enter('close');
    for (const { reject } of this.#connecting.splice(0))
      process.nextTick(reject, error ?? closedError());
  }

  /** The client gives up where ioredis goes on: on a wrong password, or when no root node answers. */
  #onEnd(): void {
    clearTimeout(this.#nextRound);
    this.#nextRound = undefined;
    if (this.#hasEnded) return;
    if (this.#status !== 'close') this.#onClose();
    let delay: number | false = false;
    try {
      if (!this.#ending) delay = this.#consult(++this.#rounds);
    } finally {
      if (delay === false) {
        this.#rounds = 0;
        if (!this.#hasEnded) this.#enter('end');
      } else {
        this.#nextRound = setTimeout(() => this.open(), delay);
        this.#enter('reconnecting', delay);
      }
    }
  }
}

function createPatience(): AbortController {
  const controller = new AbortController();
  // Each subscription that is not confirmed yet listens to it.
  setMaxListeners(0, controller.signal);
  return controller;
}

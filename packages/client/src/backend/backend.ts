import type { Subscriptions } from '@keyrail/pubsub';
import type { Cache } from '../cache/cache';
import { disconnects, type Link } from '../link/link';
import type { LinkHost, LinkPlan } from '../link/link-types';
import type { Dispatcher, DedicatedConnection } from '../request/dispatcher';
import { ignore, type ErrorFactory, type Request } from '../request/request';
import { PendingCount } from '../request/pending-count';
import {
  ClientClosedError,
  ClientOfflineError,
  DisconnectsClientError,
  messageOf,
} from '../errors';
import type { Settings } from '../options/settings';
import type { Isolator } from '../pool/isolator';
import { Alarm } from '../time/alarm';
import type { ClientStatus } from './interface';

const SUCCESSORS: Record<ClientStatus, ClientStatus[]> = {
  closed: ['connecting'],
  connecting: ['ready', 'closing', 'closed'],
  ready: ['reconnecting', 'closing', 'closed'],
  reconnecting: ['ready', 'closing', 'closed'],
  closing: ['closed'],
};

/** The part of an `EventEmitter` that a backend needs. */
export interface Events {
  emit(event: string, ...args: unknown[]): unknown;
  listenerCount(event: string): number;
}

/** The parts of a backend that depend on the client's features and options. */
export interface Equipment {
  readonly cache: Cache | undefined;
  readonly Isolator: typeof Isolator | undefined;
}

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * What stands behind a client: the state machine, and every link that the client has open.
 * Subclasses say how to start and where a command goes.
 */
export abstract class Backend implements Dispatcher, Equipment, LinkHost {
  readonly settings: Settings;
  readonly cache: Cache | undefined;
  readonly Isolator: Equipment['Isolator'];
  readonly links = new Set<Link>();
  readonly pending = new PendingCount();
  events!: Events;
  status: ClientStatus = 'closed';
  keepsAlive = true;
  reconnects = 0;
  /** Made on first use, and dropped at closing. */
  subscriptions: Subscriptions | undefined;

  /** The unsettled commands that may block, wherever they are. */
  protected readonly blocking = new Set<Request>();
  /** Callers of `connect()`. */
  readonly #connecting: Waiter[] = [];
  /** Those who called it while the client was closing. */
  readonly #reopening: Waiter[] = [];
  /** What has to happen when the client closes. */
  #onClosed: ((toError: ErrorFactory) => void)[] = [];
  /** The limit on connecting, or on closing. */
  readonly #limit = new Alarm(() => this.#onLimit());

  #warned = false;

  constructor(settings: Settings, { cache, Isolator }: Equipment) {
    this.settings = settings;
    this.cache = cache;
    this.Isolator = Isolator;
  }

  abstract dispatch(request: Request): void;
  abstract dispatchAll(requests: readonly Request[]): void;
  /** A connection for one user alone. */
  abstract borrow(): Promise<DedicatedConnection>;
  /** Opens one more link to the server, or to any of them, on behalf of `host`. */
  abstract openLink(host: LinkHost, plan: LinkPlan): Link;
  /** Starts to connect, which has to end in `becomeReady` or `giveUp`. */
  protected abstract open(): void;
  /** Why the client is not ready yet. */
  protected abstract offlineError(): Error;

  /** One dispatcher for each server that holds a part of the keys. */
  primaries(): Dispatcher[] {
    return [this];
  }

  /** The link that is to carry the subscriptions. */
  subscriberLink(): Link {
    return this.openLink(this, this.sidePlan());
  }

  /** For a backend whose subscriptions take more than one link. `host` may be a lease of it. */
  createSubscriptions?(host?: Backend): Subscriptions | undefined;

  /** Why a new command cannot be taken, if it cannot. */
  refusal(): Error | undefined {
    if (this.status === 'closed' || this.status === 'closing') return new ClientClosedError();
    return this.status === 'ready' || this.settings.offlineQueue
      ? undefined
      : new ClientOfflineError();
  }

  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.status === 'ready') return resolve();
      if (this.status === 'closing') return this.#reopening.push({ resolve, reject });
      this.#connecting.push({ resolve, reject });
      const { reconnectStrategy, offlineTimeout } = this.settings;
      if (this.#connecting.length === 1 && reconnectStrategy === undefined)
        this.#limit.ringIn(offlineTimeout);
      if (!this.#transition('connecting')) return;
      this.#warned = false;
      this.open();
    });
  }

  close(timeout: number): Promise<void> {
    this.#cancelReopening();
    return new Promise((resolve) => {
      if (this.status === 'closed') return resolve();
      this.whenClosed(() => resolve());
      if (!this.#transition('closing')) return;
      this.#limit.ringIn(timeout);
      // Those that wait for a pool or a node are on no link yet.
      for (const request of this.blocking) if (!request.written) request.cancel(disconnects);
      for (const link of this.links) link.unblock();
      let current = true;
      this.whenClosed(() => (current = false));
      void this.pending.below(1).then(() => current && this.#finish());
    });
  }

  destroy(): void {
    this.#cancelReopening();
    this.#finish();
  }

  keepAlive(keepsAlive: boolean): void {
    this.keepsAlive = keepsAlive;
    for (const link of this.links) link.keepAlive(keepsAlive);
  }

  /** Takes note of a command that may block, so that `close()` does not wait for it. */
  noteBlocking(request: Request): void {
    this.blocking.add(request);
    request.whenSettled(() => this.blocking.delete(request));
  }

  whenClosed(action: (toError: ErrorFactory) => void): void {
    this.#onClosed.push(action);
  }

  /** Emits an event. A listener that throws harms nothing; its error is reported. */
  emit(event: string, ...args: unknown[]): void {
    try {
      this.events.emit(event, ...args);
    } catch (error) {
      if (event === 'error') this.#warn(error);
      else this.report(error);
    }
  }

  report(error: unknown): void {
    if (this.events.listenerCount('error') > 0) this.emit('error', error);
    else this.#warn(error);
  }

  /** The plan of a link beside the main one: its troubles are errors, but leave `status` alone. */
  sidePlan(): LinkPlan {
    return {
      onReady: () => (this.#warned = false),
      onDown: (cause) => cause && this.report(cause),
      onGiveUp: (error) => this.giveUp(error),
    };
  }

  protected becomeReady(): void {
    this.#warned = false;
    if (this.status !== 'closing') this.#limit.clear();
    for (const waiter of this.#connecting.splice(0)) waiter.resolve();
    if (this.#transition('ready')) this.emit('ready');
  }

  protected becomeUnready(cause: unknown): void {
    if (this.#transition('reconnecting')) this.#warned = false;
    if (cause) this.report(cause);
    if (this.status === 'connecting' || this.status === 'reconnecting') this.emit('reconnecting');
  }

  /** Closes the client because it cannot connect. */
  protected giveUp(error: Error): void {
    // A caller of `connect()` hears of it anyway, and needs no warning.
    const quiet = this.#connecting.length > 0 && this.events.listenerCount('error') === 0;
    this.#finish(error, () => quiet || this.report(error));
  }

  /** The one place where `status` changes. Returns whether it could. */
  #transition(next: ClientStatus): boolean {
    if (!SUCCESSORS[this.status].includes(next)) return false;
    this.status = next;
    return true;
  }

  #onLimit(): void {
    if (this.status === 'closing') return this.#finish();
    const error = this.offlineError();
    if (this.status === 'connecting') this.#finish(error);
    else for (const waiter of this.#connecting.splice(0)) waiter.reject(error);
  }

  /** Releases every socket and timer. Listeners hear of it last, so they may connect again. */
  #finish(error?: Error, announce: () => unknown = ignore): void {
    if (!this.#transition('closed')) return;
    this.#limit.clear();
    const toError = (mayHaveRun: boolean): Error =>
      error ? ClientOfflineError.from(error, mayHaveRun) : new DisconnectsClientError(mayHaveRun);
    for (const action of this.#onClosed.splice(0)) action(toError);
    for (const link of this.links) link.destroy(toError);
    this.subscriptions?.clear(error);
    this.subscriptions = undefined;
    for (const waiter of this.#connecting.splice(0)) waiter.reject(error ?? toError(false));
    const reopening = this.#reopening.splice(0);
    announce();
    this.announceEnd();
    for (const { resolve, reject } of reopening) this.connect().then(resolve, reject);
  }

  protected announceEnd(): void {
    this.emit('end');
  }

  #cancelReopening(): void {
    for (const waiter of this.#reopening.splice(0)) waiter.reject(new DisconnectsClientError());
  }

  #warn(error: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    process.emitWarning(
      `${messageOf(error)}. Listen to the client's error event to handle this.`,
      'KeyrailWarning',
    );
  }
}

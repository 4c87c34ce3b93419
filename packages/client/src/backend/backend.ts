import type { Subscriptions } from '@keyrail/pubsub';
import type { Cache } from '../cache/cache';
import {
  ClientClosedError,
  ClientOfflineError,
  DisconnectsClientError,
  messageOf,
} from '../errors';
import { Barrier } from '../link/barrier';
import { disconnects, type Link, type LinkHost } from '../link/link';
import type { LinkPlan } from '../link/link-types';
import type { Settings } from '../options/settings';
import type { Isolator } from '../pool/isolator';
import { ConnectionState } from '../request/connection-state';
import type { DedicatedConnection, Target } from '../request/dispatcher';
import { PendingCount } from '../request/pending-count';
import { ignore, type ErrorFactory, type Request } from '../request/request';
import { detached } from '../runtime';
import { Alarm } from '../time/alarm';
import type { Cursors } from './cursor-target';
import type { ClientBackend, ClientStats, ClientStatus, Events } from './interface';
import type { SubscriptionRoutes } from './subscription-route';

const SUCCESSORS: Record<ClientStatus, ClientStatus[]> = {
  closed: ['connecting'],
  connecting: ['ready', 'closing', 'closed'],
  ready: ['reconnecting', 'closing', 'closed'],
  reconnecting: ['ready', 'closing', 'closed'],
  closing: ['closed'],
};

/** The parts of a backend that depend on the client's features and options. */
export interface Equipment {
  readonly cache: Cache | undefined;
  readonly Isolator: typeof Isolator | undefined;
}

/** For a backend that works on another's connections, as a lease does. */
export interface Descent {
  readonly parent: Backend;
  /** The state that it starts in. */
  readonly state: ConnectionState;
  /** Whether its isolated commands get a connection of their own. */
  readonly isolates: boolean;
}

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * What stands behind a client: the state machine, the barrier, and every link that the client has open.
 * Subclasses say how to start and where a command goes.
 */
export abstract class Backend implements ClientBackend, Equipment, LinkHost {
  readonly settings: Settings;
  readonly cache: Cache | undefined;
  readonly Isolator: Equipment['Isolator'];
  readonly pending = new PendingCount();
  events!: Events;
  status: ClientStatus = 'closed';
  keepsAlive = true;
  reconnects = 0;
  /** Made on first use, and dropped at closing. */
  subscriptions: Subscriptions | undefined;

  protected readonly barrier: Barrier;
  readonly #parent: Backend | undefined;
  readonly #links = new Set<Link>();
  /** The unsettled commands that `close()` does not wait for, wherever they are. */
  readonly #blocking = new Set<Request>();
  /** Where requests from `dispatchTo` go, once they have passed the barrier. */
  readonly #targets = new Map<Request, Target>();
  /** Callers of `connect()`. */
  readonly #connecting: Waiter[] = [];
  /** Those who called it while the client was closing. */
  readonly #reopening: Waiter[] = [];
  /** What has to happen when the client closes. */
  #onClosed: ((toError: ErrorFactory) => void)[] = [];
  /** The limit on connecting, or on closing. */
  readonly #limit = new Alarm(() => this.#onLimit());

  #outages = 0;
  #warned = false;
  /** Until the first `connect()`. */
  #isNew = true;

  constructor(settings: Settings, { cache, Isolator }: Equipment, descent?: Descent) {
    this.settings = settings;
    this.cache = cache;
    this.Isolator = Isolator;
    this.#parent = descent?.parent;
    this.keepsAlive = this.#parent?.keepsAlive ?? true;
    this.barrier = new Barrier(
      settings,
      descent?.state ?? ConnectionState.from(settings),
      { dispatch: (request) => this.#pass(request), dispatchAll: (all) => this.routeAll(all) },
      { isolates: descent?.isolates ?? true, onChange: () => this.followState() },
    );
  }

  /** Sends a request that has passed the barrier on its way. */
  protected abstract route(request: Request): void;
  protected abstract routeAll(requests: readonly Request[]): void;
  /** A connection for one user alone. */
  abstract borrow(): Promise<DedicatedConnection>;
  /** Opens one more link to the server, or to any of them, on behalf of `host`. */
  abstract openLink(host: LinkHost, plan: LinkPlan): Link;
  /** Starts to connect, which has to end in `becomeReady` or `giveUp`. */
  protected abstract open(): void;
  /** Why the client is not ready yet. */
  protected abstract offlineError(): Error;

  /** The state that the user has asked for, as far as the server has confirmed it. */
  get state(): ConnectionState {
    return this.barrier.state;
  }

  dispatch(request: Request): void {
    this.barrier.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.barrier.dispatchAll(requests);
  }

  dispatchTo(target: Target, request: Request): void {
    this.#targets.set(request, target);
    request.whenSettled(() => this.#targets.delete(request));
    this.barrier.dispatch(request);
  }

  /** Like `dispatch`, in its turn at the barrier, but it runs in `state` and not in that turn's. */
  dispatchIn(state: ConnectionState, request: Request): void {
    const dispatch = (): void => {
      request.state = state;
      this.route(request);
    };
    this.dispatchTo({ dispatch }, request);
  }

  /** Counts the connections that it has lost, after each of which the server may be another. */
  get outages(): number {
    return this.#outages;
  }

  /** For a cluster: fetches the slot map anew, and rejects if no node gives it. */
  refresh?(): Promise<void>;

  /** For a backend with several servers. */
  cursors?(): Cursors | undefined;

  /** The link that is to carry the subscriptions. */
  subscriberLink(): Link {
    return this.openLink(this, this.sidePlan());
  }

  /** For a backend whose subscriptions take more than one link. `host` may be a lease of it. */
  subscriptionRoutes(_host?: Backend): SubscriptionRoutes | undefined {
    return undefined;
  }

  refusal(): Error | undefined {
    if (this.status === 'closed' || this.status === 'closing')
      return new ClientClosedError(this.#isNew);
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
      this.#warned = this.#isNew = false;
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
      for (const request of this.#blocking) request.cancel(disconnects);
      let current = true;
      this.whenClosed(() => (current = false));
      void this.pending.below(1).then(() => {
        if (current) this.#finish();
      });
    });
  }

  destroy(): void {
    this.#cancelReopening();
    this.#finish();
  }

  keepAlive(keepsAlive: boolean): void {
    this.keepsAlive = keepsAlive;
    for (const link of this.#links) link.keepAlive(keepsAlive);
  }

  noteBlocking(request: Request): void {
    // A WAIT with an end belongs to the writes before it, and gets its time as they do.
    const { inPlace, blockFor } = request.operation;
    if (inPlace && blockFor!(request.args) !== Infinity) return;
    if (this.status === 'closing') return request.cancel(disconnects);
    this.#blocking.add(request);
    request.whenSettled(() => this.#blocking.delete(request));
    this.#parent?.noteBlocking(request);
  }

  stats(): ClientStats {
    let waiting = 0;
    let inFlight = 0;
    let connections = 0;
    for (const link of this.#links) {
      waiting += link.waiting;
      inFlight += link.inFlight;
      if (link.isReady) connections++;
    }
    return {
      // Some wait outside every link: at the barrier, for a pooled connection, or for a slot's node.
      waiting: Math.max(waiting, this.pending.count - inFlight),
      inFlight,
      connections,
      reconnects: this.reconnects,
      cacheHits: this.cache?.hits ?? 0,
      cacheMisses: this.cache?.misses ?? 0,
      cacheEntries: this.cache?.size ?? 0,
    };
  }

  addLink(link: Link): void {
    this.#links.add(link);
  }

  removeLink(link: Link): void {
    this.#links.delete(link);
  }

  /** Replaces the connections that `matches` picks, once they have answered what is in flight. */
  reconnect(reason: Error, matches: (link: Link) => boolean): void {
    for (const link of this.#links) if (matches(link)) link.reconnect(reason);
  }

  /** Rejects the commands that are not written yet. */
  failWaiting(toError: ErrorFactory): void {
    this.barrier.rejectHeld(toError);
    for (const link of this.#links) link.failWaiting(toError);
  }

  whenClosed(action: (toError: ErrorFactory) => void): void {
    this.#onClosed.push(action);
  }

  /** Emits an event. A listener that throws harms nothing; its error is reported. */
  emit(event: string, ...args: unknown[]): void {
    try {
      detached(() => this.events.emit(event, ...args));
    } catch (error) {
      if (event === 'error') this.#warn(error);
      else this.report(error);
    }
  }

  report(error: unknown): void {
    if (this.#parent) this.#parent.report(error);
    else if (this.events.listenerCount('error') > 0) this.emit('error', error);
    else this.#warn(error);
  }

  /** The plan of the link that `status` speaks of. */
  protected mainPlan(): LinkPlan {
    return {
      onSocketOpen: () => this.emit('connect'),
      onReady: () => this.becomeReady(),
      onDown: (cause) => this.becomeUnready(cause),
      onGiveUp: (error) => this.giveUp(error),
    };
  }

  /** The plan of a link beside the main one: its troubles are errors, but leave `status` alone. */
  sidePlan(): LinkPlan {
    return {
      onReady: () => (this.#warned = false),
      onDown: (cause) => {
        this.#outages++;
        if (cause) this.report(cause);
      },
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
    this.#outages++;
    if (this.#transition('reconnecting')) this.#warned = false;
    if (cause) this.report(cause);
    if (this.status === 'connecting' || this.status === 'reconnecting') this.emit('reconnecting');
  }

  /** Closes the client because it cannot connect. */
  protected giveUp(error: Error): void {
    // A caller of `connect()` hears of it anyway, and needs no warning.
    const quiet = this.#connecting.length > 0 && this.events.listenerCount('error') === 0;
    this.#finish(error, quiet ? ignore : () => this.report(error));
  }

  #pass(request: Request): void {
    const target = this.#targets.size > 0 ? this.#targets.get(request) : undefined;
    if (target === undefined) this.route(request);
    else target.dispatch(request);
  }

  /** The user has changed a setting. */
  protected followState(): void {
    if (this.#parent === undefined) this.cache?.invalidate(null);
    for (const link of this.#links) link.followUser();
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
    this.#outages++;
    this.#limit.clear();
    const toError = (mayHaveRun: boolean): Error =>
      error ? ClientOfflineError.from(error, mayHaveRun) : new DisconnectsClientError(mayHaveRun);
    this.barrier.rejectHeld(toError);
    for (const action of this.#onClosed.splice(0)) action(toError);
    for (const link of this.#links) link.destroy(toError);
    // The settings outlive closing, and a WATCH stays lost. A bare MULTI ends if the user closes.
    if (this.state.multi && !error) this.barrier.state = this.state.lasting;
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

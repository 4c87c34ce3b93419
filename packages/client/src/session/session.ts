import type { Subscriptions } from '@keyrail/pubsub';
import type { Backend, BackendHost, Equipment } from '../backend/backend';
import type { Cache } from '../cache/cache';
import {
  ClientClosedError,
  ClientOfflineError,
  DisconnectsClientError,
  invalidArgument,
  missingFeature,
} from '../errors';
import type { Outage } from '../events/catalogue';
import { Events } from '../events/events';
import { Barrier } from '../link/barrier';
import { disconnects, type Link } from '../link/link';
import { endGauges } from '../link/memory-limit';
import { combine, type Policy } from '../link/policy';
import type { Settings } from '../options/settings';
import { ConnectionState } from '../request/connection-state';
import type { Dispatcher, Line, Target } from '../request/dispatcher';
import { endTimeouts } from '../request/guard';
import { PendingCount } from '../request/pending-count';
import { shared, type ErrorFactory, type Request } from '../request/request';
import { captureContext, type InContext } from '../runtime';
import { Alarm } from '../time/alarm';
import { Accounts } from '../wait/accounts';
import { Announcer } from './announcer';
import type { ClientSession, ClientStats, ClientStatus, Emitter } from './interface';
import { Statistics } from './statistics';

const SUCCESSORS: Record<ClientStatus, ClientStatus[]> = {
  closed: ['connecting'],
  connecting: ['ready', 'closing', 'closed'],
  ready: ['reconnecting', 'closing', 'closed'],
  reconnecting: ['ready', 'closing', 'closed'],
  closing: ['closed'],
};

export interface SessionEquipment extends Equipment {
  /** Sees to it that the session has the step for `exactlyOnce`. */
  readonly coverWrites: ((session: Session) => void) | undefined;
}

/** A caller of `connect()`. */
interface Waiter {
  readonly inContext: InContext;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * What a client has once, whatever its kind: the status, the barrier and the subscriptions. Where a
 * command goes is up to its backend, of which each `connect()` makes a new one.
 */
export class Session<Kind extends Backend = Backend> implements ClientSession, BackendHost {
  readonly settings: Settings;
  readonly cache: Cache | undefined;
  readonly Isolator: Equipment['Isolator'];
  readonly coverWrites: SessionEquipment['coverWrites'];
  readonly events = new Events();
  readonly announcer = new Announcer(this.events);
  readonly pending = new PendingCount();
  readonly links = new Set<Link>();
  readonly accounts: Accounts;
  status: ClientStatus = 'closed';
  /** That of the latest `connect()`. It stays after closing, for those who ask where that led. */
  backend: Kind | undefined;
  policy: Policy = {};
  inContext: InContext = (action) => action();
  keepsAlive = true;
  readyCount = 0;
  /** Made on first use, and dropped at closing. */
  subscriptions: Subscriptions | undefined;
  /** While it is set, requests wait there, ahead of the barrier. */
  entrance: (Line & { readonly requests: Iterable<Request> }) | undefined;

  readonly #createBackend: (host: BackendHost) => Kind;
  readonly #statistics = new Statistics(this);
  readonly #barrier: Barrier;
  /** What features have put between the barrier and the backend, the nearest to the backend first. */
  readonly #steps: Line[] = [];
  readonly #exit: Dispatcher = {
    dispatch: (request) => this.#deliver(request),
    dispatchAll: (requests) => this.backend!.dispatchAll(requests),
  };
  #parent: Session | undefined;
  /** The open sessions that work on this one's connections. */
  readonly #branches = new Set<Session>();
  /** The unsettled commands that `close()` does not wait for, wherever they are. */
  readonly #blocking = new Set<Request>();
  /** Where requests from `dispatchTo` go. */
  readonly #targets = new Map<Request, Target>();
  readonly #connecting: Waiter[] = [];
  /** Those who called `connect()` while the client was closing. */
  readonly #reopening: Waiter[] = [];
  /** What has to happen when the client closes. */
  #onClosed: (() => void)[] = [];
  /** The limit on connecting, or on closing. */
  #limit: Alarm | undefined;

  constructor(
    settings: Settings,
    { cache, Isolator, inquire, coverWrites }: SessionEquipment,
    createBackend: (host: BackendHost) => Kind,
  ) {
    this.settings = settings;
    this.cache = cache;
    this.Isolator = Isolator;
    this.accounts = new Accounts(this.pending, inquire);
    this.coverWrites = coverWrites;
    // A branch shares the cache, which goes on serving the session that it came with.
    if (cache && !cache.events) this.adopt(cache.serve(this.events, settings));
    this.#createBackend = createBackend;

    this.#barrier = new Barrier(settings, ConnectionState.from(settings), this.#exit, {
      isolates: () => !this.backend?.isDedicated,
      tolerates: (args, refusal) => this.policy.tolerates?.(args, refusal) ?? false,
      onChange: () => this.#followState(),
    });
    this.events.on('backend:ready', () => this.#becomeReady());
    this.events.on('backend:down', (outage) => this.#becomeUnready(outage));
    this.events.on('backend:end', ({ cause }) => this.#finish(cause, true));
  }

  get client(): Emitter {
    return this.announcer.client;
  }

  /** The session on whose connections it works. */
  get parent(): Session | undefined {
    return this.#parent;
  }

  /** The state that the user has asked for, as far as the server has confirmed it. */
  get state(): ConnectionState {
    return this.#barrier.state;
  }

  set state(state: ConnectionState) {
    this.#barrier.state = state;
  }

  /** A session that works on this one's connections, as a task's or a cluster node's does. */
  branch<Own extends Backend>(
    createBackend: (host: BackendHost) => Own,
    settings = this.settings,
  ): Session<Own> {
    const branch = new Session(settings, this, createBackend);
    branch.#parent = this;
    branch.announcer.parent = this.events;
    branch.inContext = this.inContext;
    branch.keepsAlive = this.keepsAlive;
    branch.policy = this.policy;
    branch.state = this.state;
    return branch;
  }

  /** Adds to the policy of the links that are opened from now on. */
  adopt(policy: Policy): void {
    this.policy = combine(this.policy, policy);
  }

  /**
   * Puts a step between the barrier and the backend, where every request passes it. Returns the
   * function that takes it out again, for which it must hold no request.
   */
  interpose(createStep: (next: Dispatcher) => Line): () => void {
    const steps = this.#steps;
    const next = (): Dispatcher => steps[steps.indexOf(step) - 1] ?? this.#exit;
    const step: Line = this.inContext(() =>
      createStep({
        dispatch: (request) => next().dispatch(request),
        dispatchAll: (requests) => next().dispatchAll(requests),
      }),
    );
    steps.push((this.#barrier.next = step));
    return () => {
      if (steps.includes(step)) steps.splice(steps.indexOf(step), 1);
      this.#barrier.next = steps.at(-1) ?? this.#exit;
    };
  }

  dispatch(request: Request): void {
    if (request.call.exactlyOnce) this.#prepareToCover(request);
    const { needsOneConnection, verb } = request.effects;
    if (needsOneConnection && this.backend?.hasManyConnections)
      request.reject(invalidArgument(`${verb} needs one connection. Use execute(fn)`));
    else (this.entrance ?? this.#barrier).dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (requests[0]?.call.exactlyOnce)
      for (const request of requests) this.#prepareToCover(request);
    // A pipeline that holds a WATCH or a bare MULTI is a lease in itself.
    if (this.backend?.hasManyConnections && requests.some((it) => it.effects.needsOneConnection)) {
      const call = { ...requests[0].call, isolated: true };
      for (const request of requests) request.call = call;
    }
    (this.entrance ?? this.#barrier).dispatchAll(requests);
  }

  dispatchTo(target: Target, request: Request): void {
    if (request.call.exactlyOnce) this.#prepareToCover(request);
    this.#targets.set(request, target);
    request.whenSettled(() => this.#targets.delete(request));
    (this.entrance ?? this.#barrier).dispatch(request);
  }

  /** Rejects the commands and the subscriptions that are not written yet. */
  rejectUnsent(toError: ErrorFactory): void {
    const toSharedError = shared(toError);
    this.#barrier.rejectHeld(toSharedError);
    const lines = [...this.links, this.backend, ...this.#steps, this.entrance];
    for (const request of lines.flatMap((line) => line?.recall() ?? []))
      request.cancel(toSharedError);
  }

  refusal(): Error | undefined {
    if (this.entrance) return undefined;
    if (this.status === 'closed' || this.status === 'closing')
      return new ClientClosedError(this.backend === undefined);
    return this.status === 'ready' || this.settings.offlineQueue
      ? undefined
      : new ClientOfflineError();
  }

  connect(): Promise<void> {
    const inContext = this.#parent?.inContext ?? captureContext();
    return new Promise((resolve, reject) => this.#connect({ inContext, resolve, reject }));
  }

  close(timeout: number): Promise<void> {
    this.#cancelReopening();
    return new Promise((resolve) => {
      if (this.status === 'closed') return resolve();
      this.whenClosed(resolve);
      if (!this.#transition('closing')) return;
      this.#setLimit(timeout, () => this.#finish());
      for (const request of this.#blocking) request.cancel(disconnects);
      const { backend } = this;
      void this.pending.below(1).then(() => {
        if (this.backend === backend) this.#finish();
      });
    });
  }

  destroy(): void {
    this.#cancelReopening();
    this.#finish();
  }

  whenClosed(action: () => void): void {
    this.#onClosed.push(action);
  }

  keepAlive(keepsAlive: boolean): void {
    this.keepsAlive = keepsAlive;
    for (const holder of [...this.links, ...this.#branches]) holder.keepAlive(keepsAlive);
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
    return this.#statistics.read();
  }

  /** Tells of a failure that belongs to no command. */
  report(error: unknown): void {
    this.events.emit('error', { error });
  }

  #prepareToCover(request: Request): void {
    if (this.coverWrites) this.coverWrites(this);
    else request.reject(missingFeature('exactlyOnce', 'exactlyOnce'));
  }

  #deliver(request: Request): void {
    const target = this.#targets.size > 0 ? this.#targets.get(request) : undefined;
    (target ?? this.backend!).dispatch(request);
  }

  /** The user has changed a setting. */
  #followState(): void {
    if (this.#parent === undefined) this.cache?.invalidate(null);
    for (const link of this.links) link.followUser();
    this.events.emit('session:state', undefined);
  }

  #connect(waiter: Waiter): void {
    if (this.status === 'ready') return waiter.resolve();
    if (this.status === 'closing') return void this.#reopening.push(waiter);
    const { reconnectStrategy, offlineTimeout } = this.settings;
    const isPaced = reconnectStrategy !== undefined || this.policy.persists;
    if (this.#connecting.push(waiter) === 1 && !isPaced)
      this.#setLimit(offlineTimeout, () => this.#stopWaiting());
    if (!this.#transition('connecting')) return;
    this.inContext = waiter.inContext;
    if (this.#parent) this.#parent.#branches.add(this);
    this.inContext(() => (this.backend = this.#createBackend(this)).open());
  }

  #becomeReady(): void {
    const isFirst = this.status === 'connecting';
    if (this.status !== 'closing') this.#limit?.clear();
    for (const waiter of this.#connecting.splice(0)) waiter.resolve();
    if (!this.#transition('ready')) return;
    this.readyCount++;
    this.events.emit('session:ready', { isFirst });
  }

  #becomeUnready(outage: Outage): void {
    this.#transition('reconnecting');
    if (outage.cause) this.report(outage.cause);
    if (this.status === 'connecting' || this.status === 'reconnecting')
      this.events.emit('session:reconnecting', outage);
  }

  /** `connect()` has waited long enough. A client that has been ready goes on trying. */
  #stopWaiting(): void {
    const error = this.backend!.offlineError();
    if (this.status === 'connecting') this.#finish(error);
    else for (const waiter of this.#connecting.splice(0)) waiter.reject(error);
  }

  /** Releases every socket and timer. Listeners hear of it last, so they may connect again. */
  #finish(cause?: Error, isReported = false): void {
    if (!this.#transition('closed')) return;
    this.#limit?.clear();
    if (this.#parent) this.#parent.#branches.delete(this);
    const toError: ErrorFactory = cause
      ? (ran) => ClientOfflineError.from(cause, ran)
      : disconnects;
    this.#barrier.rejectHeld(toError);
    const toSharedError = shared(toError);
    for (const request of [...this.#steps, this.entrance].flatMap((line) => line?.recall() ?? []))
      request.cancel(toSharedError);
    this.backend!.close(toError);
    endTimeouts(this.pending);
    for (const action of this.#onClosed.splice(0)) action();
    // Their subscriptions have ended with this session's links.
    for (const branch of this.#branches) if (branch.subscriptions) branch.destroy();
    for (const link of this.links) link.destroy(toError);
    endGauges();
    // The settings outlive closing, and a WATCH stays lost. A bare MULTI ends if the user closes.
    if (this.state.multi && !cause) this.state = this.state.lasting;
    this.subscriptions?.clear(cause);
    this.subscriptions = undefined;
    const isAwaited = this.#connecting.length > 0;
    for (const waiter of this.#connecting.splice(0)) waiter.reject(cause ?? toError(false));

    const reopening = this.#reopening.splice(0);
    if (isReported) this.events.emit('error', { error: cause, isAwaited });
    this.events.emit('session:end', { cause });
    for (const waiter of reopening) this.#connect(waiter);
  }

  /** The one place where `status` changes. Returns whether it could. */
  #transition(status: ClientStatus): boolean {
    if (!SUCCESSORS[this.status].includes(status)) return false;
    this.status = status;
    this.events.emit('session:status', { status });
    return true;
  }

  #setLimit(delay: number, action: () => void): void {
    this.#limit?.clear();
    this.#limit = new Alarm(action);
    this.#limit.ringIn(delay);
  }

  #cancelReopening(): void {
    for (const waiter of this.#reopening.splice(0)) waiter.reject(new DisconnectsClientError());
  }
}

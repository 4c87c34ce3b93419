import type { CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { isHopeless } from '../connection/handshake';
import { ClientOfflineError, DisconnectsClientError, ErrorReply, TimeoutError } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import type { Address } from '../options/types';
import { DEFAULT_CALL } from '../request/call-settings';
import { userOf, type ConnectionState } from '../request/connection-state';
import type { Dispatcher } from '../request/dispatcher';
import { INTERNAL, toOperation } from '../request/operation';
import { wasTurnedAway } from '../request/refusal';
import { Request, shared, type ErrorFactory } from '../request/request';
import { lacksSource, withSource } from '../request/script';
import { traceSecondTry } from '../request/tracing';
import { AS_STRINGS, type Decoding } from '../resp/decoding';
import { Alarm, now } from '../time/alarm';
import { Dialer, type DialerOwner } from './dialer';
import { Flusher, type FlusherOwner } from './flusher';
import type { LinkPlan, Receiver } from './link-types';
import { makeRoom } from './queue-limit';
import { recordError, recordReply } from './reconcile';
import { toLoss, triage } from './recovery';
import { WaitingQueue } from './waiting-queue';

/** How long a connection that is being replaced gets to answer what is in flight. */
const RETIREMENT_GRACE = 1000;
const RECEIVER_PING_INTERVAL = 30_000;
/** A provider's credentials are no setting: each connection asks for its own. */
const RENEW = toOperation('auth', { effects: { verb: 'AUTH', sets: [], isBarrier: true } });

export const disconnects: ErrorFactory = (mayHaveRun) => new DisconnectsClientError(mayHaveRun);

function createPing(onOutcome: (outcome: unknown) => void): Request {
  return new Request(INTERNAL, ['PING'], DEFAULT_CALL).start(onOutcome, onOutcome);
}

/** What every link of one client shares. */
export interface LinkHost {
  readonly state: ConnectionState;
  readonly keepsAlive: boolean;
  readonly cache: { invalidate(keys: readonly unknown[] | null): void } | undefined;
  reconnects: number;
  addLink(link: Link): void;
  removeLink(link: Link): void;
  report(error: unknown): void;
}

/**
 * A connection that lasts: a queue of commands, and one `Connection` after another to write them
 * to. It connects when it is made, and is not used again once it is destroyed.
 */
export class Link implements Dispatcher, DialerOwner, FlusherOwner {
  plan: LinkPlan;
  /** Called whenever replies have been read, or the connection is lost. */
  onActivity: (() => void) | undefined;

  readonly #host: LinkHost;
  readonly #settings: Settings;
  readonly #waiting: WaitingQueue;
  readonly #flusher: Flusher;
  readonly #dialer: Dialer;
  readonly #retirement = new Alarm(() => this.#retire());
  #receiver: Receiver | undefined;
  /** The connection, while it is ready. */
  #connection: Connection | undefined;
  #wasReady = false;
  /** The newest AUTH for the live connection. It ends with that: the next asks for a newer one. */
  #renewal: Request | undefined;

  /** Set while the connection is being replaced, which means that nothing more is written to it. */
  #retiredFor: Error | undefined;
  #lastRetired = -Infinity;
  /** Requests that a loading server turned away. They are first in line on the next connection. */
  #turnedAway: Request[] = [];
  /** Set once the link is destroyed. */
  #toFinalError: ErrorFactory | undefined;

  constructor(host: LinkHost, settings: Settings, plan: LinkPlan) {
    this.#host = host;
    this.#settings = settings;
    this.plan = plan;
    this.#waiting = new WaitingQueue(settings.offlineTimeout, this.offlineError);
    this.#flusher = new Flusher(this, this.#waiting, settings.tracking);
    this.#dialer = new Dialer(this, settings, plan.resolver);
    host.addLink(this);
    this.#dialer.dial();
  }

  get isReady(): boolean {
    return this.#connection !== undefined;
  }

  /** Whether it has lost a connection, or failed to make one, and has none yet. */
  get isDown(): boolean {
    return this.#dialer.cause !== undefined;
  }

  get isDestroyed(): boolean {
    return this.#toFinalError !== undefined;
  }

  get isInMulti(): boolean {
    return this.#connection?.state.multi !== undefined;
  }

  get address(): Address {
    return this.#dialer.connection!.address;
  }

  get waiting(): number {
    return this.#waiting.requests.length + this.#turnedAway.length;
  }

  get inFlight(): number {
    return this.#connection?.inFlight.length ?? 0;
  }

  /** For how many ms a reply has been overdue. */
  get overdue(): number {
    return this.#connection?.overdue ?? 0;
  }

  readonly offlineError: ErrorFactory = (mayHaveRun) =>
    new ClientOfflineError(showAddress(this.address), this.#dialer.cause, mayHaveRun);

  dispatch(request: Request): void {
    if (!this.#admit(request)) return;
    // A change of state stays behind what was called before it.
    this.#waiting.add(request, request.call.asap && !request.isBarrier);
    this.#flusher.notify(request.call.pending.count);
  }

  dispatchAll(requests: readonly Request[]): void {
    const first = requests[0]?.call.asap && !requests.some((request) => request.isBarrier);
    for (const request of first ? requests.toReversed() : requests)
      if (this.#admit(request)) this.#waiting.add(request, first);
    this.#flusher.notify(requests[0]?.call.pending.count ?? 0);
  }

  /** Makes it a subscriber's link or a stream's, for good. */
  attach(receiver: Receiver): void {
    this.#receiver = receiver;
    if (this.#connection) this.#prepareForPushes(this.#connection);
    this.followUser();
  }

  /** A link with a receiver gets no command that would bring it up to date, so it follows now. */
  followUser(): void {
    const connection = this.#connection;
    const auth = this.state.settings.get('user');
    // RESET, which has no arguments, concerns the connections for commands only.
    if (!this.#receiver || !connection || !auth?.[1] || connection.state.has(['user', auth]))
      return;
    connection.state = connection.state.with([['user', auth]]);
    if (this.#canAuthenticate) this.authenticate(auth).catch(this.report);
    else if (userOf(auth) !== this.#dialer.user) this.reconnect(new Error('The user has changed'));
  }

  /** Moves to a new connection, once this one has answered what is in flight. */
  reconnect(reason: Error): void {
    if (this.#retiredFor || this.#toFinalError) return;
    if (this.#dialer.connection!.closed) return this.#dialer.dialIn(0);
    this.#retiredFor = reason;
    this.#flusher.writeTo(undefined);
    this.#retirement.ringIn(this.inFlight > 0 ? RETIREMENT_GRACE : 0);
  }

  /** Rejects the commands that are not written yet. */
  failWaiting(toError: ErrorFactory): void {
    for (const request of [...this.#turnedAway.splice(0), ...this.#waiting.requests])
      request.cancel(toError);
  }

  destroy(toError = disconnects): void {
    if (this.#toFinalError) return;
    this.#toFinalError = shared(toError);
    this.#host.removeLink(this);
    const connection = this.#dialer.connection!;
    if (connection.closed) this.#onDestroyed([]);
    else connection.close(toError(false));
  }

  keepAlive(keepsAlive: boolean): void {
    this.#dialer.keepAlive(keepsAlive);
  }

  /** Returns whether the request may join the queue. If not, it has been dealt with. */
  #admit(request: Request): boolean {
    if (request.settled) return false;
    if (this.#connection === undefined) {
      const failsFast = this.isDown && !this.#settings.offlineQueue;
      const toError = this.#toFinalError ?? (failsFast ? this.offlineError : undefined);
      if (toError) {
        request.fail(toError(request.sends > 0));
        return false;
      }
      this.#dialer.carryOn();
    }
    if (request.operation.blockFor !== undefined) request.whenSettled(this.#dropAbandoned);
    return makeRoom(this.#waiting.requests, this.waiting + this.inFlight, request, this.#settings);
  }

  /**
   * A blocked command that its caller has left would take an element, and hold up all behind it.
   * Only the connection's end takes it off the server.
   */
  readonly #dropAbandoned = (): void => {
    const first = this.#connection?.inFlight.first;
    if (!first?.settled || !first.blocks) return;
    this.#connection!.close((this.#retiredFor = new Error('A blocked command was abandoned')));
  };

  #retire(): void {
    this.#dialer.connection!.close(this.#retiredFor);
  }

  #prepareForPushes(connection: Connection): void {
    connection.decoder.arraysArePushes = !!this.#receiver?.onPush && !connection.state.usesResp3;
  }

  /** A RESP2 subscriber may not AUTH, and MONITOR's lines would be taken for the reply. */
  get #canAuthenticate(): boolean {
    return (
      !!this.#connection && !this.#connection.decoder.arraysArePushes && !this.#receiver?.onLine
    );
  }

  /** A renewal goes ahead of the queue, but never into a bare MULTI. */
  #queueRenewal(): void {
    const renewal = this.#renewal;
    if (!renewal || renewal.queue || renewal.settled) return;
    if (this.isInMulti || this.#flusher.isHeldUp) return;
    this.#waiting.add(renewal, true);
    this.#flusher.flushSoon();
  }

  // What follows is how the dialer, the flusher and the connection see the link.

  get ownLogin(): CommandArguments {
    return this.#dialer.ownLogin;
  }

  /** The state for a new connection. */
  get state(): ConnectionState {
    return this.plan.state ?? this.#waiting.first?.state ?? this.#host.state;
  }

  get keepsAlive(): boolean {
    return this.#host.keepsAlive;
  }

  get pingInterval(): number {
    const { pingInterval, stallTimeout, tracking } = this.#settings;
    const listens = tracking || this.#receiver?.onPush;
    // A PING could not be told from the lines of MONITOR.
    if (this.#connection === undefined || this.#receiver?.onLine) return Infinity;
    return pingInterval ?? (listens ? Math.min(RECEIVER_PING_INTERVAL, stallTimeout) : Infinity);
  }

  readonly report = (error: unknown): void => this.#host.report(error);

  readonly authenticate = async (auth: CommandArguments): Promise<unknown> => {
    // Without a connection there is nothing to do: the next gets the newest credentials anyway.
    if (!this.#canAuthenticate) return;
    if (!this.#renewal?.written) this.#renewal?.cancel(disconnects);
    this.#renewal = new Request(RENEW, auth, DEFAULT_CALL);
    const answered = this.#renewal.promise();
    this.#queueRenewal();
    return answered.catch((error: unknown) => {
      if (error instanceof ErrorReply) throw error;
    });
  };

  onSocketOpen(): void {
    this.plan.onSocketOpen?.();
  }

  async restore(connection: Connection): Promise<void> {
    this.#prepareForPushes(connection);
    await this.#receiver?.restore(connection);
  }

  onReady(connection: Connection): void {
    // It was told to move on while it was still being set up.
    if (this.#retiredFor) return this.#retire();
    if (this.#wasReady) this.#host.reconnects++;
    this.#wasReady = true;
    this.#connection = connection;
    this.#flusher.writeTo(connection);
    this.#prepareForPushes(connection);
    this.#waiting.goOnline();
    connection.watchHealth();
    this.followUser();
    this.#flusher.flush();
    if (!connection.closed) this.plan.onReady?.();
  }

  pushDecoding(): Decoding {
    return this.#receiver?.pushDecoding?.() ?? AS_STRINGS;
  }

  onPush(type: string, frame: unknown[]): void {
    if (type === 'invalidate') this.#host.cache?.invalidate(frame[1] as unknown[] | null);
    this.#receiver?.onPush?.(type, frame);
  }

  onStrayReply(reply: unknown): boolean {
    this.#receiver?.onLine?.(String(reply));
    return this.#receiver?.onLine !== undefined;
  }

  onStateReply(connection: Connection, request: Request, reply: unknown): void {
    const { settings } = connection.state;
    recordReply(connection, request, reply);
    if (connection.state.settings !== settings) this.#dropCache();
    if (request.effects.endsConnection) this.reconnect(new Error('QUIT was sent'));
    // The server took no setting before this `auth()`. If it refuses one now, the user should hear.
    if (this.#dialer.isIncomplete && request.effects.needs === 'nothing' && request.state) {
      this.#dialer.isIncomplete = false;
      const ping = createPing((error) => error instanceof ErrorReply && this.report(error));
      ping.state = request.state;
      this.#waiting.add(ping, false);
    }
  }

  onErrorReply(connection: Connection, request: Request, error: Error): void {
    if (connection !== this.#connection) return request.fail(error);
    recordError(connection, request);
    // A transaction whose parts ran bare has left the connection in a state that nobody knows.
    if (request.isBarrier && 'mayHaveRun' in error) this.reconnect(error);
    if (!wasTurnedAway(error, request.args)) return this.#fail(request, error);
    request.sends--;
    if (request.settled) return;
    if (error.code === 'NOSCRIPT' && lacksSource(request)) {
      // A change of state waits for this reply, so the connection is still as the script needs it.
      request.args = withSource(request);
      traceSecondTry(request, error);
      connection.dispatch(request);
    } else if (error.code === 'LOADING' && this.#settings.standalone && !this.isInMulti) {
      this.#turnedAway.push(request);
      this.reconnect(error);
    } else {
      this.#fail(request, error);
    }
  }

  onPause(): void {
    this.#dropCache();
  }

  onProgress(): void {
    if (this.#retiredFor && this.inFlight === 0) return this.#retire();
    this.#dropAbandoned();
    this.#queueRenewal();
    if (this.#waiting.first !== undefined) this.#flusher.flushSoon();
    this.onActivity?.();
  }

  onIdle(): void {
    this.#flusher.flush();
  }

  /** Commands wait for its answer no longer than they would for a new connection. */
  createProbe(connection: Connection): Request {
    const { connectTimeout } = this.#settings;
    const limit = new Alarm(() => {
      if (this.waiting === 0) limit.ringIn(connectTimeout);
      else connection.close(new TimeoutError(`No reply to PING within ${connectTimeout} ms`));
    });
    limit.ringIn(connectTimeout);
    return createPing(() => limit.clear());
  }

  onClose(cause: unknown, unanswered: Request[]): void {
    const wasReady = this.#connection !== undefined;
    const planned = cause === this.#retiredFor;
    this.#connection = this.#retiredFor = undefined;
    this.#flusher.writeTo(undefined);
    this.#retirement.clear();
    this.#renewal?.cancel(disconnects);
    if (wasReady) this.#dropCache();
    if (this.#toFinalError) return this.#onDestroyed(unanswered);

    this.#dialer.hangUp(cause);
    this.#recover(cause, unanswered, wasReady);
    this.onActivity?.();
    if (this.#toFinalError) return;

    const next = planned ? this.#plannedDelay() : this.#delayAfter(cause as Error);
    if (this.#toFinalError) return;
    if (typeof next === 'number') {
      this.#dialer.dialIn(next);
      this.plan.onDown?.(planned ? undefined : cause);
    } else {
      this.destroy(
        (mayHaveRun) => new ClientOfflineError(showAddress(this.address), next, mayHaveRun),
      );
      this.plan.onGiveUp?.(next);
    }
  }

  #fail(request: Request, error: Error): void {
    const { code } = error as ErrorReply;
    if (this.#settings.standalone) {
      // The name may stand for another server by now. But the user may also have chosen a replica.
      if (code === 'READONLY' && now() - this.#lastRetired > 1000) this.reconnect(error);
      if (code === 'MOVED') error.message += ' (this is a cluster node: use createCluster)';
    }
    request.fail(error);
  }

  /** Decides the fate of each command that a lost connection leaves unanswered. */
  #recover(cause: unknown, unanswered: Request[], wasReady: boolean): void {
    const { offlineQueue } = this.#settings;
    const [again, lost] = wasReady && offlineQueue ? triage(unanswered, cause) : [[], unanswered];
    if (wasReady) this.#waiting.goOffline([...this.#turnedAway.splice(0), ...again]);
    if (!offlineQueue) this.#waiting.fail(this.offlineError);
    const loss = lost.length > 0 ? toLoss(cause) : undefined;
    for (const request of lost) request.fail(loss!);
  }

  /** The ms until the next attempt, or why to give up. */
  #delayAfter(cause: Error): number | Error {
    const hopeless = this.plan.impatient && !this.#wasReady && isHopeless(cause);
    return hopeless ? cause : this.#dialer.nextDelay(cause);
  }

  #plannedDelay(): number {
    const delay = now() - this.#lastRetired < 1000 ? 100 : 0;
    this.#lastRetired = now();
    return delay;
  }

  #onDestroyed(unanswered: Request[]): void {
    const toError = this.#toFinalError!;
    this.#dialer.hangUp(toError(false));
    for (const request of [...this.#turnedAway.splice(0), ...unanswered]) {
      request.fail(toError(request.sends > 0));
    }
    this.#waiting.fail(toError);
    this.#waiting.goOnline();
    this.onActivity?.();
  }

  /** A connection that is lost, paused or changed may miss invalidations of what it has read. */
  #dropCache(): void {
    if (this.#settings.tracking) this.#host.cache?.invalidate(null);
  }
}

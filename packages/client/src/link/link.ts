import type { CommandArguments } from '@keyrail/commands';
import { DEFAULT_CALL } from '../request/call-settings';
import type { Dispatcher } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { Request, shared, type ErrorFactory } from '../request/request';
import { ClientOfflineError, DisconnectsClientError, ErrorReply, QueueFullError } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import type { Address } from '../options/types';
import { AS_STRINGS, type Decoding } from '../resp/decoding';
import { Alarm, now } from '../time/alarm';
import type { Connection } from '../connection/connection';
import { Dialer, type DialerOwner } from './dialer';
import { Flusher } from './flusher';
import { hasCode, isHopeless, isLoading } from '../connection/handshake';
import type { LinkHost, LinkPlan, Receiver, SessionHolder } from './link-types';
import { toLoss, triage } from './recovery';
import type { Session } from '../connection/session';
import { SessionTracker } from './session-tracker';
import { WaitingQueue } from './waiting-queue';

/** How long a connection that is being replaced gets to answer what is in flight. */
const RETIREMENT_GRACE = 1000;
const RECEIVER_PING_INTERVAL = 30_000;
const RENEW = toOperation('auth', { session: true });

export const disconnects: ErrorFactory = (mayHaveRun) => new DisconnectsClientError(mayHaveRun);

/**
 * A connection that lasts: a queue of commands, and one `Connection` after another to write them
 * to. It connects when it is made, and is not used again once it is destroyed.
 */
export class Link implements Dispatcher, DialerOwner {
  readonly tracker: SessionTracker;
  /** Called whenever replies have been read, or the connection is lost. */
  onActivity: (() => void) | undefined;

  readonly #host: LinkHost;
  readonly #settings: Settings;
  readonly #plan: LinkPlan;
  readonly #waiting: WaitingQueue;
  readonly #flusher: Flusher;
  readonly #dialer: Dialer;
  readonly #retirement = new Alarm(() => this.#dialer.connection!.close(this.#retiredFor));
  /** A provider's AUTH commands. They end with their connection: the next asks for newer ones. */
  readonly #renewals = new Set<Request>();
  #receiver: Receiver | undefined;
  /** The connection, while it is ready. */
  #connection: Connection | undefined;
  #wasReady = false;

  /** Set while the connection is being replaced, which means that nothing more is written to it. */
  #retiredFor: Error | undefined;
  #lastRetired = -Infinity;
  /** Requests that a loading server turned away. They are first in line on the next connection. */
  #turnedAway: Request[] = [];
  /** Set once the link is destroyed. */
  #toFinalError: ErrorFactory | undefined;

  constructor(host: LinkHost, settings: Settings, holder: SessionHolder, plan: LinkPlan) {
    this.#host = host;
    this.#settings = settings;
    this.#plan = plan;
    this.tracker = new SessionTracker(holder);
    this.#waiting = new WaitingQueue(settings.offlineTimeout, this.offlineError);
    this.#flusher = new Flusher(this.#waiting, this.tracker);
    this.#dialer = new Dialer(this, settings, plan.resolver);
    host.links.add(this);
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
    if (this.#connection === undefined || this.#host.status === 'closing') {
      const toError = this.#refusal(request);
      if (toError) return request.fail(toError(request.sends > 0));
    }
    if (this.waiting + this.inFlight >= this.#settings.maxQueueLength && !this.#makeRoom(request))
      return;
    this.#waiting.add(request, request.call.asap);
    if (request.operation.session) {
      for (const args of this.tracker.queue(request)) this.#waiting.post(args, this.report);
    }
    this.#flusher.notify(request.call.pending.count);
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests) this.dispatch(request);
  }

  attach(receiver: Receiver): void {
    this.#receiver = receiver;
    if (this.#connection) this.#prepareForPushes(this.#connection);
  }

  /** Moves to a new connection, once this one has answered what is in flight. */
  reconnect(reason: Error): void {
    if (this.#retiredFor || this.#toFinalError) return;
    if (this.#dialer.connection!.closed) return this.#dialer.dialIn(0);
    this.#retiredFor = reason;
    this.#flusher.connection = undefined;
    this.#retirement.ringIn(this.inFlight > 0 ? RETIREMENT_GRACE : 0);
  }

  /** If the request is in flight, moves to a new connection now. Only that unblocks the server. */
  abandon(request: Request): void {
    if (!request.list || request.list !== this.#connection?.inFlight) return;
    this.#connection.close((this.#retiredFor = new Error('A blocked command was abandoned')));
  }

  /** Rejects the commands that could block, so that closing need not wait for them. */
  unblock(): void {
    const toError = shared(disconnects);
    for (const request of [...this.#waiting.requests]) if (request.blocks) request.cancel(toError);
    // Only the connection's end takes a blocked command off the server.
    if (this.#connection?.inFlight.head?.value.blocks) this.destroy();
  }

  destroy(toError = disconnects): void {
    if (this.#toFinalError) return;
    this.#toFinalError = shared(toError);
    this.#host.links.delete(this);
    const connection = this.#dialer.connection!;
    if (connection.closed) this.#onDestroyed([]);
    else connection.close(toError(false));
  }

  keepAlive(keepsAlive: boolean): void {
    this.#dialer.keepAlive(keepsAlive);
  }

  #refusal(request: Request): ErrorFactory | undefined {
    if (this.#toFinalError) return this.#toFinalError;
    if (this.#host.status === 'closing' && request.blocks) return disconnects;
    return this.isDown && !this.#settings.offlineQueue ? this.offlineError : undefined;
  }

  /** The queue is full. Returns whether the request may join it all the same. */
  #makeRoom(request: Request): boolean {
    // Others rely on a SELECT, an UNSUBSCRIBE or a part of a bare MULTI, so those always pass.
    const isReliedOn = ({ operation, precededBy }: Request): boolean =>
      operation.session ? !precededBy : Boolean(operation.confirmedBy ?? operation.isTrailingPing);
    if (isReliedOn(request) || this.tracker.inMulti) return true;
    const oldest = this.#settings.dropOldest && !this.tracker.active && this.#waiting.first;
    const victim = oldest && !isReliedOn(oldest) ? oldest : request;
    victim.cancel((mayHaveRun) => new QueueFullError('commandsQueueMaxLength', mayHaveRun));
    return victim !== request;
  }

  #prepareForPushes(connection: Connection): void {
    connection.decoder.arraysArePushes = !!this.#receiver?.onPush && !this.session.usesResp3;
  }

  // What follows is how the dialer and the connection see the link.

  get session(): Session {
    return this.tracker.session;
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
    // A new connection gets the newest credentials anyway, and a RESP2 subscriber may not AUTH.
    if (!this.#connection || this.#connection.decoder.arraysArePushes || this.#receiver?.onLine)
      return;
    await this.tracker.outsideMulti();
    const request = new Request(RENEW, auth, DEFAULT_CALL);
    const answered = request.promise();
    this.#renewals.add(request);
    this.dispatch(request);
    return answered
      .catch((error: unknown) => {
        if (error instanceof ErrorReply) throw error;
      })
      .finally(() => this.#renewals.delete(request));
  };

  onSocketOpen(): void {
    this.#plan.onSocketOpen?.();
  }

  async restore(connection: Connection): Promise<void> {
    this.#prepareForPushes(connection);
    await this.#receiver?.restore(connection);
  }

  onReady(connection: Connection, postponed: CommandArguments[]): void {
    // It was told to move on while it was still being set up.
    if (this.#retiredFor) return connection.close(this.#retiredFor);
    if (this.#wasReady) this.#host.reconnects++;
    this.#wasReady = true;
    this.#connection = this.#flusher.connection = connection;
    this.#prepareForPushes(connection);
    this.tracker.begin(postponed, this.#settings.tracking);
    this.#waiting.goOnline();
    connection.watchHealth();
    this.#flusher.flush();
    if (!connection.closed) this.#plan.onReady?.();
  }

  pushDecoding(): Decoding {
    return this.#receiver?.pushDecoding?.() ?? AS_STRINGS;
  }

  onPush(type: string, frame: unknown[]): void {
    if (type === 'invalidate') this.#host.cache?.invalidate(frame[1] as unknown[] | null);
    else this.#receiver?.onPush?.(type, frame);
  }

  onStrayReply(reply: unknown): boolean {
    this.#receiver?.onLine?.(String(reply));
    return this.#receiver?.onLine !== undefined;
  }

  onSessionReply(request: Request, reply: unknown): void {
    // A provider's credentials are no part of the session: each connection asks for its own.
    if (request.operation !== RENEW && this.tracker.apply(request, reply)) this.#dropCache();
  }

  onErrorReply(request: Request, error: Error): void {
    if (this.#settings.standalone && this.#connection) {
      if (isLoading(error) && this.tracker.canResend([request]) && !this.tracker.active) {
        request.sends--;
        this.#turnedAway.push(request);
        return this.reconnect(error);
      }
      // The name may stand for another server by now. But the user may also have chosen a replica.
      if (hasCode(error, 'READONLY') && now() - this.#lastRetired > 1000) this.reconnect(error);
      if (hasCode(error, 'MOVED')) error.message += ' (this is a cluster node: use createCluster)';
    }
    request.fail(error);
  }

  onProgress(): void {
    if (this.#retiredFor && this.inFlight === 0)
      return this.#dialer.connection!.close(this.#retiredFor);
    if (this.#host.status === 'closing' && this.#connection?.inFlight.head?.value.blocks)
      this.destroy();
    if (this.#waiting.first !== undefined) this.#flusher.flushSoon();
    this.onActivity?.();
  }

  onIdle(): void {
    if (this.tracker.inMulti) return this.#connection!.watchHealth();
    this.#waiting.post(['PING']);
    this.#flusher.flush();
  }

  onClose(cause: unknown, unanswered: Request[]): void {
    const wasReady = this.#connection !== undefined;
    const planned = cause === this.#retiredFor;
    this.#connection = this.#flusher.connection = this.#retiredFor = undefined;
    this.#retirement.clear();
    if (wasReady) this.#dropCache();
    if (this.#toFinalError) return this.#onDestroyed(unanswered);

    this.#dialer.hangUp(cause);
    for (const renewal of this.#renewals) renewal.cancel(disconnects);
    this.#recover(
      cause,
      unanswered.filter((it) => it.operation !== RENEW),
      wasReady,
    );
    this.onActivity?.();
    if (this.#toFinalError) return;

    const hopeless = this.#plan.impatient && !this.#wasReady && isHopeless(cause);
    const next = planned
      ? this.#plannedDelay()
      : hopeless
        ? (cause as Error)
        : this.#dialer.nextDelay(cause as Error);
    if (this.#toFinalError) return;
    if (typeof next === 'number') {
      this.#dialer.dialIn(next);
      this.#plan.onDown?.(planned ? undefined : cause);
    } else {
      this.destroy(
        (mayHaveRun) => new ClientOfflineError(showAddress(this.address), next, mayHaveRun),
      );
      this.#plan.onGiveUp?.(next);
    }
  }

  /** Decides the fate of each command that a lost connection leaves unanswered. */
  #recover(cause: unknown, unanswered: Request[], wasReady: boolean): void {
    const { offlineQueue } = this.#settings;
    const [again, lost] =
      wasReady && offlineQueue ? triage(unanswered, cause, this.tracker) : [[], unanswered];
    const misleading = wasReady && lost.some((request) => this.tracker.isLasting(request));
    if (wasReady) {
      this.tracker.lose(this.waiting > 0);
      this.#waiting.goOffline([...this.#turnedAway.splice(0), ...again]);
    }
    // What waits behind a lost SELECT or AUTH relies on it.
    if (misleading || !offlineQueue) this.#waiting.fail(this.offlineError);
    const loss = lost.length > 0 ? toLoss(cause) : undefined;
    for (const request of lost) request.fail(loss!);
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

  /** Invalidations are missed without a connection, and mean other keys in another database. */
  #dropCache(): void {
    if (this.#settings.tracking) this.#host.cache?.invalidate(null);
  }
}

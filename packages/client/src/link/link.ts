import type { CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { isHopeless } from '../connection/handshake';
import { ClientOfflineError, DisconnectsClientError } from '../errors';
import type { LinkEvent, Role } from '../events/catalogue';
import { Events } from '../events/events';
import { showAddress, type Settings } from '../options/settings';
import type { Address } from '../options/types';
import type { ConnectionState } from '../request/connection-state';
import type { Line } from '../request/dispatcher';
import { shared, type ErrorFactory, type Request } from '../request/request';
import { toLoss, triage } from '../request/resend';
import { AS_STRINGS, type Decoding } from '../resp/decoding';
import type { InContext } from '../runtime';
import { Alarm, now } from '../time/alarm';
import { Account } from '../wait/account';
import type { Accounts } from '../wait/accounts';
import type { Attempt } from './attempt';
import { Dialer, type DialerOwner } from './dialer';
import { Flusher, type FlusherOwner } from './flusher';
import { isLogin, Logins, type LoginsOwner } from './logins';
import { combine, type Policy } from './policy';
import { makeRoom } from './queue-limit';
import type { Receiver } from './receiver';
import { recordError, recordReply } from './reconcile';
import { Refusals, type RefusalsOwner } from './refusals';

import { TurnedAway } from './turned-away';
import { WaitingQueue } from './waiting-queue';
import { PROBE_AFTER, Watchdog, type WatchdogOwner } from './watchdog';

/** How long a connection that is being replaced gets to answer what is in flight. */
const RETIREMENT_GRACE = 1000;
const RECEIVER_PING_INTERVAL = 30_000;

export const disconnects: ErrorFactory = (mayHaveRun) => new DisconnectsClientError(mayHaveRun);

/** What every link of one client shares. */
export interface LinkHost {
  readonly events: Events;
  readonly policy: Policy;
  readonly state: ConnectionState;
  readonly keepsAlive: boolean;
  readonly cache: { invalidate(keys: readonly unknown[] | null): void } | undefined;
  /** What waits for the client to be ready, and so has reached no link yet. */
  readonly entrance?: { readonly requests: Iterable<Request> };
  /** Of the writes that a WAIT answers for. */
  readonly accounts: Accounts;
  /** Those that are not destroyed. */
  readonly links: Set<Link>;
  /** Runs an action in the async context of `connect()`, and not in that of whoever needs it. */
  readonly inContext: InContext;
}

export interface LinkPlan {
  readonly role: Role;
  readonly settings: Settings;
  /** The host's policy holds as well. */
  readonly policy?: Policy;
}

export function openLink(host: LinkHost, plan: LinkPlan): Link {
  return host.inContext(() => new Link(host, plan));
}

/**
 * A connection that lasts: a queue of commands, and one `Connection` after another to write them
 * to. It connects when it is made, and is not used again once it is destroyed.
 */
export class Link
  implements Line, DialerOwner, FlusherOwner, LoginsOwner, RefusalsOwner, WatchdogOwner
{
  role: Role;
  readonly events: Events;
  readonly settings: Settings;
  readonly policy: Policy;
  /** Whether what it reads may be cached, for which its connections ask for invalidations. */
  readonly feedsCache: boolean;
  receiver: Receiver | undefined;

  readonly #host: LinkHost;
  readonly #waiting: WaitingQueue;
  readonly #flusher: Flusher;
  readonly #logins: Logins;
  readonly #dialer: Dialer;
  readonly #watchdog: Watchdog;
  readonly #turnedAway = new TurnedAway(() => showAddress(this.address));
  readonly #refusals = new Refusals(this, this.#turnedAway);
  readonly #retirement = new Alarm(() => this.#retire());
  readonly #accounts: Accounts;
  /** The connection, while it is ready. */
  #connection: Connection | undefined;
  #account: Account | undefined;
  #wasReady = false;
  /** Set while the connection is being replaced, which means that nothing more is written to it. */
  #retiredFor: Error | undefined;
  #lastRetired = -Infinity;
  /** What the watchdog has found wrong with the last connection. */
  #diagnosis: Error | undefined;
  /** Set once the link is destroyed. */
  #toFinalError: ErrorFactory | undefined;
  #gaveUpFor: Error | undefined;

  constructor(host: LinkHost, { role, settings, policy = {} }: LinkPlan) {
    this.role = role;
    this.events = new Events(host.events);
    this.settings = settings;
    this.policy = combine(policy, host.policy);
    this.feedsCache = settings.tracking && (role === 'shared' || role === 'pooled');
    this.#host = host;
    this.#accounts = policy.accounts ?? host.accounts;
    this.#waiting = new WaitingQueue(settings.offlineTimeout, this.offlineError);
    this.#flusher = new Flusher(this, this.#waiting);
    this.#logins = new Logins(this, this.#waiting, this.#flusher);
    this.#dialer = new Dialer(this);
    this.#watchdog = new Watchdog(this, host);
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

  get isIdle(): boolean {
    return this.waiting + this.inFlight === 0;
  }

  get isInMulti(): boolean {
    return this.#connection?.state.multi !== undefined;
  }

  get address(): Address {
    // A policy may ask while the first attempt is being made.
    return this.#dialer.attempt?.connection.address ?? this.settings.address;
  }

  get waiting(): number {
    return this.#waiting.requests.length + this.#turnedAway.size;
  }

  get inFlight(): number {
    return this.#connection?.inFlight.length ?? 0;
  }

  get unanswered(): number {
    return this.waiting + this.inFlight;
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

  recall(): Request[] {
    return [...this.#turnedAway.takeAll(), ...this.#waiting.requests.takeAll()];
  }

  hold(holds: (request: Request) => boolean = () => true): () => void {
    return this.#flusher.hold(holds);
  }

  /** Has it receive what the server sends unasked, for good. */
  attach(receiver: Receiver): void {
    this.receiver = receiver;
    if (this.#connection) this.#prepareForPushes(this.#connection);
    this.followUser();
  }

  followUser(): void {
    this.#logins.followUser();
  }

  /** Moves to a new connection, once this one has answered what is in flight. */
  reconnect(reason: Error): void {
    if (this.#retiredFor || this.#toFinalError) return;
    // It was dialled before there was this reason, and so perhaps to the wrong place.
    this.#dialer.dropSuccessor(reason);
    if (this.#dialer.connection.closed) return this.#dialer.dialIn(0);
    this.#retiredFor = reason;
    this.#flusher.writeTo(undefined);
    // A server that has been silent for as long has had its time.
    this.#retirement.ringIn(this.inFlight > 0 ? RETIREMENT_GRACE - Math.max(this.overdue, 0) : 0);
  }

  /** Like `reconnect`, but the new connection is dialled while the old one is still answering. */
  handOver(reason: Error): void {
    this.reconnect(reason);
    if (this.#retiredFor && this.isReady) this.#host.inContext(() => this.#dialer.dialSuccessor());
  }

  /**
   * Later commands go to another link. So once the writes in flight have all been given up, it resets
   * the connection, or they might arrive after newer ones.
   */
  leave(): void {
    const connection = this.#connection;
    const writes = [...(connection?.inFlight ?? [])].filter((it) => !it.operation.readOnly);
    const last = writes.at(-1);
    last?.whenSettled(() => {
      if (last.written && writes.every((write) => write.settled))
        connection!.close((this.#retiredFor = new Error('A write was abandoned')));
    });
  }

  /** Cuts the pause before the next attempt short, if it is in one. */
  hurry(): void {
    if (!this.#toFinalError && this.#dialer.connection.closed) this.#dialer.dialIn(0);
  }

  destroy(toError = disconnects): void {
    if (this.#toFinalError) return;
    this.#toFinalError = shared(toError);
    this.#host.links.delete(this);
    const { connection } = this.#dialer;
    const cause = toError(false);
    this.#dialer.dropSuccessor(cause);
    if (connection.closed) this.onClose(connection, cause, []);
    else connection.close(cause);
  }

  keepAlive(keepsAlive: boolean): void {
    this.#dialer.keepAlive(keepsAlive);
  }

  /** Returns whether the request may join the queue. If not, it has been dealt with. */
  #admit(request: Request): boolean {
    if (request.settled) return false;
    if (this.#connection === undefined) {
      const failsFast = this.isDown && !this.settings.offlineQueue;
      const toError = this.#toFinalError ?? (failsFast ? this.offlineError : undefined);
      if (toError) {
        request.fail(toError(request.sends > 0));
        return false;
      }
      this.#dialer.carryOn();
    }
    if (request.operation.blockFor !== undefined) request.whenSettled(this.#dropAbandoned);
    return makeRoom(this.#waiting.requests, this.unanswered, request, this.settings);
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
    this.#dialer.connection.close(this.#retiredFor);
  }

  #prepareForPushes(connection: Connection): void {
    connection.decoder.arraysArePushes = !!this.receiver?.onPush && !connection.state.usesResp3;
  }

  get #event(): LinkEvent {
    return { link: this, role: this.role, address: this.address };
  }

  #announceIfIdle(): void {
    if (this.isIdle && this.events.isHeard('link:idle')) this.events.emit('link:idle', this.#event);
  }

  // What follows is how its parts and its connections see the link.

  get live(): Attempt | undefined {
    return this.#connection && this.#dialer.attempt;
  }

  get ownLogin(): CommandArguments {
    return this.#dialer.attempt.ownLogin;
  }

  get state(): ConnectionState {
    const { policy } = this;
    const { state } = this.#host;
    return policy.state ?? this.#waiting.first?.state ?? policy.whileIdle?.(state) ?? state;
  }

  get keepsAlive(): boolean {
    return this.#host.keepsAlive;
  }

  get stallTimeout(): number {
    return this.settings.stallTimeout;
  }

  get patience(): number {
    return Math.min(PROBE_AFTER, this.stallTimeout / 4);
  }

  get waitingLogin(): Request | undefined {
    return [...this.#waiting.requests, ...(this.#host.entrance?.requests ?? [])].findLast(isLogin);
  }

  get hasCredentials(): boolean {
    return this.#dialer.attempt.user !== undefined || !!this.settings.credentialsProvider;
  }

  get mayReconnect(): boolean {
    return this.#retiredFor !== undefined || now() - this.#lastRetired > 1000;
  }

  get pingInterval(): number {
    const { pingInterval, stallTimeout } = this.settings;
    const listens = this.feedsCache || this.receiver?.onPush;
    // A PING could not be told from the lines of MONITOR.
    if (this.#connection === undefined || this.receiver?.onLine) return Infinity;
    return pingInterval ?? (listens ? Math.min(RECEIVER_PING_INTERVAL, stallTimeout) : Infinity);
  }

  readonly report = (error: unknown): void => this.events.emit('error', { error });

  /** Without a connection there is nothing to do: the next gets the newest credentials anyway. */
  readonly authenticate = (auth: CommandArguments): Promise<void> => this.#logins.renew(auth);

  onAttempt(): void {
    this.events.emit('link:attempt', this.#event);
  }

  onSocketOpen(connection: Connection): void {
    if (connection === this.#dialer.connection)
      this.events.emit('link:socket', { ...this.#event, socket: connection.socket! });
  }

  async restore(connection: Connection): Promise<void> {
    this.#prepareForPushes(connection);
    await this.receiver?.restore(connection);
  }

  onReady(connection: Connection): void {
    // It was told to move on while it was still being set up.
    if (this.#retiredFor) return this.#retire();
    const isFirst = !this.#wasReady;
    this.#wasReady = true;
    this.#connection = connection;
    this.#account = this.#accounts.open(new Account(this, connection));
    this.#flusher.writeTo(connection);
    this.#prepareForPushes(connection);
    this.#waiting.goOnline();
    connection.watchHealth();
    this.followUser();
    this.events.emit('link:ready', { ...this.#event, isFirst });
    this.#flusher.flush();
  }

  pushDecoding(): Decoding {
    return this.receiver?.pushDecoding?.() ?? AS_STRINGS;
  }

  onPush(type: string, frame: unknown[]): void {
    const { pushes } = this.policy;
    if (Object.hasOwn(pushes!, type)) pushes![type](frame, this);
    this.receiver?.onPush?.(type, frame);
  }

  onStrayReply(reply: unknown): boolean {
    this.receiver?.onLine?.(String(reply));
    return this.receiver?.onLine !== undefined;
  }

  onStateReply(connection: Connection, request: Request, reply: unknown): void {
    const { settings } = connection.state;
    const outcome = recordReply(connection, request, reply);
    if (connection.state.settings !== settings) this.#dropCache();
    if (request.effects.endsConnection) this.reconnect(new Error('QUIT was sent'));
    if (request.effects.needs === 'nothing' && outcome) this.#logins.afterLogin(outcome);
  }

  onWriteReply(connection: Connection, request: Request, reply: unknown): boolean {
    const account = this.#account;
    return account?.connection === connection && this.#accounts.onReply(account, request, reply);
  }

  onErrorReply(connection: Connection, request: Request, error: Error): void {
    if (connection !== this.#connection) return request.fail(error);
    recordError(connection, request);
    // A transaction whose parts ran bare has left the connection in a state that nobody knows.
    if (request.isBarrier && 'mayHaveRun' in error) this.reconnect(error);
    if (!this.#refusals.sendAgain(connection, request, error)) request.fail(error);
  }

  onPartError(error: Error): void {
    this.#refusals.heed(error);
  }

  onLaterReply(request: Request): boolean {
    return this.#turnedAway.onLaterReply(request);
  }

  onSilence(connection: Connection): number {
    return this.#watchdog.inspect(connection);
  }

  dialProbe(timeout: number): Attempt | undefined {
    // A question has a short life anyway, and a retiring connection is given up soon.
    if (!this.isReady || this.#retiredFor || this.role === 'question') return undefined;
    return this.#dialer.dialSuccessor(timeout);
  }

  onProbe(isAnswering: boolean): void {
    this.events.emit('link:probe', { ...this.#event, isAnswering });
  }

  onDead(cause: Error): void {
    this.#connection?.close((this.#diagnosis = cause));
    // What has killed one connection has probably killed those that have been as quiet.
    for (const link of this.#host.links) {
      const other = link.receiver?.onLine ? undefined : link.#connection;
      if (other && other.silence > PROBE_AFTER) other.doubt();
    }
  }

  onPause(): void {
    this.#dropCache();
  }

  onProgress(): void {
    if (this.#retiredFor && this.inFlight === 0) return this.#retire();
    this.#dropAbandoned();
    const connection = this.#connection;
    if (connection?.isOutOfOrder && connection.isIdle) {
      connection.isOutOfOrder = false;
      this.#waiting.putBack(this.#turnedAway.takeAll());
    }
    this.#logins.queueRenewal();
    if (this.#waiting.first !== undefined) this.#flusher.flushSoon();
    else this.#announceIfIdle();
  }

  onPingDue(): void {
    this.#flusher.flush();
  }

  createIdlePing(connection: Connection): Request {
    return this.#watchdog.createIdlePing(connection);
  }

  onClose(connection: Connection, cause: unknown, unanswered: Request[]): void {
    this.#host.inContext(() => {
      if (this.#dialer.hangUp(connection, cause)) this.#afterClose(cause, unanswered);
      else for (const request of unanswered) request.reject(cause);
    });
  }

  #afterClose(cause: unknown, unanswered: Request[]): void {
    const wasReady = this.#connection !== undefined;
    const planned = cause === this.#retiredFor;
    if (this.#account) this.#accounts.close(this.#account, unanswered);
    this.#connection = this.#account = this.#retiredFor = undefined;
    this.#flusher.writeTo(undefined);
    this.#retirement.clear();
    this.#logins.cancelRenewal();
    if (wasReady) this.#dropCache();
    if (this.#toFinalError) return this.#end(this.#toFinalError, unanswered);

    const { offlineQueue } = this.settings;
    const loss = unanswered.length > 0 ? toLoss(cause) : undefined;
    const isOwnChoice = planned || cause === this.#diagnosis;
    const { again, lost, tooLate } = triage(
      unanswered,
      loss,
      isOwnChoice,
      wasReady && offlineQueue,
    );
    for (const request of unanswered) this.#turnedAway.onLaterLoss(request);
    if (wasReady) this.#waiting.goOffline([...this.#turnedAway.takeAll(), ...again]);
    if (!offlineQueue) this.#waiting.fail(this.offlineError);
    for (const request of lost) request.fail(loss!);
    this.#announceIfIdle();
    if (!this.#toFinalError) this.#planNextAttempt(cause, planned, wasReady);
    // Where the link has given up, that is why they were not sent again.
    const toFinalError = this.#toFinalError as ErrorFactory | undefined;
    for (const [read, error] of tooLate) read.fail(toFinalError?.(true) ?? error);
  }

  #planNextAttempt(cause: unknown, planned: boolean, wasReady: boolean): void {
    const delay = planned ? this.#plannedDelay() : this.#delayAfter(cause as Error);
    if (this.#toFinalError) return;
    if (typeof delay === 'number') {
      this.#dialer.dialIn(delay);
      const outage = { cause: planned ? undefined : cause, delay, wasReady };
      this.events.emit('link:down', { ...this.#event, ...outage });
    } else {
      this.#gaveUpFor = delay;
      this.destroy((ran) => new ClientOfflineError(showAddress(this.address), delay, ran));
    }
  }

  /** The ms until the next attempt, or why to give up. */
  #delayAfter(cause: Error): number | Error {
    const hopeless = this.policy.persists === false && !this.#wasReady && isHopeless(cause);
    return hopeless ? cause : this.#dialer.nextDelay(cause);
  }

  #plannedDelay(): number {
    const delay = now() - this.#lastRetired < 1000 ? 100 : 0;
    this.#lastRetired = now();
    return delay;
  }

  #end(toError: ErrorFactory, unanswered: Request[]): void {
    const loss = unanswered.length > 0 ? toError(true) : undefined;
    const { lost, tooLate } = triage(unanswered, loss, true, false);
    for (const request of [...this.#turnedAway.takeAll(), ...lost])
      request.fail(toError(request.sends > 0));
    for (const [read, error] of tooLate) read.fail(error);
    this.#waiting.fail(toError);
    this.#waiting.goOnline();
    this.#announceIfIdle();
    this.events.emit('link:end', { ...this.#event, cause: this.#gaveUpFor });
  }

  /** A connection that is lost, paused or changed may miss invalidations of what it has read. */
  #dropCache(): void {
    if (this.feedsCache) this.#host.cache?.invalidate(null);
  }
}

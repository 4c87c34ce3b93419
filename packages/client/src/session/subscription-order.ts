import { keyword } from '@keyrail/commands';
import type { LinkInfo } from '../events/catalogue';
import type { Dispatcher, Line } from '../request/dispatcher';
import { ignore, type Request } from '../request/request';
import { queueMicrotask } from '../runtime';
import { Alarm } from '../time/alarm';
import type { Session } from './session';

/** The name of the request that stands for a subscription, or for its end, among the commands. */
export const CHANGE = 'change of subscriptions';

/** A subscriber that is down must not stop the commands, so nothing waits longer than this. */
const PATIENCE = 1000;

/** What may publish. A write may too, as a keyspace event, but nobody subscribes so as to miss that. */
const PUBLISHES = /^(S?PUBLISH|EVAL|FCALL|EXEC)/;

/** Whether it could tell, or be heard by, a subscription. A read of keys cannot. */
function isAudible({ operation, args }: Request): boolean {
  return !operation.readOnly || operation.keys(args).length === 0;
}

interface Turn {
  readonly requests: readonly Request[];
  readonly isPipeline: boolean;
}

/**
 * Subscriptions have connections of their own, and still take effect in the order of the calls: a
 * command waits for the subscriptions before it, and a subscription for the PUBLISH before it.
 */
export class SubscriptionOrder implements Line {
  readonly #session: Session;
  readonly #next: Dispatcher;
  readonly #patience = new Alarm(() => this.#stopWaiting());
  /** The unconfirmed changes of subscriptions, and the unanswered commands that may publish. */
  readonly #changes = new Set<Promise<unknown>>();
  readonly #publishers = new Set<Request>();
  #turns: Turn[] = [];
  #first = 0;
  #advancing = false;

  constructor(session: Session, next: Dispatcher) {
    this.#session = session;
    this.#next = next;
    session.whenClosed(session.events.on('link:ready', ({ link }) => this.#awaitSubscribers(link)));
  }

  /** Takes note of a change that has been sent. */
  track<Result>(change: Promise<Result>): Promise<Result> {
    this.#changes.add(change);
    void change.catch(ignore).then(() => this.#changes.delete(change) && this.#advance());
    return change;
  }

  dispatch(request: Request): void {
    // What the client sends on its own behalf may be what a subscription is waiting for.
    const isOwn = request.call.pending !== this.#session.pending;
    if (!isOwn && (this.#turns.length > 0 || this.#mustWait(request)))
      return this.#hold([request], false);
    this.#note(request);
    this.#next.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (this.#turns.length > 0 || requests.some(this.#mustWait)) return this.#hold(requests, true);
    requests.forEach(this.#note);
    this.#next.dispatchAll(requests);
  }

  recall(): Request[] {
    const turns = this.#turns.splice(0).slice(this.#first);
    this.#first = 0;
    this.#patience.clear();
    return turns.flatMap(({ requests }) => requests);
  }

  readonly #mustWait = (request: Request): boolean =>
    request.operation.name === CHANGE
      ? this.#publishers.size > 0
      : this.#changes.size > 0 && isAudible(request);

  readonly #note = (request: Request): void => {
    if (request.operation.readOnly || !PUBLISHES.test(keyword(request.args[0]))) return;
    this.#publishers.add(request);
    request.whenSettled(() => {
      this.#publishers.delete(request);
      // Not from within a reply, where its connection is in the middle of a read.
      if (this.#publishers.size === 0 && this.#turns.length > 0)
        queueMicrotask(() => this.#advance());
    });
  };

  #hold(requests: readonly Request[], isPipeline: boolean): void {
    if (this.#turns.push({ requests, isPipeline }) === 1) this.#patience.ringIn(PATIENCE);
  }

  #advance(): void {
    if (this.#advancing) return;
    this.#advancing = true;
    for (let turn; (turn = this.#turns[this.#first]);) {
      const requests = turn.requests.filter((request) => !request.settled);
      if (requests.some(this.#mustWait)) break;
      this.#first++;
      requests.forEach(this.#note);
      if (turn.isPipeline && requests.length > 0) this.#next.dispatchAll(requests);
      else for (const request of requests) this.#next.dispatch(request);
    }
    this.#advancing = false;
    if (this.#first === 0) return;
    this.#turns.splice(0, this.#first);
    this.#first = 0;
    this.#patience.ringIn(this.#turns.length > 0 ? PATIENCE : Infinity);
  }

  #stopWaiting(): void {
    this.#changes.clear();
    this.#publishers.clear();
    this.#advance();
  }

  /** The commands that have waited for a new connection wait for the subscriptions to be back, too. */
  #awaitSubscribers(link: LinkInfo): void {
    const { links, events } = this.#session;
    if (link.role !== 'shared' && link.role !== 'pooled') return;
    const subscribers = [...links].filter((it) => it.role === 'subscriber');
    const isRestoring = (): boolean =>
      subscribers.some((it) => !it.isDestroyed && !(it.isReady && it.isIdle));
    if (!isRestoring()) return;
    // The server is back, and after a long outage a pause between attempts outlasts the patience.
    for (const subscriber of subscribers) subscriber.hurry();
    const end = (): void => undo.forEach((action) => action());
    const limit = new Alarm(end);
    const undo = [
      link.hold(isAudible),
      () => limit.clear(),
      ...(['link:ready', 'link:idle', 'link:end'] as const).map((name) =>
        events.on(name, () => isRestoring() || end()),
      ),
    ];
    limit.ringIn(PATIENCE);
  }
}

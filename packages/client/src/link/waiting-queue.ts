import type { CommandArguments } from '@keyrail/commands';
import { Yallist } from 'yallist';
import { DEFAULT_CALL } from '../request/call-settings';
import { INTERNAL } from '../request/operation';
import { ignore, Request, shared, type ErrorFactory } from '../request/request';
import { partsOf } from '../request/transaction';
import { Alarm, now } from '../time/alarm';
import { verbOf } from '../connection/session';

/** If such a request fails, what waits behind it would run in the wrong database. */
function selects(request: Request): boolean {
  return (
    !!request.operation.session && partsOf(request).some(({ args }) => verbOf(args) === 'SELECT')
  );
}

/** The commands that are not written yet. While there is no connection, each has a deadline. */
export class WaitingQueue {
  readonly requests = new Yallist<Request>();
  readonly #offlineTimeout: number;
  readonly #toOfflineError: ErrorFactory;
  readonly #alarm = new Alarm(() => this.#expire());
  #offline = true;
  #failing = false;

  constructor(offlineTimeout: number, toOfflineError: ErrorFactory) {
    this.#offlineTimeout = offlineTimeout;
    this.#toOfflineError = toOfflineError;
  }

  get first(): Request | undefined {
    return this.requests.head as Request | undefined;
  }

  add(request: Request, first: boolean): void {
    if (this.#offline) {
      // Deadlines stay in the order of the queue, so only the first has to be looked at.
      request.deadline = (first && this.first?.deadline) || now() + this.#offlineTimeout;
      this.#alarm.ringBy(request.deadline);
      this.#follow(request);
    }
    if (first) this.requests.unshiftNode(request);
    else this.requests.pushNode(request);
  }

  /** Queues a command of the client's own, whose reply does not matter. */
  post(args: CommandArguments, onError: (error: unknown) => void = ignore, first = false): void {
    this.add(new Request(INTERNAL, args, DEFAULT_CALL).start(ignore, onError), first);
  }

  /**
   * Starts every request's wait for a connection, with `returned` ahead of the others. One that
   * comes back with a deadline keeps it, so that it cannot go round for ever.
   */
  goOffline(returned: Request[]): void {
    const deadline = now() + this.#offlineTimeout;
    this.#offline = true;
    for (const request of this.requests) {
      request.deadline = deadline;
      this.#follow(request);
    }
    for (const request of returned.reverse()) {
      request.deadline ||= deadline;
      if (!request.settled) this.requests.unshiftNode(request);
      this.#follow(request);
    }
    this.#expire();
  }

  goOnline(): void {
    this.#offline = false;
    this.#alarm.clear();
  }

  /** Fails requests from the front for as long as `isDue` holds, and all that follow a SELECT. */
  fail(toError: ErrorFactory, isDue?: (request: Request) => boolean): void {
    const toSharedError = shared(toError);
    this.#failing = true;
    for (let request = this.first; request && (isDue?.(request) ?? true); request = this.first) {
      if (selects(request)) isDue = undefined;
      this.requests.removeNode(request);
      request.fail(toSharedError(request.sends > 0));
    }
    this.#failing = false;
  }

  /** A SELECT can also end by its own timeout or signal. */
  #follow(request: Request): void {
    if (!selects(request)) return;
    request.whenSettled(() => this.#offline && !this.#failing && this.fail(this.#toOfflineError));
  }

  #expire(): void {
    const time = now();
    this.fail(this.#toOfflineError, (request) => request.deadline <= time);
    if (this.first) this.#alarm.ringBy(this.first.deadline);
  }
}

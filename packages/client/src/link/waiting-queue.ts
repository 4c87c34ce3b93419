import { Queue } from '../request/queue';
import { shared, type ErrorFactory, type Request } from '../request/request';
import { Alarm } from '../time/alarm';

/** The commands that are not written yet. While there is no connection, each has a deadline. */
export class WaitingQueue {
  readonly requests = new Queue<Request>();
  readonly #offlineTimeout: number;
  readonly #toOfflineError: ErrorFactory;
  readonly #alarm = new Alarm(() => this.#expire());
  #offline = true;

  constructor(offlineTimeout: number, toOfflineError: ErrorFactory) {
    this.#offlineTimeout = offlineTimeout;
    this.#toOfflineError = toOfflineError;
  }

  get first(): Request | undefined {
    return this.requests.first;
  }

  add(request: Request, first: boolean): void {
    if (this.#offline) {
      // Deadlines stay in the order of the queue, so only the first has to be looked at.
      request.deadline =
        (first && this.first?.deadline) || this.#alarm.now() + this.#offlineTimeout;
      this.#alarm.ringAt(request.deadline);
    }
    if (first) this.requests.unshift(request);
    else this.requests.push(request);
  }

  /**
   * Starts every request's wait for a connection, with `returned` ahead of the others. One that
   * comes back with a deadline keeps it, so that it cannot go round for ever.
   */
  goOffline(returned: Request[]): void {
    const deadline = this.#alarm.now() + this.#offlineTimeout;
    this.#offline = true;
    for (const request of this.requests) request.deadline = deadline;
    for (const request of returned.reverse()) {
      request.deadline ||= deadline;
      if (!request.settled) this.requests.unshift(request);
    }
    this.#expire();
  }

  /** Puts requests back at the front, while there is a connection. */
  putBack(requests: Request[]): void {
    for (const request of requests.reverse()) this.requests.unshift(request);
  }

  goOnline(): void {
    this.#offline = false;
    this.#alarm.clear();
  }

  /** Fails requests from the front, for as long as `isDue` holds. */
  fail(toError: ErrorFactory, isDue?: (request: Request) => boolean): void {
    const toSharedError = shared(toError);
    for (let request = this.first; request && (isDue?.(request) ?? true); request = this.first) {
      this.requests.remove(request);
      request.fail(toSharedError(request.sends > 0));
    }
  }

  #expire(): void {
    const time = this.#alarm.now();
    this.fail(this.#toOfflineError, (request) => request.deadline <= time);
    if (this.first) this.#alarm.ringAt(this.first.deadline);
  }
}

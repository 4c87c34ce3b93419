import { ignore, type Request } from '../request/request';
import { WatchError } from '../errors';
import type { Connection } from '../connection/connection';
import { authenticates } from '../connection/session';
import type { SessionTracker } from './session-tracker';
import type { WaitingQueue } from './waiting-queue';

/** Fewer commands than this are not worth a system call before the tick's end. */
const EARLY_FLUSH = 32;
const FLUSH_BYTES = 64 * 1024;

/** Moves commands from the waiting queue to the connection, many to a write. */
export class Flusher {
  /** Where to write. Without it, everything waits. */
  connection: Connection | undefined;
  readonly #waiting: WaitingQueue;
  readonly #tracker: SessionTracker;
  #scheduled = false;
  #flushing = false;
  /**
   * The last AUTH or HELLO, which has the connection to itself. Redis 8.0 and Valkey 8.1 send no
   * reply to a failed one if they have other output pending, and it would take the next command's.
   */
  #alone: Request | undefined;

  constructor(waiting: WaitingQueue, tracker: SessionTracker) {
    this.#waiting = waiting;
    this.#tracker = tracker;
  }

  /** A command has been queued. `unsettled` counts all of the client's, on whichever connection. */
  notify(unsettled: number): void {
    // Writing half of the work early lets the server run it while the client prepares the rest.
    // Smaller shares would overlap no better, and a write costs as much as dozens of commands.
    const { length } = this.#waiting.requests;
    if (length >= EARLY_FLUSH && length * 2 >= unsettled) this.flush();
    else this.flushSoon();
  }

  flushSoon(): void {
    if (this.#scheduled || this.connection === undefined) return;
    this.#scheduled = true;
    // An idle server should start at once. A busy one loses nothing if the write waits for the
    // commands of every callback in this turn of the event loop.
    if (this.connection.inFlight.length === 0) process.nextTick(this.#flushScheduled);
    else setImmediate(this.#flushScheduled);
  }

  /** Writes for as long as the socket has room. What is left can still be withdrawn. */
  flush(): void {
    const { connection } = this;
    if (connection === undefined || this.#flushing) return;
    this.#flushing = true;
    for (let more = true; more && connection.hasRoom; connection.flush()) {
      do more = this.#writeFirst(connection);
      while (more && connection.unflushed < FLUSH_BYTES);
    }
    this.#flushing = false;
  }

  readonly #flushScheduled = (): void => {
    this.#scheduled = false;
    this.flush();
  };

  /** Returns whether there was a command that could go. */
  #writeFirst(connection: Connection): boolean {
    const request = this.#waiting.first;
    if (request === undefined || connection.closed || this.#alone?.written) return false;
    if (request.operation.session && authenticates(request.args)) {
      if (connection.inFlight.length > 0) return false;
      this.#alone = request;
    }
    const refusal = this.#tracker.admit(request);
    if (refusal === undefined) {
      connection.write(request);
    } else {
      request.reject(refusal);
      // EXEC would have ended a WATCH that was made since the loss.
      if (refusal instanceof WatchError) this.#waiting.post(['UNWATCH'], ignore, true);
    }
    return true;
  }
}

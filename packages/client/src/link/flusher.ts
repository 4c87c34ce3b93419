import type { CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { isHarmless } from '../connection/handshake';
import { ErrorReply } from '../errors';
import { DEFAULT_CALL } from '../request/call-settings';
import { OWN_LOGIN, type ConnectionState } from '../request/connection-state';
import { effectsOf, NO_EFFECTS, type Setting } from '../request/effects';
import { toOperation } from '../request/operation';
import { ignore, Request } from '../request/request';
import { nextTick, setImmediate } from '../runtime';
import { nextStep } from './reconcile';
import type { WaitingQueue } from './waiting-queue';

/** Fewer commands than this are not worth a system call before the tick's end. */
const EARLY_FLUSH = 32;
const FLUSH_BYTES = 64 * 1024;

export interface FlusherOwner {
  /** The AUTH for the credentials of the options, or of their provider. */
  readonly ownLogin: CommandArguments;
  reconnect(reason: Error): void;
  /** Makes the PING that tests an idle connection. */
  createProbe(connection: Connection): Request;
}

/** Moves commands from the waiting queue to the connection, many to a write, as each may go. */
export class Flusher {
  readonly #waiting: WaitingQueue;
  readonly #feedsCache: boolean;
  readonly #owner: FlusherOwner;
  #connection: Connection | undefined;
  #scheduled = false;
  #flushing = false;
  /** Whether the last command that was written has the connection to itself until its reply. */
  #exclusive = false;
  /** A state that the connection is known to be in, which spares most commands the comparison. */
  #fitting: ConnectionState | null = null;

  constructor(owner: FlusherOwner, waiting: WaitingQueue, feedsCache: boolean) {
    this.#waiting = waiting;
    this.#feedsCache = feedsCache;
    this.#owner = owner;
  }

  /** Whether a change of state, a blocking command or a probe is unanswered. */
  get isHeldUp(): boolean {
    if (this.#exclusive && this.#connection?.inFlight.length === 0) this.#exclusive = false;
    return this.#exclusive;
  }

  /** Says where to write. Without a connection, everything waits. */
  writeTo(connection: Connection | undefined): void {
    this.#connection = connection;
    this.#exclusive = false;
    this.#fitting = null;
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
    if (this.#scheduled || this.#connection === undefined) return;
    this.#scheduled = true;
    // An idle server should start at once. A busy one loses nothing if the write waits for the
    // commands of every callback in this turn of the event loop.
    if (this.#connection.inFlight.length === 0) nextTick(this.#flushScheduled);
    else setImmediate(this.#flushScheduled);
  }

  /** Writes for as long as the socket has room. What is left can still be withdrawn. */
  flush(): void {
    const connection = this.#connection;
    if (connection === undefined || this.#flushing) return;
    this.#flushing = true;
    // A command that is written to a dead socket may have run, so it waits for the probe's answer.
    if (connection.needsPing) {
      this.#exclusive = true;
      connection.dispatch(this.#owner.createProbe(connection));
    }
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

  /** Returns whether the first command has left the queue, so that the next may be tried. */
  #writeFirst(connection: Connection): boolean {
    const request = this.#waiting.first;
    if (request === undefined || connection !== this.#connection || this.isHeldUp) return false;
    const { effects, blockFor } = request.operation;
    if (request.state !== this.#fitting || effects !== NO_EFFECTS || blockFor !== undefined)
      return this.#writeWithCare(connection, request);
    connection.write(request);
    return true;
  }

  #writeWithCare(connection: Connection, request: Request): boolean {
    const step = nextStep(connection.state, request, this.#feedsCache);
    if (step instanceof Error) {
      request.reject(step);
      return true;
    }
    // Besides keeping order, this guards AUTH: Redis 8.0 and Valkey 8.1 send no reply to a failed one
    // if they have other output pending, and it would take the next command's.
    if ((step !== undefined || request.isBarrier) && connection.inFlight.length > 0) return false;
    if (step === 'reconnect') {
      this.#owner.reconnect(new Error('A bare MULTI was left open'));
      return false;
    }
    const next = step === undefined ? request : this.#prepare(connection, request, step);
    // What follows a blocking command waits here, so that it is not lost if that one is abandoned.
    this.#exclusive = next.isBarrier || next.blocks;
    if (this.#exclusive) this.#fitting = null;
    else if (request.effects === NO_EFFECTS) this.#fitting = request.state ?? null;
    connection.write(next);
    return true;
  }

  /** The command that takes a step towards the request's state. If it is refused, so is the request. */
  #prepare(connection: Connection, { state }: Request, step: Setting | 'unwatch'): Request {
    const args = step === 'unwatch' ? ['UNWATCH'] : step[1];
    const operation = toOperation('prepare', { effects: effectsOf(args) });
    const sent = args === OWN_LOGIN ? this.#owner.ownLogin : args;
    return new Request(operation, sent, DEFAULT_CALL).start(ignore, (error: unknown) => {
      if (!(error instanceof ErrorReply)) return;
      if (step !== 'unwatch' && isHarmless(step, error)) {
        connection.state = connection.state.with([step]);
        return;
      }
      const needsStep = (request: Request): boolean =>
        request.state === state &&
        String(nextStep(connection.state, request, this.#feedsCache)) === String(step);
      this.#waiting.fail(() => error, needsStep);
    });
  }
}

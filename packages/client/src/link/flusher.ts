import { keyword, type CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { isHarmless } from '../connection/handshake';
import { ErrorReply } from '../errors';
import { DEFAULT_CALL } from '../request/call-settings';
import { OWN_LOGIN, userOf, type ConnectionState } from '../request/connection-state';
import { effectsOf, NO_EFFECTS, type Setting } from '../request/effects';
import { toOperation } from '../request/operation';
import { ignore, Request } from '../request/request';
import { nextTick, setImmediate } from '../runtime';
import type { Policy } from './policy';
import { nextStep } from './reconcile';
import type { WaitingQueue } from './waiting-queue';

/** Fewer commands than this are not worth a system call before the tick's end. */
const EARLY_FLUSH = 32;
const FLUSH_BYTES = 64 * 1024;

export interface FlusherOwner {
  readonly policy: Policy;
  readonly feedsCache: boolean;
  /** The AUTH for the credentials of the options, or of their provider. */
  readonly ownLogin: CommandArguments;
  reconnect(reason: Error): void;
  /** Makes the PING that tests an idle connection. */
  createIdlePing(connection: Connection): Request;
}

/** Moves commands from the waiting queue to the connection, many to a write, as each may go. */
export class Flusher {
  readonly #owner: FlusherOwner;
  readonly #waiting: WaitingQueue;
  /** Each picks commands that somebody has asked not to write yet. */
  readonly #holds = new Set<(request: Request) => boolean>();
  #connection: Connection | undefined;
  #scheduled = false;
  #flushing = false;
  /** Whether nothing more may be written until all that is in flight has been answered. */
  #draining = false;
  /** A state that the connection is known to be in, which spares most commands the comparison. */
  #fitting: ConnectionState | null = null;

  constructor(owner: FlusherOwner, waiting: WaitingQueue) {
    this.#owner = owner;
    this.#waiting = waiting;
  }

  /** Whether it waits for the replies in flight, as it does around a change of state. */
  get isDraining(): boolean {
    return (this.#draining &&= this.#connection !== undefined && !this.#connection.isIdle);
  }

  /** Says where to write. Without a connection, everything waits. */
  writeTo(connection: Connection | undefined): void {
    this.#connection = connection;
    this.#draining = false;
    this.#fitting = null;
  }

  /** It lasts from one connection to the next. Returns the function that ends it. */
  hold(holds: (request: Request) => boolean): () => void {
    this.#holds.add(holds);
    return () => {
      if (this.#holds.delete(holds)) this.flushSoon();
    };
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
    if (this.#connection.isIdle) nextTick(this.#flushScheduled);
    else setImmediate(this.#flushScheduled);
  }

  /** Writes for as long as it may. What is left can still be withdrawn. */
  flush(): void {
    const connection = this.#connection;
    if (connection === undefined || this.#flushing) return;
    this.#flushing = true;
    // A command that is written to a dead socket may have run, so it waits for this PING's answer.
    if (connection.needsPing) {
      this.#draining = true;
      connection.dispatch(this.#owner.createIdlePing(connection));
    }
    for (let first; (first = this.#waiting.first) && this.#mayWrite(connection, first);) {
      if (this.#isPlain(first) && this.#holds.size === 0) this.#writePlain(connection);
      else this.#writeWithCare(connection, first);
      if (connection.unflushed >= FLUSH_BYTES) connection.flush();
    }
    connection.flush();
    this.#flushing = false;
  }

  readonly #flushScheduled = (): void => {
    this.#scheduled = false;
    this.flush();
  };

  /** The one place that says whether the link may write. */
  #mayWrite(connection: Connection, request: Request): boolean {
    // It has closed or is being replaced, so what waits belongs to the next one.
    if (connection !== this.#connection) return false;
    // What the socket cannot take yet stays in the queue, where a timeout can still withdraw it.
    if (!connection.hasRoom) return false;
    // A change of state, a blocking command or a PING has the connection to itself.
    if (this.isDraining) return false;
    // An earlier command was turned away, and has to go first.
    if (connection.isOutOfOrder) return false;
    // Once it is written, nobody can tell whether it has run. Until then it can go to a successor.
    if (connection.isSilent) return false;
    // It would run too early, or on a primary that is about to be replaced.
    for (const holds of this.#holds) if (holds(request)) return false;
    return true;
  }

  /** Whether it can be written as it is, and leaves the connection as it was. */
  #isPlain({ state, operation }: Request): boolean {
    const { effects, blockFor, adapt } = operation;
    return state === this.#fitting && effects === NO_EFFECTS && !blockFor && !adapt;
  }

  /** Plain commands change nothing that `#mayWrite` looks at, so one answer covers a run of them. */
  #writePlain(connection: Connection): void {
    const waiting = this.#waiting.requests;
    do connection.write(waiting.first!);
    while (waiting.first && this.#isPlain(waiting.first) && connection.unflushed < FLUSH_BYTES);
  }

  #writeWithCare(connection: Connection, request: Request): void {
    const step = nextStep(connection.state, request, this.#owner.feedsCache);
    if (step instanceof Error) return request.reject(step);
    // Besides keeping order, this guards AUTH: Redis 8.0 and Valkey 8.1 send no reply to a failed one
    // if they have other output pending, and it would take the next command's.
    this.#draining = (step !== undefined || request.isBarrier) && !connection.isIdle;
    if (this.#draining) return;
    if (step === 'reconnect') return this.#owner.reconnect(new Error('A bare MULTI was left open'));
    const next = step === undefined ? request : this.#prepare(connection, request, step);
    // What follows a blocking command waits here, so that it is not lost if that one is abandoned.
    this.#draining = next.isBarrier || next.blocks;
    if (this.#draining) this.#fitting = null;
    else if (request.effects === NO_EFFECTS) this.#fitting = request.state ?? null;
    if (next.operation.adapt?.(next, connection.known, connection)) this.#draining = true;
    connection.write(next);
  }

  /** The command that takes a step towards the request's state. If it is refused, so is the request. */
  #prepare(connection: Connection, { state }: Request, step: Setting | 'unwatch'): Request {
    const { feedsCache, policy } = this.#owner;
    const args = step === 'unwatch' ? ['UNWATCH'] : step[1];
    const operation = toOperation('prepare', { effects: effectsOf(args) });
    const sent = args === OWN_LOGIN ? this.#owner.ownLogin : args;
    return new Request(operation, sent, DEFAULT_CALL).start(ignore, (error: unknown) => {
      if (!(error instanceof ErrorReply)) return;
      const current = connection.state.settings.get('user');
      // A password may have expired since the call, and the connection have a newer one for that user.
      const isSameUser =
        step[0] === 'user' &&
        error.code === 'WRONGPASS' &&
        isLogin(sent) &&
        isLogin(current) &&
        userOf(sent) === userOf(current);
      if (
        step !== 'unwatch' &&
        (isSameUser || isHarmless(step, error) || policy.tolerates?.(sent, error))
      ) {
        connection.state = connection.state.with([step]);
        return;
      }
      const needsStep = (request: Request): boolean =>
        request.state === state &&
        String(nextStep(connection.state, request, feedsCache)) === String(step);
      this.#waiting.fail(() => error, needsStep);
    });
  }
}

/** RESET stands for a user too, but signs nobody in. */
function isLogin(args: CommandArguments | undefined): boolean {
  return keyword(args?.[0]) === 'AUTH';
}

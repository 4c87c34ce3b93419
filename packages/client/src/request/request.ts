import type { CommandArguments } from '@keyrail/commands';
import { copyError, ErrorReply } from '../errors';
import type { Decoding } from '../resp/decoding';
import { withMapsAs, type CallSettings } from './call-settings';
import type { ConnectionState } from './connection-state';
import type { Effects } from './effects';
import { callSoon, type Handler } from './handlers';
import type { Operation } from './operation';
import { Queue, type Queued } from './queue';

/** Follows a request from node to node. */
export interface Route {
  /** Returns `true` if it takes the request back to send it again. */
  retry(error: Error): boolean;
  /** The request has been settled. */
  end(): void;
}

/** Makes the error for a request, given whether the server may have run it. */
export type ErrorFactory = (mayHaveRun: boolean) => Error;

type Settle = (outcome: unknown) => void;
type Listener = (error: unknown, reply?: unknown) => void;

const NO_ARGUMENTS: CommandArguments = [];

/** The requests that a connection has written. Each keeps its place even once it is settled. */
export class InFlight extends Queue<Request> {}

/**
 * One command on its way: waiting, then written, then settled, exactly once.
 *
 * It carries its own links, so a queued command is one object and moves between queues for free. Each
 * field, and any `#` method, adds a word to every queued command.
 */
export class Request implements Queued<Request> {
  queue: Queue<Request> | undefined = undefined;
  prev: Request | undefined = undefined;
  next: Request | undefined = undefined;

  operation: Operation;
  /** Emptied when the request is settled. */
  args: CommandArguments;
  call: CallSettings;
  /**
   * The state that it has to run in, which the client's barrier gives it. What the client sends on
   * its own behalf may have none.
   */
  state: ConnectionState | undefined = undefined;
  /**
   * Commands that are written just ahead of it, with nothing between: MULTI and a transaction's
   * body ahead of EXEC, or ASKING. Without `onPart` their replies are dropped, and an error fails it.
   */
  precededBy: readonly CommandArguments[] | undefined = undefined;
  route: Route | undefined = undefined;
  /** How many times it was written and may have run. */
  sends = 0;
  /** How many of those times its connection was lost before the reply. */
  losses = 0;
  /** When it stops waiting for a connection. */
  deadline = 0;

  /** A promise's two functions or, without the second, a `Handler`. */
  #resolve: Settle | undefined = undefined;
  #reject: Settle | undefined = undefined;
  #listeners: Listener | Listener[] | undefined = undefined;

  constructor(operation: Operation, args: CommandArguments, call: CallSettings) {
    this.operation = operation;
    this.args = args;
    this.call = call;
  }

  get settled(): boolean {
    return this.#resolve === undefined;
  }

  get written(): boolean {
    return this.queue instanceof InFlight;
  }

  get effects(): Effects {
    return this.operation.effects;
  }

  get decoding(): Decoding {
    const { decoding, maps } = this.operation;
    if (decoding !== undefined) return decoding;
    if (maps === undefined) return this.call.decoding;
    return maps === Array ? this.call.rawDecoding : withMapsAs(maps, this.call.typeMapping);
  }

  /** Whether it changes its connection's state. A transaction does if it uses a WATCH up. */
  get isBarrier(): boolean {
    const { isBarrier, step } = this.operation.effects;
    return isBarrier === true || (step === 'transaction' && this.state?.watch !== undefined);
  }

  /** Whether the server may hold its reply back, which it never does inside a MULTI. */
  get blocks(): boolean {
    return this.operation.blockFor?.(this.args) !== undefined && this.state?.multi === undefined;
  }

  /** A request that is sent on this one's behalf, and so has to run in the same state. */
  derive(operation: Operation, args: CommandArguments, call = this.call): Request {
    const request = new Request(operation, args, call);
    request.state = this.state;
    return request;
  }

  /** Says where the outcome goes. It has to be called once, before the request is dispatched. */
  start(handler: Handler): this;
  start(resolve: (reply: never) => void, reject: (error: never) => void): this;
  start(resolve: (reply: never) => void, reject?: (error: never) => void): this {
    this.#resolve = resolve as Settle;
    this.#reject = reject as Settle | undefined;
    this.call.pending.increment();
    return this;
  }

  /** Starts it with a promise for the outcome. */
  promise<Reply>(): Promise<Reply> {
    const promise = new Promise<Reply>(capture);
    this.start(captured.resolve, captured.reject);
    // Otherwise the last reply would stay in memory.
    captured.resolve = captured.reject = ignore;
    return promise;
  }

  /** Calls `listener` just before the outcome is handed over. */
  whenSettled(listener: Listener): void {
    if (this.settled) return listener(undefined);
    const listeners = this.#listeners;
    if (Array.isArray(listeners)) listeners.push(listener);
    else this.#listeners = listeners === undefined ? listener : [listeners, listener];
  }

  /** Takes the server's reply. */
  complete(reply: unknown): void {
    const resolve = this.#resolve;
    if (resolve === undefined) return;
    const { transformReply } = this.operation;
    if (transformReply !== undefined) {
      try {
        reply = transformReply(reply as never, this.args.preserve as never, this.call.typeMapping);
      } catch (error) {
        // This is the outcome of its one run, so no earlier try is in doubt.
        if (this.operation.exactlyOnce) this.losses = 0;
        return this.reject(error);
      }
    }
    const isHandler = this.#reject === undefined;
    this.end(undefined, reply);
    if (isHandler) callSoon(resolve, null, reply);
    else resolve(reply);
    this.call.pending.decrement();
  }

  /** This attempt failed. That is the end of it, unless its route knows another way. */
  fail(error: Error): void {
    if (!this.route?.retry(error)) this.reject(error);
  }

  /** Ends it now, wherever it is. If it is still waiting, it will never be written. */
  reject(error: unknown): void {
    const handler = this.#resolve;
    if (handler === undefined) return;
    const reject = this.#reject;
    if (this.losses > 0) error = afterLoss(error, this.operation);
    const shown = this.operation.transformError?.(error, this.args) ?? error;
    if (!this.written) this.queue?.remove(this);
    this.end(error, undefined);
    if (reject === undefined) callSoon(handler, shown, undefined);
    else reject(shown);
    this.call.pending.decrement();
  }

  cancel(toError: ErrorFactory): void {
    this.reject(toError(this.sends > 0));
  }

  /** Tells the route and the listeners, and lets go of all that the request holds. */
  private end(error: unknown, reply: unknown): void {
    const { route } = this;
    const listeners = this.#listeners;
    this.#resolve = this.#reject = this.#listeners = this.route = undefined;
    route?.end();
    if (typeof listeners === 'function') listeners(error, reply);
    else if (listeners !== undefined) for (const listener of listeners) listener(error, reply);
    if (this.queue !== undefined && this.hasTellingReply()) return;
    // A connection that has written it still counts the replies, and asks what it is waiting for.
    this.args = this.queue ? [this.args[0]] : NO_ARGUMENTS;
    this.precededBy = this.queue && this.precededBy?.map(() => NO_ARGUMENTS);
  }

  /** Whether its connection needs its arguments to make sense of a late reply. */
  private hasTellingReply(): boolean {
    return this.isBarrier || this.blocks || this.operation.confirmedBy !== undefined;
  }
}

/** Once a try may have run, every later error says so. A read's own error needs no such word. */
function afterLoss(error: unknown, { readOnly }: Operation): unknown {
  if (!(error instanceof Error) || (readOnly && error instanceof ErrorReply)) return error;
  return (error as { mayHaveRun?: boolean }).mayHaveRun
    ? error
    : copyError(error, { mayHaveRun: true });
}

// One executor for every promise saves a closure per command.
const captured: { resolve: (reply: never) => void; reject: Settle } = {
  resolve: ignore,
  reject: ignore,
};

function capture(resolve: (reply: never) => void, reject: Settle): void {
  captured.resolve = resolve;
  captured.reject = reject;
}

/** Makes each of the two errors once. A million stack traces would take seconds. */
export function shared(toError: ErrorFactory): ErrorFactory {
  const errors: Error[] = [];
  return (mayHaveRun) => (errors[+mayHaveRun] ??= toError(mayHaveRun));
}

/** For an outcome that nobody needs. */
export function ignore(): void {}

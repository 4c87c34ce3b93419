import type { CommandArguments } from '@keyrail/commands';
import type { Node, Yallist } from 'yallist';
import type { Decoding } from '../resp/decoding';
import { decodingOf, DEFAULT_CALL, type CallSettings } from './call-settings';
import type { Dispatcher } from './dispatcher';
import { INTERNAL, type Operation } from './operation';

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

/**
 * One command on its way: waiting, then written, then settled, exactly once.
 *
 * It is its own list node, so a queued command is one object and moves between lists for free.
 */
export class Request implements Node<Request> {
  list: Yallist<Request> | undefined = undefined;
  prev: Request | undefined = undefined;
  next: Request | undefined = undefined;

  readonly operation: Operation;
  args: CommandArguments;
  readonly call: CallSettings;
  decoding: Decoding;
  /**
   * Commands that are written just ahead of it, with nothing between: MULTI and a transaction's
   * body ahead of EXEC, or ASKING. Their replies are dropped, but an error fails the request.
   */
  precededBy: readonly CommandArguments[] | undefined = undefined;
  route: Route | undefined = undefined;
  /** It is on a connection now, where it keeps its place in line even once it is settled. */
  written = false;
  /** How many times it was written and may have run. */
  sends = 0;
  /** When it stops waiting for a connection. */
  deadline = 0;

  #resolve: Settle | undefined = undefined;
  #reject: Settle | undefined = undefined;

  constructor(operation: Operation, args: CommandArguments, call: CallSettings) {
    this.operation = operation;
    this.args = args;
    this.call = call;
    this.decoding = decodingOf(operation, call);
  }

  get value(): Request {
    return this;
  }

  get settled(): boolean {
    return this.#resolve === undefined;
  }

  /** Whether the server may hold its reply back. */
  get blocks(): boolean {
    return this.operation.blockFor?.(this.args) !== undefined;
  }

  /** Says where the outcome goes. It has to be called once, before the request is dispatched. */
  start(resolve: (reply: never) => void, reject: (error: never) => void): this {
    this.#resolve = resolve as Settle;
    this.#reject = reject as Settle;
    this.call.pending.count++;
    return this;
  }

  /** Starts it with a promise for the outcome. */
  promise<Reply>(): Promise<Reply> {
    const promise = new Promise<Reply>(capture);
    this.start(captured.resolve, captured.reject);
    return promise;
  }

  /** Calls `listener` just before the outcome is handed over. */
  whenSettled(listener: (error: unknown, reply?: unknown) => void): void {
    const resolve = this.#resolve;
    const reject = this.#reject!;
    if (resolve === undefined) return listener(undefined);
    this.#resolve = (reply) => {
      listener(undefined, reply);
      resolve(reply);
    };
    this.#reject = (error) => {
      listener(error);
      reject(error);
    };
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
        return this.reject(error);
      }
    }
    this.end();
    resolve(reply);
    this.call.pending.decrement();
  }

  /** This attempt failed. That is the end of it, unless its route knows another way. */
  fail(error: Error): void {
    if (!this.route?.retry(error)) this.reject(error);
  }

  /** Ends it now, wherever it is. If it is still waiting, it will never be written. */
  reject(error: unknown): void {
    const reject = this.#reject;
    if (reject === undefined) return;
    if (!this.written) this.list?.removeNode(this);
    this.end();
    reject(error);
    this.call.pending.decrement();
  }

  cancel(toError: ErrorFactory): void {
    this.reject(toError(this.sends > 0));
  }

  // A `#` method would add a word to every request, for its brand.
  private end(): void {
    this.#resolve = this.#reject = undefined;
    if (this.route === undefined) return;
    this.route.end();
    this.route = undefined;
  }
}

// One executor for every promise saves a closure per command.
const captured = {} as { resolve: (reply: never) => void; reject: Settle };

function capture(resolve: (reply: never) => void, reject: Settle): void {
  captured.resolve = resolve;
  captured.reject = reject;
}

/** Sends a command on the client's own behalf. */
export function send<Reply>(
  dispatcher: Pick<Dispatcher, 'dispatch'>,
  args: CommandArguments,
  operation = INTERNAL,
  call = DEFAULT_CALL,
): Promise<Reply> {
  const request = new Request(operation, args, call);
  const promise = request.promise<Reply>();
  dispatcher.dispatch(request);
  return promise;
}

/** Makes each of the two errors once. A million stack traces would take seconds. */
export function shared(toError: ErrorFactory): ErrorFactory {
  const errors: Error[] = [];
  return (mayHaveRun) => (errors[+mayHaveRun] ??= toError(mayHaveRun));
}

/** For an outcome that nobody needs. */
export function ignore(): void {}

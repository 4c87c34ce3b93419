import { ErrorReply, invalidArgument, MultiErrorReply, WatchError } from '@keyrail/client';
import { decode } from '../shared/decode';
import { readCall, TAKE, type Call } from './call';
import type { Batch, Runner } from './runner';
import type { Argument, Callback, CallbackMethods } from './types';

/** A command of the array form, such as `['set', 'key', 'value', callback]`. */
export type QueuedCommand = readonly [name: string, ...args: (Argument | Callback<never>)[]];

export function readCommands(commands: readonly QueuedCommand[] = []): Call[] {
  if (!Array.isArray(commands) || !commands.every(Array.isArray)) {
    throw invalidArgument("multi and batch take an array of commands, such as [['get', 'key']]");
  }
  return commands.map((command) => readCall(command, true));
}

/** What `multi()` and `batch()` return. */
export interface LegacyMulti extends Multi, CallbackMethods<LegacyMulti> {}

/** Collects calls. Each `exec` runs those that were collected since the last. */
export class Multi {
  readonly #runner: Runner;
  readonly #run: ((call: Call) => boolean) | undefined;
  readonly #calls: Call[];

  /** @internal With `run`, it is a batch, whose calls are run one by one. */
  constructor(runner: Runner, commands?: readonly QueuedCommand[], run?: (call: Call) => boolean) {
    this.#runner = runner;
    this.#run = run;
    this.#calls = readCommands(commands);
  }

  /** @internal */
  [TAKE](call: Call): this {
    this.#calls.push(call);
    return this;
  }

  /** Adds any command. */
  sendCommand(...command: (Argument | Callback<never>)[]): this {
    return this[TAKE](readCall(command));
  }

  /**
   * A command that fails has its error in place of its reply. If a watched key has changed, the
   * replies are `null`.
   */
  exec<Replies extends unknown[] = unknown[]>(callback?: Callback<Replies | null>): boolean {
    const exec = readCall(['exec', callback]);
    const calls = this.#calls.splice(0);
    if (!this.#run) return this.#transact(exec, calls);
    return this.#runBatch(exec, calls, this.#run);
  }

  EXEC<Replies extends unknown[] = unknown[]>(callback?: Callback<Replies | null>): boolean {
    return this.exec(callback);
  }

  /** Like `exec`. One command is atomic by itself, so it is sent without MULTI. */
  exec_atomic<Replies extends unknown[] = unknown[]>(callback?: Callback<Replies | null>): boolean {
    if (this.#run || this.#calls.length > 1) return this.exec(callback);
    return this.#runBatch(readCall(['exec', callback]), this.#calls.splice(0), (call) =>
      this.#runner.run(call),
    );
  }

  /** Commands of one tick are written together anyway, and this way callbacks keep their order. */
  #runBatch(exec: Call, calls: Call[], run: (call: Call) => boolean): boolean {
    const runner = this.#runner;
    if (calls.length === 0) return runner.answerEmpty(exec);
    const replies = new Array<unknown>(calls.length);
    let unanswered = calls.length;
    const room = calls.map((call, position) =>
      run({
        ...call,
        callback(error, reply) {
          replies[position] = error ?? reply;
          if (!error) runner.succeed(call, reply);
          else if (call.callback || !exec.callback) runner.fail(call, error);
          if (--unanswered === 0) runner.succeed(exec, replies);
        },
      }),
    );
    return room.at(-1)!;
  }

  #transact(given: Call, calls: Call[]): boolean {
    const runner = this.#runner;
    runner.observeTransaction(calls);
    const exec = runner.observe(given);
    const inBuffers = calls.some((call) => runner.wantsBuffers(call));
    const transaction = runner.clientFor(inBuffers).multi() as unknown as Batch;
    for (const call of calls) runner.add(call, transaction);

    const deliver = (reply: unknown, position: number): unknown => {
      const call = calls[position];
      if (reply instanceof Error) {
        const error = runner.toError(call, reply);
        if (call.callback) runner.fail(call, error);
        return error;
      }
      const asText = inBuffers && !runner.wantsBuffers(call);
      const value = runner.toReply(call, asText ? decode(reply) : reply);
      runner.succeed(call, value);
      return value;
    };
    const succeed = (replies: unknown[] | null): void =>
      runner.succeed(exec, replies && replies.map(deliver));
    return runner.track(transaction.exec(), succeed, (error) => {
      if (error instanceof WatchError) return succeed(null);
      if (error instanceof MultiErrorReply) return succeed(error.replies);
      // Keys of two slots are refused by the cluster itself, before there is a transaction to abort.
      const wasAborted = error instanceof ErrorReply && error.code !== 'CROSSSLOT';
      const failure = wasAborted ? toAbort(error) : error;
      calls.forEach((_, position) => deliver(failure, position));
      runner.fail(exec, runner.toError(exec, failure));
    });
  }
}

/** The client rejects with the error of the command that the server would not queue. */
function toAbort(refusal: ErrorReply): Error {
  const abort = new ErrorReply('EXECABORT Transaction discarded because of previous errors.');
  return Object.assign(abort, { errors: [refusal] });
}

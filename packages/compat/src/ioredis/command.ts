import { queueMicrotask, warnUnknownOptions, type Handler } from '@keyrail/client/view';
import { keySlot } from '@keyrail/cluster';
import type { RedisArgument } from '@keyrail/commands';
import { callBack } from '../shared/callback';
import { decode } from '../shared/decode';
import { DIALECT, profileOf, type Profiled } from './profile';
import type { Argument, Callback, Outcome } from './types';
import { verbOf, type Call, type Transformers, type Verb } from './verb';

/** Sends a call, and tells the handler how it went. */
export type Send = (call: Call, handler: Handler) => void;

export interface CommandOptions {
  /** Without one, strings in the reply come as Buffers. */
  replyEncoding?: BufferEncoding | null;
  /** In place of the client's. */
  keyPrefix?: string;
  /** Its stack goes to the error that the command fails with. */
  errorStack?: Error;
}

const OPTIONS = ['replyEncoding', 'keyPrefix', 'errorStack'];

/** What a client knows of a command that it has made itself, for a tracer to see. */
export const ORIGIN = Symbol('origin');

/** A command as an object, for `sendCommand`. Its static members hold for every client. */
export class Command {
  /** @internal */
  static readonly [DIALECT]: Profiled = { profile: 'keyrail' };

  name: string;
  /** As they go on the wire, without the name. */
  args: (string | Buffer)[];
  readonly replyEncoding: BufferEncoding | null | undefined;
  /** Settles once the command has been sent and answered. */
  readonly promise: Promise<unknown>;
  /** Takes the server's reply, with Buffers for its strings. */
  resolve!: (reply: unknown) => void;
  reject!: (error: Error) => void;
  inTransaction = false;
  /** Its place in its pipeline or transaction, if it has one. */
  pipelineIndex: number | undefined = undefined;
  /** @internal */
  [ORIGIN]: { readonly verb: Verb; readonly send: Send } | undefined = undefined;
  /** @internal Whether the client's `keyPrefix` is still to be added. */
  readonly takesPrefix: boolean;

  constructor(
    name: string,
    args: readonly Argument[] = [],
    options: CommandOptions = {},
    callback?: Callback,
  ) {
    warnUnknownOptions(options, OPTIONS);
    const { replyEncoding, keyPrefix, errorStack } = options;
    const { spellsOutBytes, prefixesCommands } = profileOf(new.target[DIALECT]);
    const verb = verbOf(name);
    this.name = name;
    this.args = verb.toArguments([...args], keyPrefix, spellsOutBytes).slice(1) as Command['args'];
    this.replyEncoding = replyEncoding;
    this.takesPrefix = prefixesCommands && keyPrefix === undefined;
    this.promise = new Promise((resolve, reject) => {
      this.reject = (error) => reject(errorStack ? withStack(error, errorStack.stack) : error);
      this.resolve = (reply) => {
        try {
          resolve(verb.toReply(replyEncoding ? decode(reply, replyEncoding) : reply, 'shaped'));
        } catch (error) {
          reject(error);
        }
      };
    });
    void withCallback(this.promise, callback);
  }

  getKeys(): (string | Buffer)[] {
    return verbOf(this.name).keysIn([this.name, ...this.args]);
  }

  /** The cluster's slot for its first key, or `null` if it has none. */
  getSlot(): number | null {
    const [key] = this.getKeys();
    return key === undefined ? null : keySlot(key);
  }

  /** Replaces the way that the arguments of a command, named in lower case, are prepared. */
  static setArgumentTransformer<Arg>(name: string, transform: (args: Arg[]) => unknown[]): void {
    verbOf(name, true).transformers.argument = transform as Transformers['argument'];
  }

  /** Replaces the way that its reply is shaped. */
  static setReplyTransformer<Reply>(name: string, transform: (reply: Reply) => unknown): void {
    verbOf(name, true).transformers.reply = transform as Transformers['reply'];
  }

  /** @internal */
  static transformersOf(name: string): Transformers {
    return verbOf(name, true).transformers;
  }
}

/** The command as it is now, since a tracer may have changed it. */
export function toCall(command: Command): Call {
  const known = command[ORIGIN]?.verb;
  const verb = known?.name === command.name ? known : verbOf(command.name);
  const args: RedisArgument[] = [command.name, ...command.args];
  return { verb, args, buffers: true, raw: true };
}

/** Looks `resolve` and `reject` up late, since a tracer replaces them once the command is sent. */
export function toHandler(command: Command): Handler {
  return (error, reply) =>
    queueMicrotask(() => (error ? command.reject(error) : command.resolve(reply)));
}

/** The error with the frames of another stack. It is a copy, since one may stand for many commands. */
export function withStack(error: Error, stack = ''): Error {
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error)) as Error;
  const { stack: _own, ...members } = Object.getOwnPropertyDescriptors(error);
  Object.defineProperties(copy, members);
  copy.stack = String(error) + stack.slice(stack.indexOf('\n    at '));
  return copy;
}

/** Tells the callback too, if there is one. What that throws is an uncaught exception. */
export function withCallback<Reply>(
  promise: Promise<Reply>,
  callback: Callback<Reply> | undefined,
): Promise<Reply> {
  if (typeof callback === 'function') {
    promise.then(
      (reply) => callBack(callback, null, reply),
      (error: Error) => callBack(callback, error),
    );
  }
  return promise;
}

/** A promise for what the handler is told. */
export function toPromise<Reply>(start: (handler: Handler) => void): Promise<Reply> {
  return new Promise((resolve, reject) =>
    start((error, reply) => (error ? reject(error) : resolve(reply as Reply))),
  );
}

/** For a reply, or an error in its place. ioredis leaves a failed command's reply out. */
export function toOutcome(reply: unknown): Outcome {
  return (reply instanceof Error ? [reply] : [null, reply]) as Outcome;
}

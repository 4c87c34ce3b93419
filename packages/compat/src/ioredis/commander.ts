import { nextTick, shadow, warnUnknownOptions } from '@keyrail/client/view';
import { EventEmitter } from 'node:events';
import { toCall, toHandler, withCallback, withStack, type Command } from './command';
import type { Engine } from './engine';
import { addMethods, builtinCommands, inheritCommands, takeCallback, toMethod } from './methods';
import { ENGINE, IS_TRACED, MAKE_ATOMIC, RUN } from './methods';
import type { SharedOptions } from './options';
import { ScanStream } from './scan-stream';
import { Script } from './script';
import { sendTraced } from './tracer';
import type { Batch, Callback, ChainableCommander, Events, Outcome, RedisCommander } from './types';
import type { RedisKey, RedisStatus, ScanStreamOptions, ScriptDefinition } from './types';
import { verbOf, type Verb } from './verb';

type KeyStream = (key: RedisKey, options?: ScanStreamOptions) => ScanStream;
type AnyMethod = (...args: unknown[]) => Promise<unknown>;

/** What a client needs of `Pipeline`, which is itself made from a client. */
type PipelineClass = new (client: Commander) => ChainableCommander & {
  addBatch(commands: Batch): ChainableCommander;
  [MAKE_ATOMIC](): void;
};

/** The class of a client's pipelines, which have its defined commands too. */
const PIPELINE = Symbol('pipeline');
const GATHERED = Symbol('gathered');
/** ioredis leaves these out of its automatic pipelines. */
const UNCOUNTED = ['client', 'cluster', 'info', 'readonly', 'script'];

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- they are added below */
export interface Commander extends RedisCommander {
  /** Ends a transaction that was opened by `multi({ pipeline: false })`. */
  exec(callback?: Callback<Outcome[] | null>): Promise<Outcome[] | null>;
  hscanStream: KeyStream;
  hscanBufferStream: KeyStream;
  sscanStream: KeyStream;
  sscanBufferStream: KeyStream;
  zscanStream: KeyStream;
  zscanBufferStream: KeyStream;

  on<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): this;
  on(...args: Parameters<EventEmitter['on']>): this;
  once<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): this;
  once(...args: Parameters<EventEmitter['once']>): this;
}

/** The members that `Redis` and `Cluster` share. */
export abstract class Commander extends EventEmitter {
  status: RedisStatus = 'wait';
  abstract readonly isCluster: boolean;
  abstract options: SharedOptions;
  /** @internal */
  declare [ENGINE]: Engine;
  /** @internal */
  [PIPELINE]: PipelineClass;
  /** @internal */
  [GATHERED] = 0;

  /** @internal */
  constructor(Pipeline: PipelineClass) {
    super();
    this[PIPELINE] = Pipeline;
  }

  /** Under `enableAutoPipelining`, how many commands of this tick will share one write. */
  get autoPipelineQueueSize(): number {
    return this[GATHERED];
  }

  set autoPipelineQueueSize(value: number) {
    shadow(this, 'autoPipelineQueueSize', value);
  }

  /** Resolves when it is ready. If the first attempt fails it rejects, but the client tries on. */
  connect(callback?: Callback<void>): Promise<void> {
    return withCallback(this[ENGINE].lifecycle.connect(), callback);
  }

  /** Closes the connection, or with `reconnect` replaces it. */
  disconnect(reconnect = false): void {
    const { lifecycle, plan } = this[ENGINE];
    if (reconnect) return lifecycle.seam?.restart(new Error('disconnect(true) was called'));
    // What was issued before has reached ioredis's socket by now, so it is not thrown away here.
    void lifecycle.close(lifecycle.isReady ? (plan.options.disconnectTimeout ?? 2000) : 0);
  }

  /** Adds the methods `name` and `nameBuffer`, here and to pipelines, which run a Lua script. */
  defineCommand(name: string, definition: ScriptDefinition): void {
    addCommand(this, name, new Script(name, definition));
  }

  /** Adds the same two for a command of the server that has no method yet. */
  addBuiltinCommand(name: string): void {
    addCommand(this, name, verbOf(name, true));
  }

  /** The two methods of such a command, to be called on a client. */
  createBuiltinCommand(name: string): { string: AnyMethod; buffer: AnyMethod } {
    return {
      string: toMethod(name, false) as AnyMethod,
      buffer: toMethod(name, true) as AnyMethod,
    };
  }

  /** The names of the commands that have a method. */
  getBuiltinCommands(): string[] {
    return builtinCommands();
  }

  pipeline(commands?: Batch): ChainableCommander {
    const pipeline = new this[PIPELINE](this);
    return commands ? pipeline.addBatch(commands) : pipeline;
  }

  /** With `{ pipeline: false }`, it sends MULTI now, and `exec()` has to follow on the client. */
  multi(options: { pipeline: false }): Promise<'OK'>;
  multi(commands?: Batch | { pipeline: true }): ChainableCommander;
  multi(given?: Batch | { pipeline: boolean }): unknown {
    const isBatch = Array.isArray(given);
    if (given && !isBatch) {
      warnUnknownOptions(given, ['pipeline']);
      if ((given as { pipeline?: boolean }).pipeline === false)
        return this[RUN](verbOf('multi'), [], false);
    }
    const pipeline = new this[PIPELINE](this);
    pipeline[MAKE_ATOMIC]();
    return isBatch ? pipeline.addBatch(given) : pipeline;
  }

  /** Methods do not call this, until it is replaced by a tracer or in a subclass. */
  sendCommand(command: Command): Promise<unknown> {
    this[ENGINE].routeOf(command)(toCall(command), toHandler(command));
    return command.promise;
  }

  /** @internal Whether commands have to pass through `sendCommand`. */
  abstract [IS_TRACED](): boolean;

  /** @internal */
  [RUN](verb: Verb, params: unknown[], buffers: boolean): Promise<unknown> {
    const callback = takeCallback<Callback>(params);
    const engine = this[ENGINE];
    const { enableAutoPipelining, showFriendlyErrorStack } = this.options;
    let reply: Promise<unknown>;
    try {
      reply = this[IS_TRACED]()
        ? sendTraced(this, { verb, args: engine.toArguments(verb, params), buffers })
        : engine.run(verb, params, buffers);
    } catch (error) {
      reply = Promise.reject(error);
    }
    if (enableAutoPipelining) gather(this, verb);
    if (showFriendlyErrorStack) reply = withCallersStack(reply, this[RUN]);
    return withCallback(reply, callback);
  }

  /** @internal The default view would show the options, and with them the password. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} { status: '${this.status}' }`;
  }
}

inheritCommands(Commander.prototype);

for (const name of ['hscan', 'sscan', 'zscan'] as const) {
  for (const command of [name, `${name}Buffer`] as const) {
    Commander.prototype[`${command}Stream`] = function (this: Commander, key, options) {
      return new ScanStream({ ...options, redis: this, command, key });
    };
  }
}

/** The clients that have a class of pipelines to themselves. */
const extended = new WeakSet<Commander>();

function addCommand(client: Commander, name: string, verb: Verb): void {
  if (!extended.has(client)) client[PIPELINE] = class extends client[PIPELINE] {};
  extended.add(client);
  addMethods(client, name, verb);
  addMethods(client[PIPELINE].prototype, name, verb);
}

function gather(client: Commander, { name, kind }: Verb): void {
  if ((kind !== 'plain' && kind !== 'script') || UNCOUNTED.includes(name)) return;
  if (client.options.autoPipeliningIgnoredCommands?.includes(name)) return;
  if (client[GATHERED]++ === 0) nextTick(() => (client[GATHERED] = 0));
}

function withCallersStack(reply: Promise<unknown>, run: Commander[typeof RUN]): Promise<unknown> {
  const caller: { stack?: string } = {};
  Error.captureStackTrace(caller, run);
  return reply.catch((error: unknown) => {
    // The first frame is the command's method.
    throw error instanceof Error ? withStack(error, caller.stack!.replace(/\n.*/, '')) : error;
  });
}

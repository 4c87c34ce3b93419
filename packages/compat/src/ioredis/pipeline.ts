import { invalidArgument } from '@keyrail/client';
import { queueMicrotask, shadow } from '@keyrail/client/view';
import type { Handler } from '@keyrail/client/view';
import { Caller } from '../shared/callback';
import { toOutcome, toPromise, withCallback } from './command';
import type { Commander } from './commander';
import type { Engine } from './engine';
import { addMethods, inheritCommands, takeCallback } from './methods';
import { ENGINE, IS_TRACED, MAKE_ATOMIC, RUN } from './methods';
import { Script, toSourceAdder } from './script';
import { answerPart } from './sender';
import { sendTraced, transactTraced } from './tracer';
import type { Batch, Callback, Outcome, RedisCommander, ScriptDefinition } from './types';
import { verbOf, type Call, type Verb } from './verb';

interface Step extends Call {
  /** Calls its callback, if it has one. */
  readonly tell: Handler | undefined;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- they are added below */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Pipeline extends RedisCommander<{ type: 'pipeline' }> {}

/** What `pipeline()` and `multi()` return. */
export class Pipeline {
  readonly redis: Commander;
  declare isPipeline: boolean;
  readonly #engine: Engine;
  /** Whether all of it is one transaction. */
  #isAtomic = false;
  /** A list of steps is a transaction. */
  readonly #parts: (Step | Step[])[] = [];
  /** The transaction that is being filled. */
  #open: Step[] | undefined;
  #outcomes: Promise<Outcome[] | null> | undefined;
  #length = 0;

  constructor(redis: Commander) {
    this.redis = redis;
    this.#engine = redis[ENGINE];
  }

  /** @internal */
  [MAKE_ATOMIC](): void {
    this.multi().#isAtomic = true;
  }

  /** How many commands it holds, MULTI included. */
  get length(): number {
    return this.#length;
  }

  get options(): Commander['options'] {
    return this.redis.options;
  }

  set options(value: Commander['options']) {
    shadow(this, 'options', value);
  }

  get isCluster(): boolean {
    return this.redis.isCluster;
  }

  set isCluster(value: boolean) {
    shadow(this, 'isCluster', value);
  }

  /** Adds commands, each as the name of its method and then its arguments. */
  addBatch(commands: Batch): this {
    for (const [name, ...params] of commands) {
      const method = (this as Record<string, unknown>)[name as string];
      if (typeof method !== 'function')
        throw invalidArgument(`A pipeline has no command ${String(name)}. Names are in lower case`);
      method.apply(this, params);
    }
    return this;
  }

  /** Like the client's, for this pipeline alone. */
  defineCommand(name: string, definition: ScriptDefinition): void {
    addMethods(this, name, new Script(name, definition));
  }

  /** Starts a transaction inside a pipeline, which the next `exec()` ends. */
  multi(): this {
    if (this.#open) throw invalidArgument('MULTI calls cannot be nested');
    this.#parts.push((this.#open = []));
    this.#length++;
    return this;
  }

  /** Sends the commands, once. A transaction gives `null` if a watched key has changed. */
  exec(callback?: Callback<Outcome[] | null>): Promise<Outcome[] | null>;
  exec(callback?: Callback<Outcome[] | null>): this | Promise<Outcome[] | null> {
    if (this.#open && !this.#isAtomic) {
      this.#open = undefined;
      this.#length++;
      return this;
    }
    this.#outcomes ??= toPromise((handler) => {
      if (this.#isAtomic) return this.#runAtomically(handler);
      const { plan, profile } = this.#engine;
      if (!plan.checkPipeline || !profile.keepsPipelineToOneNode) return this.#run(handler);
      plan.checkPipeline(this.#parts.flat(), (error) =>
        error ? handler(error) : this.#run(handler),
      );
    });
    return withCallback(this.#outcomes, callback);
  }

  /** Another name for `exec`. Each command's own method says whether it gives Buffers. */
  execBuffer(callback?: Callback<Outcome[] | null>): Promise<Outcome[] | null> {
    return this.exec(callback);
  }

  /** @internal */
  [RUN](verb: Verb, params: unknown[], buffers: boolean): this {
    const callback = takeCallback<Callback>(params);
    const args = this.#engine.toArguments(verb, params);
    (this.#open ?? this.#parts).push({ verb, args, buffers, tell: callback && toTeller(callback) });
    this.#length++;
    return this;
  }

  /** @internal The default view would show the arguments, which may be passwords. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Pipeline { length: ${this.#length} }`;
  }

  #runAtomically(handler: Handler): void {
    this.#transact(this.#open!, 0, (error, replies) =>
      handler(error, replies && (replies as unknown[]).map(toOutcome)),
    );
  }

  /** The client writes the commands of one tick together, so a pipeline only has to issue them. */
  #run(handler: Handler): void {
    const outcomes = new Array<Outcome>(this.#length);
    let missing = outcomes.length;
    const record = (index: number, error: Error | null, reply: unknown): void => {
      outcomes[index] = (error ? [error] : [null, reply]) as Outcome;
      if (--missing === 0) handler(null, outcomes);
    };
    if (missing === 0) return handler(null, outcomes);
    const isTraced = this.redis[IS_TRACED]();
    const { keepsScriptsInPlace } = this.#engine.profile;
    const withSource = toSourceAdder();
    let next = 0;
    for (const part of this.#parts) {
      const index = next;
      if (Array.isArray(part)) {
        next += part.length + 2;
        this.#transact(part, index, (error, replies) => {
          [MULTI, ...part].forEach((step, offset) =>
            answerPart(step, error, (...outcome) => record(index + offset, outcome[0], outcome[1])),
          );
          record(index + part.length + 1, error, replies);
        });
        continue;
      }
      next++;
      const settle: Handler = (error, reply) => {
        part.tell?.(error, reply);
        record(index, error, reply);
      };
      const call = keepsScriptsInPlace ? withSource(part) : part;
      if (!isTraced) this.#engine.send(call, settle);
      else {
        const reply = sendTraced(this.redis, call, { pipelineIndex: index });
        reply.then((it) => settle(null, it), settle);
      }
    }
  }

  #transact(steps: Step[], index: number, handler: Handler): void {
    const settle: Handler = (failure, replies) => {
      for (const step of steps) if (step.tell) answerPart(step, failure, step.tell);
      handler(failure, replies);
    };
    if (this.redis[IS_TRACED]()) transactTraced(this.redis, steps, index, settle);
    else this.#engine.transact(steps, settle);
  }
}

inheritCommands(Pipeline.prototype);
Object.defineProperty(Pipeline.prototype, 'isPipeline', { value: true, writable: true });

const MULTI: Call = { verb: verbOf('multi'), args: ['multi'], buffers: false };

/** Calls back in the async context of now, and never from within `exec()`, even if the client is closed. */
function toTeller(callback: Callback): Handler {
  const caller = new Caller();
  return (error, reply) =>
    queueMicrotask(() =>
      error ? caller.callBack(callback, error) : caller.callBack(callback, null, reply),
    );
}

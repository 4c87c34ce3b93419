import type { Client } from '@keyrail/client';
import type { Normalised } from '@keyrail/client/view';
import { INVOKE, Seam, ofType, type Method } from '@keyrail/client/view';
import {
  RESP_TYPES,
  toObject,
  type Command,
  type RedisArgument,
  type TypeMapping,
} from '@keyrail/commands';
import type { EventEmitter } from 'node:events';
import { callBack } from '../shared/callback';
import { byName, RawCommand } from '../shared/raw-command';
import type { Call } from './call';
import type { LegacyReplyOptions } from './types';

/** With this many commands unanswered, methods return `false` until `drain`. */
const HIGH_WATER_MARK = 1000;

const AS_BUFFERS: TypeMapping = {
  [RESP_TYPES.BLOB_STRING]: Buffer,
  [RESP_TYPES.SIMPLE_STRING]: Buffer,
};

/** What `multi()` of a client returns. */
export interface Batch {
  [INVOKE](method: Method, params: unknown[]): unknown;
  exec(): Promise<unknown[]>;
}

/** Sends a view's calls through its client, and brings each outcome to its callback. */
export class Runner {
  readonly client: Client;
  readonly events: EventEmitter;
  readonly returnsBuffers: boolean;
  /** Whether a method has returned `false`, and `drain` is still to come. */
  shouldBuffer = false;
  readonly #detectsBuffers: boolean;
  readonly #bufferClient: Client;
  readonly #renamed: Map<string, string>;
  readonly #seam: Seam;
  readonly #bufferSeam: Seam;
  readonly #commands = byName(
    (name) => new RawCommand<'raw'>(name, this.#seam.find, (module) => this.define(name, module)),
  );
  #issued = 0;
  #answered = 0;
  /** How many of the unanswered calls were given to `track`. */
  #tracked = 0;
  /** The batches without commands, each with the number of calls before it. */
  readonly #empty: { exec: Call; after: number }[] = [];

  constructor(client: Client, events: EventEmitter, options: LegacyReplyOptions = {}) {
    const mapped = (base: Client, mapping: TypeMapping): Client =>
      base.withTypeMapping({ ...new Seam(base).typeMapping, ...mapping }) as Client;
    this.client = options.string_numbers ? mapped(client, { [RESP_TYPES.NUMBER]: String }) : client;
    this.events = events;
    this.returnsBuffers = Boolean(options.return_buffers);
    this.#detectsBuffers = Boolean(options.detect_buffers);
    this.#bufferClient = mapped(this.client, AS_BUFFERS);
    const renamed = Object.entries(
      ofType('rename_commands', options.rename_commands, 'object') ?? {},
    );
    this.#renamed = new Map(renamed.map(([name, other]) => [name.toLowerCase(), other]));
    this.#seam = new Seam(this.client);
    this.#bufferSeam = new Seam(this.#bufferClient);
  }

  wantsBuffers({ args }: Call): boolean {
    return this.returnsBuffers || (this.#detectsBuffers && args.some(Buffer.isBuffer));
  }

  clientFor(buffers: boolean): Client {
    return buffers ? this.#bufferClient : this.client;
  }

  /** Sends the call, and answers it. Returns whether there is room for more. */
  run(call: Call): boolean {
    const answer = (error: Error | null, reply?: unknown): void => {
      this.#answered++;
      if (error) this.fail(call, this.toError(call, error));
      else this.succeed(call, this.toReply(call, reply));
      this.#afterAnswer();
    };
    // Handlers are called together, so one would overtake an earlier reply that has a promise.
    if (this.#tracked > 0) this.send(call).then((reply) => answer(null, reply), answer);
    else this.#seamFor(call).invoke(this.#methodFor(call), [call.args], answer);
    return this.#count();
  }

  /** Sends the call, and leaves answering it to the caller. */
  send(call: Call): Promise<unknown> {
    return this.#seamFor(call).invoke(this.#methodFor(call), [call.args]);
  }

  add(call: Call, batch: Batch): void {
    batch[INVOKE](this.#methodFor(call), [call.args]);
  }

  /** The call as it is to be answered, once a tracer has seen it. */
  observe(call: Call): Call {
    return call;
  }

  observeTransaction(_calls: readonly Call[]): void {}

  wireName({ name }: Pick<Call, 'name'>): string | undefined {
    return this.#renamed.get(name);
  }

  /** Answers the call once `outcome` settles. Returns whether there is room for more. */
  answer(call: Call, outcome: Promise<unknown>): boolean {
    return this.track(
      outcome,
      (reply) => this.succeed(call, this.toReply(call, reply)),
      (error) => this.fail(call, this.toError(call, error)),
    );
  }

  /** Where commands keep their order, a batch that has none calls back in its turn too. */
  answerEmpty(exec: Call): boolean {
    if (this.#issued === this.#answered || this.client.options.isolateBlocking !== false)
      return this.answer(exec, Promise.resolve([]));
    this.#empty.push({ exec, after: this.#issued });
    return !this.shouldBuffer;
  }

  /** `outcome` has to be the client's own promise: each `then` on it lets later replies overtake. */
  track<Reply>(
    outcome: Promise<Reply>,
    onReply: (reply: Reply) => void,
    onError: (error: Error) => void,
  ): boolean {
    this.#tracked++;
    outcome.then(
      (reply) => this.#finish(onReply, reply),
      (error: Error) => this.#finish(onError, error),
    );
    return this.#count();
  }

  /** The one reply that is not handed over as it comes is HGETALL's. */
  toReply({ name }: Call, reply: unknown): unknown {
    if (name !== 'hgetall' || !Array.isArray(reply)) return reply;
    return reply.length > 0 ? toObject(reply) : null;
  }

  toError(_call: Call, error: Error): Error {
    return error;
  }

  succeed({ caller, callback }: Call, reply: unknown): void {
    caller.callBack(callback, null, reply);
  }

  fail({ caller, callback }: Call, error: Error): void {
    caller.callBack(callback ?? (() => this.report(error)), error);
  }

  /** Emits `error` or, if nobody listens, warns. */
  report(error: Error): void {
    this.#seam.report(error);
  }

  emit(event: string, ...args: unknown[]): void {
    callBack(() => this.events.emit(event, ...args));
  }

  /** A command is raw on both ways, but prefixed, routed and retried by its module's facts. */
  protected define(name: string, module: Command | undefined): Partial<Normalised> {
    const wireName = this.wireName({ name });
    return {
      // One that has no module may change any key.
      ...(module ?? { replacesData: true }),
      usage: undefined,
      // A copy, which the prefix goes into.
      transformArguments: (args: RedisArgument[]) =>
        wireName === undefined ? args.slice() : args.with(0, wireName),
      transformReply: undefined,
      maps: Array,
      cacheable: false,
      session: false,
    };
  }

  #methodFor({ name, args }: Call): Method {
    return this.#commands(name).methodFor(args, 'raw');
  }

  #seamFor(call: Call): Seam {
    return this.wantsBuffers(call) ? this.#bufferSeam : this.#seam;
  }

  /** Counts one more call as unanswered, and says whether there is room for another. */
  #count(): boolean {
    const hasRoom = ++this.#issued - this.#answered < HIGH_WATER_MARK && this.client.isReady;
    this.shouldBuffer ||= !hasRoom;
    return hasRoom;
  }

  #finish<Outcome>(deliver: (outcome: Outcome) => void, outcome: Outcome): void {
    this.#answered++;
    this.#tracked--;
    deliver(outcome);
    this.#afterAnswer();
  }

  #afterAnswer(): void {
    while (this.#empty.length > 0 && this.#empty[0].after <= this.#answered)
      this.succeed(this.#empty.shift()!.exec, []);
    const unanswered = this.#issued - this.#answered;
    if (this.shouldBuffer && unanswered <= HIGH_WATER_MARK / 2 && this.client.isReady) {
      this.shouldBuffer = false;
      this.emit('drain');
    }
    if (this.#issued === this.#answered && this.events.listenerCount('idle') > 0) this.emit('idle');
  }
}

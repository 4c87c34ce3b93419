import type { Client } from '@keyrail/client';
import { Seam, ofType } from '@keyrail/client/view';
import { RESP_TYPES, toObject, type TypeMapping } from '@keyrail/commands';
import type { EventEmitter } from 'node:events';
import { callBack } from '../shared/callback';
import { send } from '../shared/send';
import type { Call } from './call';
import type { LegacyReplyOptions } from './types';

/** With this many commands unanswered, methods return `false` until `drain`. */
const HIGH_WATER_MARK = 1000;

const AS_BUFFERS: TypeMapping = {
  [RESP_TYPES.BLOB_STRING]: Buffer,
  [RESP_TYPES.SIMPLE_STRING]: Buffer,
};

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
  #unanswered = 0;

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
  }

  wantsBuffers({ args }: Call): boolean {
    return this.returnsBuffers || (this.#detectsBuffers && args.some(Buffer.isBuffer));
  }

  clientFor(buffers: boolean): Client {
    return buffers ? this.#bufferClient : this.client;
  }

  /** Sends the call or, given a batch, adds it to that. */
  send(call: Call, batch?: object): Promise<unknown> {
    return send(this.clientFor(this.wantsBuffers(call)), call.args, batch, this.wireName(call));
  }

  wireName({ name }: Call): string | undefined {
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

  /** `outcome` has to be the client's own promise: each `then` on it lets later replies overtake. */
  track<Reply>(
    outcome: Promise<Reply>,
    onReply: (reply: Reply) => void,
    onError: (error: Error) => void,
  ): boolean {
    this.#unanswered++;
    outcome.then(
      (reply) => this.#finish(onReply, reply),
      (error: Error) => this.#finish(onError, error),
    );
    const hasRoom = this.client.isReady && this.#unanswered < HIGH_WATER_MARK;
    this.shouldBuffer ||= !hasRoom;
    return hasRoom;
  }

  /** The one reply that is not handed over as it comes is HGETALL's. */
  toReply({ name }: Call, reply: unknown): unknown {
    if (name !== 'hgetall' || !Array.isArray(reply)) return reply;
    return reply.length > 0 ? toObject(reply) : null;
  }

  toError(_call: Call, error: Error): Error {
    return error;
  }

  succeed({ callback }: Call, reply: unknown): void {
    callBack(callback, null, reply);
  }

  fail({ callback }: Call, error: Error): void {
    if (callback) callBack(callback, error);
    else this.report(error);
  }

  /** Emits `error` or, if nobody listens, warns. */
  report(error: Error): void {
    new Seam(this.client).report(error);
  }

  emit(event: string, ...args: unknown[]): void {
    callBack(() => this.events.emit(event, ...args));
  }

  #finish<Outcome>(deliver: (outcome: Outcome) => void, outcome: Outcome): void {
    this.#unanswered--;
    deliver(outcome);
    if (this.shouldBuffer && this.#unanswered <= HIGH_WATER_MARK / 2 && this.client.isReady) {
      this.shouldBuffer = false;
      this.emit('drain');
    }
    if (this.#unanswered === 0) this.emit('idle');
  }
}

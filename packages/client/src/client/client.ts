import type {
  BulkString,
  Double,
  RawReply,
  RedisArgument,
  Resolve,
  Status,
  TypeMapping,
} from '@keyrail/commands';
import type { Message, MessagesOptions } from '@keyrail/pubsub';
import { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import type { ClientStats, ClientStatus } from '../session/interface';
import { withOptions } from '../request/call-settings';
import { abortable } from '../request/guard';
import { invalidArgument } from '../errors';
import { duration } from '../options/check';
import { checkSurplus, warnUnknown } from '../options/ignored';
import type { ClientOptions, CommandOptions } from '../options/types';
import { Batch } from './batch';
import { isLeadingOptions } from './command-options';
import type { Context } from './context';
import { CONTEXT, INVOKE, RECREATE } from './symbols';
import type { Method } from './method';
import { rawNameOf, readRawCall, toRawRequest } from './raw';
import { refuse, submit } from './submit';
import type {
  KeyScanOptions,
  Pages,
  ScanKey,
  SetStreamOptions,
  StoreOptions,
  Subscribe,
  Unsubscribe,
} from './feature';
import type {
  Api,
  BatchOf,
  Fingerprint,
  MappingWith,
  Methods,
  NamespacedMethods,
  None,
} from './types';

/** `drained()` resolves when fewer commands than this are unsettled. */
const HIGH_WATER_MARK = 8192;

/**
 * A client with its commands. `Extra` are the members that only its kind has. The commands come
 * first, so that a call takes a user's script for a member of the same name.
 */
export type ClientOf<A extends Api, Mapping, Extra = unknown> = Fingerprint<A, Mapping> &
  Methods<A['commands'], Mapping> &
  NamespacedMethods<A['namespaces'], Mapping> &
  Extra &
  Client<A, Mapping, Extra> &
  FeatureMembers<A, Mapping>;

/** The members that features add to a client. */
export interface FeatureMembers<A extends Api, Mapping> {
  /** Resolves once the server has confirmed. The client goes on serving other commands. */
  subscribe: Subscribe;
  /** Subscribes to patterns. */
  pSubscribe: Subscribe;
  /** Subscribes to shard channels. */
  sSubscribe: Subscribe;
  /** Removes the listener, or all of them, from these channels, or from all. */
  unsubscribe: Unsubscribe;
  pUnsubscribe: Unsubscribe;
  sUnsubscribe: Unsubscribe;
  SUBSCRIBE: Subscribe;
  PSUBSCRIBE: Subscribe;
  SSUBSCRIBE: Subscribe;
  UNSUBSCRIBE: Unsubscribe;
  PUNSUBSCRIBE: Unsubscribe;
  SUNSUBSCRIBE: Unsubscribe;
  /** Subscribes now and yields the messages. Leaving the loop unsubscribes. */
  messages(options: MessagesOptions): AsyncGenerator<Message, void>;
  /** Calls `listener` for each command that the server runs. Resolves to a function that stops. */
  monitor(listener: (line: string) => unknown): Promise<() => void>;
  MONITOR(listener: (line: string) => unknown): Promise<() => void>;

  /** Runs `task` with a connection to itself, as WATCH needs. The connection goes back clean. */
  executeIsolated<Result>(task: (client: ClientOf<A, Mapping>) => Result): Promise<Awaited<Result>>;
  /** One GET, read in flat memory. Resolves to `null` if there is no such key. */
  getStream(key: RedisArgument): Promise<Readable | null>;
  /** One SET, written in flat memory. If the source fails, the key keeps its old value. */
  setStream(
    key: RedisArgument,
    source: AsyncIterable<string | Uint8Array>,
    options: SetStreamOptions,
  ): Promise<Resolve<Status, Mapping>>;
  /** With SET's options. It resolves as `set` does: to `null` if a condition prevents it. */
  setStream(
    key: RedisArgument,
    source: AsyncIterable<string | Uint8Array>,
    options: SetStreamOptions & StoreOptions,
  ): Promise<Resolve<Status | BulkString | null, Mapping>>;

  /** Yields the keys, a page at a time. No page is empty. */
  scanIterator(options?: KeyScanOptions): Pages<BulkString, Mapping>;
  hScanIterator: ScanKey<{ field: BulkString; value: BulkString }, Mapping>;
  hScanValuesIterator: ScanKey<BulkString, Mapping>;
  /** Yields a hash's field names. Since Redis 7.4. */
  hScanNoValuesIterator: ScanKey<BulkString, Mapping>;
  sScanIterator: ScanKey<BulkString, Mapping>;
  zScanIterator: ScanKey<{ value: BulkString; score: Double }, Mapping>;
}

/** The members that every kind of client has. The command set adds a method for each command. */
export class Client<A extends Api = Api, Mapping = None, Extra = unknown> extends EventEmitter {
  /** @internal */
  declare [CONTEXT]: Context;
  /** @internal Makes another client of this kind. */
  declare [RECREATE]: (overrides: object) => unknown;

  /** @internal */
  constructor(context: Context) {
    super();
    // Not enumerable, or `console.dir` and loggers that copy objects would find the password.
    Object.defineProperty(this, CONTEXT, { value: context, writable: true });
  }

  get status(): ClientStatus {
    return this[CONTEXT].session.status;
  }

  /** Whether it takes commands: from `connect()` until it is closed. */
  get isOpen(): boolean {
    return this.status !== 'closed' && this.status !== 'closing';
  }

  /** Whether a command would be sent now, rather than wait for a connection. */
  get isReady(): boolean {
    return this.status === 'ready';
  }

  /** The options that it was made with, and what the URL said. */
  get options(): ClientOptions {
    return this[CONTEXT].options;
  }

  /** Resolves to the client once it is ready. It may be called again after any way of closing. */
  connect(): Promise<this>;
  async connect(surplus?: unknown): Promise<this> {
    checkSurplus('connect', surplus, this[CONTEXT].options);
    await this[CONTEXT].session.connect();
    return this;
  }

  /** Lets pending commands finish, for up to `timeout` ms (5,000), then releases everything. */
  async close(options: { timeout?: number } = {}): Promise<void> {
    warnUnknown("close()'s ", options, ['timeout']);
    const { timeout } = options;
    // Here 0 means no wait, rather than no limit.
    return this[CONTEXT].session.close(timeout === 0 ? 0 : (duration('timeout', timeout) ?? 5000));
  }

  /** Like `close()`. */
  async quit(): Promise<'OK'> {
    await this.close();
    return 'OK';
  }

  /** Rejects pending commands and releases everything, now. */
  destroy(): void {
    this[CONTEXT].session.destroy();
  }

  /** Like `destroy()`. */
  async disconnect(): Promise<void> {
    this.destroy();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** A new client, not connected yet, with these options on top of this one's. */
  duplicate(overrides?: ClientOptions): this;
  duplicate(overrides: ClientOptions = {}, surplus?: unknown): this {
    checkSurplus('duplicate', surplus, this[CONTEXT].options);
    const { session, call } = this[CONTEXT];
    const copy = this[RECREATE](overrides) as this;
    const isMappedView = (this as unknown) !== session.client && call.typeMapping;
    return isMappedView ? (copy.withTypeMapping(call.typeMapping) as never) : copy;
  }

  /** Undoes `unref()`. */
  ref(): void {
    this[CONTEXT].session.keepAlive(true);
  }

  /** Lets the process exit even while the client is open. */
  unref(): void {
    this[CONTEXT].session.keepAlive(false);
  }

  /** Sends any command, and resolves to its raw reply. */
  sendCommand<Reply = RawReply>(
    args: readonly RedisArgument[],
    options?: CommandOptions,
  ): Promise<Reply>;
  sendCommand(...params: unknown[]): Promise<unknown> {
    const context = this[CONTEXT];
    try {
      const raw = readRawCall(params);
      const call = withOptions(context.call, raw.extra as CommandOptions | undefined);
      return submit(context, toRawRequest(context.commands, raw, call));
    } catch (error) {
      return refuse(context, rawNameOf(params), error);
    }
  }

  /** A view of this client whose commands use these options. */
  withCommandOptions<const Options extends CommandOptions>(
    options: Options,
  ): ClientOf<A, MappingWith<Options, Mapping>, Extra> {
    const context = this[CONTEXT];
    // A view inherits from the client itself, never from another view, so chains stay short.
    return Object.create(context.session.client, {
      [CONTEXT]: { value: { ...context, call: withOptions(context.call, options) } },
    });
  }

  /** A view of this client whose replies come as the mapping says. */
  withTypeMapping<Given extends TypeMapping>(typeMapping: Given): ClientOf<A, Given, Extra> {
    return this.withCommandOptions({ typeMapping }) as never;
  }

  /** A view of this client whose commands reject when the signal fires. */
  withAbortSignal(abortSignal: AbortSignal): this {
    return this.withCommandOptions({ abortSignal }) as never;
  }

  /** A view of this client whose commands go ahead of those that are waiting. */
  asap(): this {
    return this.withCommandOptions({ asap: true }) as never;
  }

  /** Starts a transaction. In a cluster, `routingKey` picks the node if no command has a key. */
  multi(routingKey?: RedisArgument): BatchOf<A, Mapping> {
    return startBatch(this[CONTEXT], true, routingKey);
  }

  /** Starts a batch of commands that are sent together, but not as a transaction. */
  pipeline(): BatchOf<A, Mapping>;
  pipeline(surplus?: RedisArgument): BatchOf<A, Mapping> {
    return startBatch(this[CONTEXT], false, surplus);
  }

  /** Whether there is any subscription. */
  get isPubSubActive(): boolean {
    return this[CONTEXT].session.subscriptions?.isEmpty === false;
  }

  /** Resolves once there is room for more commands. A producer that awaits it uses flat memory. */
  drained(): Promise<void> {
    const { session, call } = this[CONTEXT];
    const { pending, settings } = session;
    const limit = Math.min(HIGH_WATER_MARK, settings.maxQueueLength, pending.room);
    return abortable(pending.below(limit), call.abortSignal);
  }

  stats(): ClientStats {
    return this[CONTEXT].session.stats();
  }

  QUIT(): Promise<'OK'> {
    return this.quit();
  }

  MULTI(routingKey?: RedisArgument): BatchOf<A, Mapping> {
    return this.multi(routingKey);
  }

  /** @internal The hot path: every named command comes through here. */
  [INVOKE](method: Method, params: unknown[]): Promise<unknown> {
    const context = this[CONTEXT];
    try {
      const call = isLeadingOptions(params[0])
        ? withOptions(context.call, params.shift()!)
        : context.call;
      return submit(
        context,
        method.toRequest(params, call, context.keyPrefix, context.commands.find),
      );
    } catch (error) {
      return refuse(context, method.name, error);
    }
  }

  /** @internal The default view would show the options, and with them the password. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} { status: '${this[CONTEXT]?.session.status}' }`;
  }
}

// These assign to `this`, which would give a view listeners of its own that nothing ever calls.
for (const name of [
  'on',
  'addListener',
  'prependListener',
  'off',
  'removeListener',
  'removeAllListeners',
] as const) {
  Client.prototype[name] = function (this: Client, ...args: unknown[]) {
    EventEmitter.prototype[name].apply(this[CONTEXT]?.session.client ?? this, args as never);
    return this;
  };
}

function startBatch(context: Context, atomic: boolean, routingKey?: RedisArgument): never {
  if (Array.isArray(routingKey) && routingKey.length > 0)
    throw invalidArgument('A batch takes no list: chain its commands');
  return new (context.commands.classFor(Batch, false))(context, atomic, routingKey) as never;
}

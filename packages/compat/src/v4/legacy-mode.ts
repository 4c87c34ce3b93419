import { toObject } from '@keyrail/commands';
import { scanIterators, type Client, type ClientOptions, type Extensions } from '@keyrail/client';
import { warnOnce } from '@keyrail/client/view';
import { readCall, TAKE, withCommands, type Call } from '../legacy/call';
import { readCommands, type QueuedCommand } from '../legacy/multi';
import { Runner, type Batch as RawBatch } from '../legacy/runner';
import type { Argument, Callback, CallbackMethods } from '../legacy/types';
import { relayEvents, RUNNER, View } from '../legacy/view';
import { bare } from './replies/reshape';

/** Unlike node_redis, it gives an empty object for a hash that does not exist, and `sendCommand` a list. */
class LegacyModeRunner extends Runner {
  override toReply({ name, isNamed }: Call, reply: unknown): unknown {
    return isNamed && name === 'hgetall' && Array.isArray(reply) ? bare(toObject(reply)) : reply;
  }
}

interface Batch extends RawBatch {
  exec(asPipeline?: boolean): Promise<unknown[]>;
  hGetAll(key: unknown): unknown;
}

/** The methods of a batch, each returning `Multi`, and its `exec`. */
type Chained<Batch, Multi> = {
  [Name in keyof Batch]: Name extends `exec${string}` | 'EXEC'
    ? Batch[Name]
    : Batch[Name] extends (...args: infer Args) => unknown
      ? (...args: Args) => Multi
      : never;
};

export interface LegacyModeMulti<V4Batch> extends CallbackMethods<LegacyModeMulti<V4Batch>> {
  /** Adds a command with node-redis 4's arguments and reply. `v4.exec()` returns a promise. */
  readonly v4: Chained<V4Batch, LegacyModeMulti<V4Batch>>;
  addCommand(...command: Argument[]): this;
  exec<Replies extends unknown[] = unknown[]>(callback?: Callback<Replies>): void;
  EXEC: this['exec'];
}

/** One of the client's own transactions, so that both styles of command can go into it. */
class Transaction {
  readonly #runner: Runner;
  readonly #batch: Batch;

  constructor(runner: Runner) {
    this.#runner = runner;
    this.#batch = runner.client.multi() as never;
  }

  get v4(): Batch {
    return new Proxy(this.#batch, {
      get: (batch, name: keyof Batch) => {
        if (typeof batch[name] !== 'function') return batch[name];
        return (...params: unknown[]) => {
          const result: unknown = Reflect.apply(batch[name], batch, params);
          return result === batch ? this : result;
        };
      },
    });
  }

  [TAKE](call: Call): this {
    if (call.callback)
      warnOnce(
        "In legacyMode, a command's callback in a transaction is never called",
        'Read the replies of exec',
      );
    if (call.isNamed && call.name === 'hgetall' && call.args.length === 2)
      this.#batch.hGetAll(call.args[1]);
    else this.#runner.add(call, this.#batch);
    return this;
  }

  addCommand(...command: unknown[]): this {
    return this[TAKE](readCall(command));
  }

  exec(callback?: Callback): void {
    this.#runner.answer(readCall(['exec', callback]), this.#batch.exec());
  }

  EXEC(callback?: Callback): void {
    this.exec(callback);
  }
}

/** What `createClient({ legacyMode: true })` has beyond the callback API. */
export interface LegacyModeMembers<V4 extends { multi(): unknown }> {
  /** The same client, with promises. */
  readonly v4: V4;
  readonly isOpen: boolean;
  readonly isReady: boolean;
  readonly options: ClientOptions & { legacyMode: true };
  connect(): Promise<this>;
  disconnect(): Promise<void>;
  duplicate(overrides?: ClientOptions): this;
  ref(): void;
  multi(): LegacyModeMulti<ReturnType<V4['multi']>>;
  MULTI(): LegacyModeMulti<ReturnType<V4['multi']>>;
}

export type LegacyModeClient<V4 extends { multi(): unknown }> = LegacyModeMembers<V4> &
  View &
  CallbackMethods<boolean>;

class RedisClient extends View {
  get v4(): Client {
    return this[RUNNER].client;
  }

  get isOpen(): boolean {
    return this.v4.isOpen;
  }

  get isReady(): boolean {
    return this.v4.isReady;
  }

  get options(): object {
    return { ...this.v4.options, legacyMode: true };
  }

  async connect(): Promise<this> {
    await this.v4.connect();
    return this;
  }

  disconnect(): Promise<void> {
    return this.v4.disconnect();
  }

  duplicate(overrides?: ClientOptions): unknown {
    return this.v4.duplicate({ legacyMode: true, ...overrides } as ClientOptions);
  }

  ref(): void {
    this.v4.ref();
  }

  override multi(commands?: readonly QueuedCommand[]): never {
    const transaction = new (withCommands(Transaction))(this[RUNNER]);
    for (const call of readCommands(commands)) transaction[TAKE](call);
    return transaction as never;
  }
}

/** These have no form with a callback, and neither have a program's scripts, modules and functions. */
const WITH_PROMISES = ['executeIsolated', ...Object.keys(scanIterators.members!)];

export function inLegacyMode(client: Client): View {
  withCommands(View);
  const view = new RedisClient((events) => new LegacyModeRunner(client, events));
  relayEvents(client, view);
  const { scripts, modules, functions } = client.options as Extensions;
  const extensions = Object.keys({ ...scripts, ...modules, ...functions });
  for (const name of [...WITH_PROMISES, ...extensions]) {
    const member: unknown = client[name as never];
    const value = typeof member === 'function' ? member.bind(client) : member;
    Object.defineProperty(view, name, { value, writable: true, configurable: true });
  }
  return view;
}

import type { CommandName } from '../shared/command-names';
import type { Forms, Replies } from './replies';
import type { Argument, RedisKey } from './values';

export type { Argument, RedisKey, RedisValue } from './values';

export type Callback<Reply = unknown> = (error?: Error | null, reply?: Reply) => void;

/** What became of one command of a pipeline or a transaction. */
export type Outcome = [error: Error | null, reply: unknown];

/** Says whose method it is: a client's gives a promise, and a pipeline's gives the pipeline. */
export interface ClientContext {
  type: 'default' | 'pipeline';
}

export type Result<Reply, Context extends ClientContext> = {
  default: Promise<Reply>;
  pipeline: ChainableCommander;
}[Context['type']];

/** A command with these arguments, as redis-cli takes them, and then a callback or none. */
export interface Method<Args extends unknown[], Reply, Context extends ClientContext> {
  (...args: [...Args, Callback<Reply>]): Result<Reply, Context>;
  (...args: Args): Result<Reply, Context>;
}

/** A command with any arguments. The second overload stands for ioredis's own `callback?`. */
interface AnyForm<Args extends unknown[], Reply, Context extends ClientContext> {
  (...args: [...Args, Callback<Reply>]): Result<Reply, Context>;
  (...args: (Args[number] | Callback<Reply>)[]): Result<Reply, Context>;
  (...args: Args): Result<Reply, Context>;
}

/** The forms as the overloads of one method. */
type Overloads<List, Context extends ClientContext> = List extends [
  [infer Args extends unknown[], infer Reply],
  ...infer Others,
]
  ? Method<Args, Reply, Context> & Overloads<Others, Context>
  : unknown;

type MethodOf<Name, Text, Context extends ClientContext> = Overloads<
  Name extends keyof Forms<Text> ? Forms<Text>[Name] : [],
  Context
> &
  AnyForm<
    (Name extends 'hmset' | 'hset' | 'mset' | 'msetnx' ? Argument | object : Argument)[],
    Name extends keyof Replies<Text> ? Replies<Text>[Name] : unknown,
    Context
  >;

type MethodName = CommandName | keyof Replies<string> | 'call';

type Methods<Context extends ClientContext> = {
  [Name in MethodName | 'send_command']: MethodOf<Name, string, Context>;
} & {
  [Name in MethodName as `${Name}Buffer`]: MethodOf<Name, Buffer, Context>;
};

/** A method for each command. Augment it to give types to those of `defineCommand`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RedisCommander<
  Context extends ClientContext = { type: 'default' },
> extends Methods<Context> {}

/** What `pipeline()` and `multi()` return. */
export interface ChainableCommander extends RedisCommander<{ type: 'pipeline' }> {
  /** How many commands it holds, MULTI included. */
  readonly length: number;
  /** Starts a transaction inside a pipeline, which the next `exec()` ends. */
  multi(): this;
  /** Sends the commands. A transaction gives `null` if a watched key has changed. */
  exec(callback?: Callback<Outcome[] | null>): Promise<Outcome[] | null>;
}

/** Commands, each as the name of its method and then its arguments. */
export type Batch = readonly (readonly unknown[])[];

/** A Lua script, for `defineCommand`. */
export interface ScriptDefinition {
  lua: string;
  /** Left out, the number of keys is the first argument of each call. */
  numberOfKeys?: number;
  /** Whether it only reads, so that it may go to a replica, and again after a lost connection. */
  readOnly?: boolean;
}

export type RedisStatus =
  'wait' | 'connecting' | 'connect' | 'ready' | 'reconnecting' | 'close' | 'end';

export interface ScanStreamOptions {
  match?: RedisKey;
  count?: number;
  /** For `scanStream`: only keys of this type. */
  type?: string;
  /** For `hscanStream`: only the fields' names. */
  noValues?: boolean;
}

/** What the listeners of each event get. */
export interface Events {
  message: [channel: string, message: string];
  messageBuffer: [channel: Buffer, message: Buffer];
  smessage: [channel: string, message: string];
  smessageBuffer: [channel: Buffer, message: Buffer];
  pmessage: [pattern: string, channel: string, message: string];
  pmessageBuffer: [pattern: string, channel: Buffer, message: Buffer];
  monitor: [time: string, args: string[], source: string, database: string];
  error: [error: Error];
}

interface TracedServer {
  serverAddress: string;
  /** There is none for a unix socket. */
  serverPort: number | undefined;
}

/** What `@keyrail/ioredis` publishes on the channel `ioredis:command`. */
export interface CommandTraceContext extends TracedServer {
  command: string;
  /** A value that may be private is `'?'`. */
  args: string[];
  database: number;
}

/** The same for `ioredis:batch`. */
export interface BatchOperationContext extends TracedServer {
  batchMode: 'MULTI';
  batchSize: number;
  database: number;
}

/** The same for `ioredis:connect`. */
export interface ConnectTraceContext extends TracedServer {
  /** How many attempts came before this one. */
  connectionEpoch: number;
}

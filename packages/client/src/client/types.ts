import type { PACKS, RawReply, RedisArgument, Resolve, RESP_TYPES } from '@keyrail/commands';
import type { RedisJSON } from '@keyrail/commands/constants';
import type { CommandOptions } from '../options/types';
import type { LeadingOptions } from './command-options';
import type { CommandParser } from './extensions';

// These types stay cheap because they are lazy: a mapped type works out a member only when a
// program uses it, and nothing here makes the compiler look at all commands at once.

/** No extensions, no type mapping. */
export type None = Record<never, never>;

/** A client's commands, and its namespaces of commands. */
export interface Api<Commands = unknown, Namespaces = unknown> {
  commands: Commands;
  namespaces: Namespaces;
}

/** `None` for a type argument that is only its own constraint, as under `ReturnType<typeof …>`. */
export type Given<Argument> = string extends keyof Argument ? None : Argument;

export type Merge<A, B> = [keyof B] extends [never] ? A : A & B;

// An extension takes the place of a built-in command or pack of the same name. That one is marked
// rather than removed, so that the client still fits the type of a client without extensions.

/** Marks a built-in command. */
interface Replaced {
  /** The user's definition, or `null` if the user's module has none of this name. */
  '~replacedBy': unknown;
}

type Replacing<Table, Own, Names> = {
  [Name in Extract<Names, keyof Table>]: {
    '~replacedBy': Name extends keyof Own ? Own[Name] : null;
  };
};

/** Fits the type of any method, but cannot be called on an object that has it as `Name`. */
type Uncallable<Name extends PropertyKey> = (
  this: Chained<unknown> & { [_ in Name]?: never },
  ...args: unknown[]
) => never;

type WithCommands<BuiltIn, Own> = [keyof Own] extends [never]
  ? BuiltIn
  : BuiltIn & Own & Replacing<BuiltIn, Own, keyof Own>;

type WithNamespaces<Packs, Own, Names> = [Names] extends [never]
  ? Packs
  : Packs &
      Own & {
        [Name in Extract<Names, keyof Packs>]: Replacing<
          Packs[Name],
          Name extends keyof Own ? Own[Name] : None,
          keyof Packs[Name]
        >;
      };

type Extended<BuiltIn, Commands, Namespaces> = Api<
  WithCommands<BuiltIn, Commands>,
  WithNamespaces<
    BuiltIn extends { [PACKS]: infer Packs } ? Packs : None,
    Namespaces,
    keyof Commands | keyof Namespaces
  >
>;

export type ApiOf<BuiltIn, Modules, Functions, Scripts> = Extended<
  BuiltIn,
  Given<Scripts>,
  Merge<Given<Modules>, Given<Functions>>
>;

type ParametersOf<Command> = Command extends { transformArguments(...args: infer Args): unknown }
  ? Args
  : Command extends { parseCommand(parser: CommandParser, ...args: infer Args): unknown }
    ? Args
    : never;

type ReplyOf<Command> = Command extends { transformReply(...args: never[]): infer Reply }
  ? Reply
  : Command extends { transformReply: { 2(...args: never[]): infer Reply } }
    ? Reply
    : RawReply;

type WithBulk<Mapping, Type> = Omit<Mapping, typeof RESP_TYPES.BLOB_STRING> & {
  [RESP_TYPES.BLOB_STRING]: Type;
};

type Remapped<Options, Mapping> = Options extends { typeMapping: infer Given } ? Given : Mapping;

/** The type mapping in force once `Options` are laid over `Mapping`. */
export type MappingWith<Options, Mapping> = Options extends { returnBuffers: true }
  ? WithBulk<Remapped<Options, Mapping>, BufferConstructor>
  : Options extends { returnBuffers: false }
    ? WithBulk<Remapped<Options, Mapping>, StringConstructor>
    : Remapped<Options, Mapping>;

export interface CommandMethod<Args extends unknown[], Reply, Mapping> {
  <Options extends CommandOptions>(
    options: LeadingOptions<Options>,
    ...args: Args
  ): Promise<Resolve<Reply, MappingWith<Options, Mapping>>>;
  (...args: Args): Promise<Resolve<Reply, Mapping>>;
}

/** The reply of a module that says `documents = 'one'` or `'many'`: JSON that it has parsed. */
type Documents<Count, Document> = Count extends 'many' ? (Document | null)[] : Document | null;

/** A method that takes the document's type on the caller's word, as in `json.get<User>(key)`. */
export interface DocumentMethod<Args extends unknown[], Count> {
  <Document = RedisJSON>(
    options: LeadingOptions<CommandOptions>,
    ...args: Args
  ): NoInfer<Promise<Documents<Count, Document>>>;
  <Document = RedisJSON>(...args: Args): NoInfer<Promise<Documents<Count, Document>>>;
}

interface WithDocuments {
  documents: unknown;
}

type MethodOf<Command, Mapping> = Command extends WithDocuments
  ? DocumentMethod<ParametersOf<Command>, Command['documents']>
  : CommandMethod<ParametersOf<Command>, ReplyOf<Command>, Mapping>;

export type Methods<Commands, Mapping> = {
  [Name in keyof Commands]: Commands[Name] extends Replaced
    ? Uncallable<Name> & MethodOf<Commands[Name]['~replacedBy'], Mapping>
    : MethodOf<Commands[Name], Mapping>;
};

export type NamespacedMethods<Namespaces, Mapping> = {
  [Name in keyof Namespaces]: Methods<Namespaces[Name], Mapping>;
};

/**
 * Exists only at compile time. It comes first in the types of clients and batches, so that comparing
 * two that do not fit ends here, and not after thousands of methods.
 */
export interface Fingerprint<A, Mapping> {
  readonly '~api'?: A;
  readonly '~mapping'?: (mapping: Mapping) => Mapping;
}

/**
 * The replies of the commands chained so far, at compile time. The commands read them from `this`,
 * so that all the steps of a chain share one type for their hundreds of methods.
 */
export interface Chained<Known> {
  readonly '~replies'?: Known;
}

/** A new batch has `unknown[]`, as it may be filled statement by statement. */
type Append<Known extends unknown[], Reply> = number extends Known['length']
  ? [Reply]
  : [...Known, Reply];

export interface BatchEnd<Known> extends Chained<Known> {
  /** Runs the commands: those of `multi()` as a transaction, unless `asPipeline`. */
  exec(asPipeline?: boolean): Promise<Known>;
  EXEC: this['exec'];
  execTyped: this['exec'];
  /** Runs the commands without MULTI and EXEC. */
  execAsPipeline(): Promise<Known>;
  execAsPipelineTyped: this['execAsPipeline'];
}

/** Adds a raw command. A cluster also takes `(firstKey, isReadonly, args)`. */
export interface AddCommand<A extends Api, Mapping> {
  <Known extends unknown[], Reply = RawReply>(
    this: Chained<Known>,
    args: readonly RedisArgument[],
    transformReply?: (reply: never) => Reply,
  ): BatchOf<A, Mapping, Append<Known, Reply>>;
  <Known extends unknown[], Reply = RawReply>(
    this: Chained<Known>,
    firstKey: RedisArgument | undefined,
    isReadonly: boolean | undefined,
    args: readonly RedisArgument[],
    transformReply?: (reply: never) => Reply,
  ): BatchOf<A, Mapping, Append<Known, Reply>>;
}

/** A batch infers the replies so far, so its methods cannot take a document's type as well. */
type BatchReply<Command, Mapping> = Command extends WithDocuments
  ? Documents<Command['documents'], RedisJSON>
  : Resolve<ReplyOf<Command>, Mapping>;

type BatchMethod<Command, A extends Api, Mapping> = <Known extends unknown[]>(
  this: Chained<Known>,
  ...args: ParametersOf<Command>
) => BatchOf<A, Mapping, Append<Known, BatchReply<Command, Mapping>>>;

export type BatchMethods<Commands, A extends Api, Mapping> = {
  [Name in keyof Commands]: Commands[Name] extends Replaced
    ? Uncallable<Name> & BatchMethod<Commands[Name]['~replacedBy'], A, Mapping>
    : BatchMethod<Commands[Name], A, Mapping>;
};

/** What `multi()` and `pipeline()` return. `Known` are the replies of the commands chained so far. */
export type BatchOf<A extends Api, Mapping, Known extends unknown[] = unknown[]> = Fingerprint<
  A,
  Mapping
> &
  BatchMethods<A['commands'], A, Mapping> & {
    [Name in keyof A['namespaces']]: Chained<Known> &
      BatchMethods<A['namespaces'][Name], A, Mapping>;
  } & BatchEnd<Known> &
  Record<'addCommand' | 'sendCommand', AddCommand<A, Mapping>>;

import { unchanged } from '@keyrail/commands';
import type {
  CommandArguments,
  CommandFacts,
  KeyFinder,
  RedisArgument,
  TypeMapping,
} from '@keyrail/commands';
import type { Address } from '../options/types';
import type { Decoding } from '../resp/decoding';
import type { ConnectionState } from './connection-state';
import { effectsOf, NO_EFFECTS, type Effects } from './effects';

/** What an operation may change of its request. */
export interface Adaptable {
  operation: Operation;
  args: CommandArguments;
  precededBy: readonly CommandArguments[] | undefined;
  readonly losses: number;
}

/** The connection that a request is about to be written to. What it is given goes right ahead of that. */
export interface Wire {
  readonly address: Address;
  readonly state: ConnectionState;
  readonly closed: boolean;
  dispatch(request: Adaptable): void;
}

/** What only the client's own operations and extensions have. */
export interface OperationFacts extends CommandFacts {
  readonly transformReply?: (reply: never, preserved: never, typeMapping?: TypeMapping) => unknown;
  /** Gives the caller another error in place of the client's own. It must not throw. */
  readonly transformError?: (error: unknown, args: CommandArguments) => unknown;
  /** What RESP3 maps become when no type mapping says. Left out, maps and sets are always arrays. */
  readonly maps?: ArrayConstructor | ObjectConstructor;
  /** How to decode the reply, whatever the call's type mapping says. */
  readonly decoding?: Decoding;
  readonly effects?: Effects;
  /** The key that the caller told a cluster to route by. */
  readonly routingKey?: RedisArgument;
  /** A script's source, for a server that does not know its hash. */
  readonly script?: string | Buffer;
  /** Its value goes to or comes from a stream, so it can be sent only once. */
  readonly stream?: 'upload' | 'download';
  /** The push that answers it, once per argument, in place of a reply. */
  readonly confirmedBy?: string;
  /** A PING that marks the end of the command before it, and skips that one's late redirection. */
  readonly isTrailingPing?: boolean;
  /** Neither a full queue nor a failed change of state rejects it, as with UNSUBSCRIBE. */
  readonly mustBeSent?: boolean;
  /** The server runs it once however often it arrives, so it may always be sent again. */
  readonly exactlyOnce?: boolean;
  /**
   * Fits a request to a server, just before each write. `known` is that of its `Connection`. After
   * `true`, nothing more is written until its reply.
   */
  adapt?(request: Adaptable, known: Set<unknown>, wire: Wire): boolean | void;
  /**
   * Gets the server's error. If that says that nothing has run, it may rewrite the request and
   * return `true`, to have it sent again in its place in the order.
   */
  mend?(request: Adaptable, error: Error, known: Set<unknown>): boolean;
  /** Takes the reply or the error of each command in `precededBy`. An error then fails nothing. */
  onPart?(index: number, outcome: unknown): void;
}

/** A command's facts in one fixed shape, so that the code which reads them stays monomorphic. */
export interface Operation extends OperationFacts {
  readonly name: string;
  readonly keys: KeyFinder;
  readonly effects: Effects;
}

const NONE: readonly number[] = [];
const noKeys: KeyFinder = () => NONE;

export function toOperation(name: string, facts: OperationFacts = {}): Operation {
  return {
    name,
    keys: facts.keys ?? noKeys,
    effects: facts.effects ?? NO_EFFECTS,
    readOnly: facts.readOnly ?? false,
    cacheable: facts.cacheable ?? false,
    blockFor: facts.blockFor,
    inPlace: facts.inPlace ?? false,
    session: facts.session ?? false,
    replacesData: facts.replacesData ?? false,
    cursor: facts.cursor ?? false,
    scansKeys: facts.scansKeys ?? false,
    shardChannel: facts.shardChannel,
    keyPattern: facts.keyPattern,
    split: facts.split,
    fanOut: facts.fanOut,
    allNodes: facts.allNodes ?? false,
    transformReply: facts.transformReply === unchanged ? undefined : facts.transformReply,
    transformError: facts.transformError,
    maps: facts.maps,
    decoding: facts.decoding,
    routingKey: facts.routingKey,
    script: facts.script,
    stream: facts.stream,
    confirmedBy: facts.confirmedBy,
    isTrailingPing: facts.isTrailingPing ?? false,
    mustBeSent: facts.mustBeSent ?? false,
    exactlyOnce: facts.exactlyOnce ?? false,
    adapt: facts.adapt,
    mend: facts.mend,
    onPart: facts.onPart,
  };
}

/** The operation with the effects that these arguments have. It throws if they cannot be sent. */
export function classify(operation: Operation, args: CommandArguments): Operation {
  let effects = effectsOf(args);
  if (effects === NO_EFFECTS) {
    if (!operation.session) return operation;
    // Its module says that it changes the connection, in a way that no other can be told again.
    effects = { verb: String(args[0]), sets: [], needsOneConnection: true };
  }
  return { ...operation, effects };
}

/** For what the client sends on its own behalf. */
export const INTERNAL = toOperation('internal');

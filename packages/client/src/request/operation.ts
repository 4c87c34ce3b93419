import { unchanged } from '@keyrail/commands';
import type { CommandFacts, KeyFinder, RedisArgument, TypeMapping } from '@keyrail/commands';

/** What only the client's own operations and extensions have. */
export interface OperationFacts extends CommandFacts {
  readonly transformReply?: (reply: never, preserved: never, typeMapping?: TypeMapping) => unknown;
  /** What RESP3 maps become when no type mapping says. Left out, maps and sets are always arrays. */
  readonly maps?: ArrayConstructor | ObjectConstructor;
  /** The key that the caller told a cluster to route by. */
  readonly routingKey?: RedisArgument;
  /** A script's source, for a server that does not know its hash. */
  readonly script?: string | Buffer;
  /** Its value comes from a stream, so it can be written only once. */
  readonly upload?: boolean;
  /** The push that answers it, once per argument, in place of a reply. */
  readonly confirmedBy?: string;
  /** It marks the end of the command before it, whose redirections it does not take for its own. */
  readonly isTrailingPing?: boolean;
}

/** A command's facts in one fixed shape, so that the code which reads them stays monomorphic. */
export type Operation = { readonly name: string; readonly keys: KeyFinder } & OperationFacts;

const NONE: readonly number[] = [];
const noKeys: KeyFinder = () => NONE;

export function toOperation(name: string, facts: OperationFacts = {}): Operation {
  return {
    name,
    keys: facts.keys ?? noKeys,
    readOnly: facts.readOnly ?? false,
    cacheable: facts.cacheable ?? false,
    blockFor: facts.blockFor,
    inPlace: facts.inPlace ?? false,
    session: facts.session ?? false,
    replacesData: facts.replacesData ?? false,
    cursor: facts.cursor ?? false,
    shardChannel: facts.shardChannel,
    keyPattern: facts.keyPattern,
    split: facts.split,
    fanOut: facts.fanOut,
    transformReply: facts.transformReply === unchanged ? undefined : facts.transformReply,
    maps: facts.maps,
    routingKey: facts.routingKey,
    script: facts.script,
    upload: facts.upload ?? false,
    confirmedBy: facts.confirmedBy,
    isTrailingPing: facts.isTrailingPing ?? false,
  };
}

/** For what the client sends on its own behalf. */
export const INTERNAL = toOperation('internal');

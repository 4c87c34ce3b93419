import { countedKeys } from '@keyrail/commands';
import type { Command, CommandArguments, CommandFacts, RedisArgument } from '@keyrail/commands';
import { invalidOption } from '../options/check';
import type { OperationFacts } from '../request/operation';
import { READ_ONLY_IF_POSSIBLE } from '../request/read-only-script';
import { CommandParser } from './command-parser';
import type { LocatedArguments } from './command-parser';

export { CommandParser };

type TransformReply = Command['transformReply'];

/** A command of the user's: a Keyrail module, or a definition in the style of any node-redis. */
export interface CommandDefinition extends CommandFacts {
  readonly usage?: Command['usage'];
  transformArguments?(...args: never[]): readonly RedisArgument[];
  parseCommand?(parser: CommandParser, ...args: never[]): void;
  /** One function, or one for each protocol version. */
  readonly transformReply?: TransformReply | { 2?: TransformReply; 3?: TransformReply };
  readonly FIRST_KEY_INDEX?: number | ((...args: never[]) => RedisArgument | undefined);
  readonly IS_READ_ONLY?: boolean;
  readonly CACHEABLE?: boolean;
}

/** A function of a library that was loaded with FUNCTION LOAD. */
export interface FunctionDefinition extends CommandDefinition {
  /** Left out, the first argument that the definition writes is the number of keys. */
  readonly NUMBER_OF_KEYS?: number;
}

export interface ScriptDefinition extends FunctionDefinition {
  /** The Lua source. */
  readonly SCRIPT: string | Buffer;
}

export type RedisCommands = Record<string, CommandDefinition>;
export type RedisModules = Record<string, RedisCommands>;
export type RedisFunctions = Record<string, Record<string, FunctionDefinition>>;
export type RedisScripts = Record<string, ScriptDefinition & { readonly SHA1: string }>;

/** Any definition, in the one form that methods are made from. */
export type Normalised = OperationFacts & Pick<Command, 'usage' | 'transformArguments'>;

export function fromDefinition(
  name: string,
  definition: CommandDefinition,
  protocol: 2 | 3,
): Normalised {
  const {
    parseCommand,
    transformArguments,
    transformReply,
    FIRST_KEY_INDEX: firstKey,
  } = Object(definition) as CommandDefinition;
  if (typeof (parseCommand ?? transformArguments) !== 'function') {
    throw invalidOption(name, 'needs a transformArguments or a parseCommand function');
  }
  if (definition.usage !== undefined && !parseCommand) return definition as Normalised;

  function write(...params: never[]): LocatedArguments {
    if (parseCommand) {
      const parser = new CommandParser();
      parseCommand.call(definition, parser, ...params);
      return parser.toArguments();
    }
    const written = transformArguments!.apply(definition, params) as CommandArguments;
    const position =
      typeof firstKey === 'function' ? written.indexOf(firstKey(...params)!, 1) : firstKey;
    // A copy, since the definition may return the same array every time.
    return Object.assign([...written], {
      preserve: written.preserve,
      keyPositions: position! >= 0 ? [position!] : [],
    });
  }

  return {
    keys: (args) => (args as LocatedArguments).keyPositions ?? [],
    readOnly: definition.IS_READ_ONLY,
    cacheable: definition.CACHEABLE && definition.IS_READ_ONLY,
    ...definition,
    transformArguments: write,
    transformReply:
      typeof transformReply === 'object' ? transformReply?.[protocol] : transformReply,
    // Definitions for node-redis 5 and later expect RESP3 maps as objects.
    maps: parseCommand && protocol === 3 ? Object : undefined,
  };
}

/** Wraps a script's or a function's arguments in `verb target numberOfKeys …`. */
export function fromRoutine(
  verb: 'EVALSHA' | 'FCALL',
  target: string,
  routine: Normalised & Partial<Omit<ScriptDefinition, keyof Normalised>>,
): Normalised {
  const isLabelled = verb === 'EVALSHA' && routine.IS_READ_ONLY;
  // node-redis 4 sends EVALSHA whatever the label. Such a script is still routed and resent as a read.
  const plain = !routine.readOnly || (isLabelled && !routine.parseCommand);
  const head: RedisArgument[] = [plain ? verb : `${verb}_RO`, target];
  if (routine.NUMBER_OF_KEYS !== undefined) head.push(routine.NUMBER_OF_KEYS);
  return {
    ...routine,
    ...(isLabelled && !plain && READ_ONLY_IF_POSSIBLE),
    keys: countedKeys(2),
    cacheable: false,
    script: routine.SCRIPT,
    transformArguments(...params) {
      const args: LocatedArguments = routine.transformArguments(...params);
      return Object.assign(head.concat(args), {
        preserve: args.preserve,
        verbatimPositions: args.verbatimPositions?.map((position) => head.length + position),
        routingKey: args.routingKey,
      });
    },
  };
}

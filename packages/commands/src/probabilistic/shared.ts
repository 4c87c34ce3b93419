import { pushAll, pushFlag, pushOption, toDouble } from '../shared';
import type {
  BulkString,
  CommandArguments,
  Double,
  Integer,
  OneOrMany,
  RedisArgument,
  TypeMapping,
} from '../shared';

/** Yes or no: an integer on RESP2, mostly a boolean on RESP3. */
export type Answer = Integer | boolean;

export function toBoolean(reply: Answer): boolean {
  return Number(reply) === 1;
}

export function toBooleans(reply: Answer[]): boolean[] {
  return reply.map(toBoolean);
}

/** An item that a full filter has refused has its error in its place. Those before it were added. */
export function toAdded(reply: (Answer | Error)[]): (boolean | Error)[] {
  return reply.map((answer) => (typeof answer === 'object' ? answer : toBoolean(answer)));
}

export function toEstimate(
  reply: BulkString | Double,
  _: unknown,
  typeMapping?: TypeMapping,
): Double {
  return toDouble(reply, typeMapping);
}

export function toEstimates(
  reply: (BulkString | Double)[],
  _: unknown,
  typeMapping?: TypeMapping,
): Double[] {
  return reply.map((estimate) => toDouble(estimate, typeMapping));
}

/** One step of a SCANDUMP. The dump is complete when `iterator` is 0. */
export interface Dump<Chunk> {
  iterator: Integer;
  /** Binary: read it under a Buffer mapping. */
  chunk: Chunk;
}

export function toDump<Chunk>([iterator, chunk]: [Integer, Chunk]): Dump<Chunk> {
  return { iterator, chunk };
}

export interface Increment {
  item: RedisArgument;
  incrementBy: number;
}

export function pushIncrements(
  args: CommandArguments,
  increments: OneOrMany<Increment>,
): CommandArguments {
  for (const { item, incrementBy } of [increments].flat()) args.push(item, incrementBy);
  return args;
}

export interface CuckooInsertOptions {
  /** For a filter that has to be created. */
  CAPACITY?: number;
  /** Fails if there is no such filter. */
  NOCREATE?: boolean;
}

export function pushCuckooInsert(
  args: CommandArguments,
  items: OneOrMany,
  options: CuckooInsertOptions | undefined,
): CommandArguments {
  pushOption(args, 'CAPACITY', options?.CAPACITY);
  pushFlag(args, 'NOCREATE', options?.NOCREATE);
  args.push('ITEMS');
  return pushAll(args, items);
}

export interface SketchOptions {
  /** The bytes of each counter. */
  CELL_SIZE?: 1 | 2 | 4 | 8;
}

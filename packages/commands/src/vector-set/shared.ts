import { types } from 'node:util';
import { double, isFloat32Array, toDouble, toMap, vectorBytes } from '../shared';
import type {
  BulkString,
  CommandArguments,
  Double,
  Integer,
  MapReply,
  RedisArgument,
  TypeMapping,
} from '../shared';

export type Vector = readonly number[] | Float32Array | Float64Array;

export function isVector(value: unknown): value is Vector {
  return Array.isArray(value) || isFloat32Array(value) || types.isFloat64Array(value);
}

/** Appends a vector: a `Float32Array` as one binary argument, any other number by number. */
export function pushVector(args: CommandArguments, vector: Vector): CommandArguments {
  if (!isVector(vector)) {
    throw new TypeError('a vector is an array of numbers, a Float32Array or a Float64Array');
  }
  if (isFloat32Array(vector)) {
    args.push('FP32', vectorBytes(vector));
  } else {
    args.push('VALUES', vector.length);
    for (const value of vector) args.push(double(value));
  }
  return args;
}

/** An object, or its JSON text. */
export type VectorAttributes = object | string;

export function toJson(attributes: VectorAttributes): RedisArgument {
  const isObject =
    typeof attributes === 'object' && attributes !== null && !ArrayBuffer.isView(attributes);
  return isObject ? JSON.stringify(attributes) : (attributes as RedisArgument);
}

export function toAttributes(reply: BulkString | null): Record<string, unknown> | null {
  return reply === null ? null : (JSON.parse(String(reply)) as Record<string, unknown>);
}

/** These commands answer with a boolean on RESP3, and with 0 or 1 on RESP2. */
export function toBoolean(reply: boolean | Integer): boolean {
  return Number(reply) === 1;
}

/** Turns `element, similarity, …` into a map. */
export function toScores(
  reply: (BulkString | Double)[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MapReply<Double> {
  return toMap(
    reply.map((item, index) => (index % 2 === 0 ? item : toDouble(item, typeMapping))),
    typeMapping,
  );
}

import { toDouble, unixTime } from '../shared';
import type { Double, Integer, RedisArgument, TypeMapping } from '../shared';

/** Milliseconds since 1970, a `Date`, or one of the server's signs: `-`, `+`, `*`, `$`. */
export type Timestamp = number | bigint | string | Date;

export function toTime(timestamp: Timestamp): RedisArgument {
  return unixTime(timestamp, 'ms');
}

/** A series can hold NaN, which the client refuses as an argument of any other command. */
export function toValue(value: number): RedisArgument {
  return Number.isNaN(value) ? 'NaN' : value;
}

export interface Sample {
  timestamp: Integer;
  value: Double;
}

/** One value for each aggregator or series. */
export interface Row {
  timestamp: Integer;
  values: Double[];
}

export type RawSample = [timestamp: Integer, ...values: Double[]];

export function toSample([timestamp, value]: RawSample, typeMapping?: TypeMapping): Sample {
  return { timestamp, value: toDouble(value, typeMapping) };
}

/** An empty series answers with an empty array. */
export function toLastSample(
  reply: RawSample | [],
  _: unknown,
  typeMapping?: TypeMapping,
): Sample | null {
  return reply.length === 0 ? null : toSample(reply as RawSample, typeMapping);
}

export function toSamples(reply: RawSample[], _: unknown, typeMapping?: TypeMapping): Sample[] {
  return reply.map((sample) => toSample(sample, typeMapping));
}

/** RANGE puts the values beside the timestamp, and NRANGE into an array of their own. */
export function toRows(reply: RawSample[], _: unknown, typeMapping?: TypeMapping): Row[] {
  return reply.map(([timestamp, ...values]) => ({
    timestamp,
    values: values.flat().map((value) => toDouble(value, typeMapping)),
  }));
}

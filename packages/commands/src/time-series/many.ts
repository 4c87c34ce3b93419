import { mapValues, pushAll, toFields, toMap } from '../shared';
import type {
  BulkString,
  CommandArguments,
  MapReply,
  OneOrMany,
  RedisArgument,
  TypeMapping,
} from '../shared';
import type { TimeSeriesReducer } from './constants';
import { toLastSample, toRows, toSamples } from './samples';
import type { RawSample, Row, Sample } from './samples';

// MGET, MRANGE and MREVRANGE find their series by label, and reply with one entry for each.

export interface GroupBy {
  label: RedisArgument;
  REDUCE: TimeSeriesReducer;
}

/** Appends expressions over labels, such as `room=hall`. */
export function pushFilter(args: CommandArguments, filter: OneOrMany): CommandArguments {
  args.push('FILTER');
  return pushAll(args, filter);
}

export function pushSelectedLabels(args: CommandArguments, labels: OneOrMany): CommandArguments {
  args.push('SELECTED_LABELS');
  return pushAll(args, labels);
}

export function pushGroupBy(args: CommandArguments, { label, REDUCE }: GroupBy): CommandArguments {
  args.push('GROUPBY', label, 'REDUCE', REDUCE);
  return args;
}

/** What follows a series' name: its labels first, its samples last, and on RESP3 more between. */
type Entry = unknown[];

/** RESP2 has an array of `[name, …entry]`, and RESP3 a map from names to entries. */
function bySeries<Value>(
  reply: unknown[],
  typeMapping: TypeMapping | undefined,
  convert: (entry: Entry) => Value,
): MapReply<Value> {
  const flat = Array.isArray(reply[0])
    ? (reply as Entry[]).flatMap(([name, ...entry]) => [name, entry])
    : reply;
  return toMap(mapValues(flat, convert), typeMapping);
}

/** A selected label that the series lacks is `null`. */
export type SelectedLabel = BulkString | null;

function labelsOf<Label>(entry: Entry, typeMapping: TypeMapping | undefined): MapReply<Label> {
  return toMap((entry[0] as unknown[]).flat(), typeMapping);
}

function samplesOf(entry: Entry, typeMapping: TypeMapping | undefined): Sample[] {
  return toSamples(entry.at(-1) as RawSample[], undefined, typeMapping);
}

function rowsOf(entry: Entry, typeMapping: TypeMapping | undefined): Row[] {
  return toRows(entry.at(-1) as RawSample[], undefined, typeMapping);
}

function lastSampleOf(entry: Entry, typeMapping: TypeMapping | undefined): Sample | null {
  return toLastSample(entry.at(-1) as RawSample, undefined, typeMapping);
}

export function toLastSamples(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ sample: Sample | null }> {
  return bySeries(reply, typeMapping, (entry) => ({ sample: lastSampleOf(entry, typeMapping) }));
}

export function toLabelledLastSamples<Label>(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ labels: MapReply<Label>; sample: Sample | null }> {
  return bySeries(reply, typeMapping, (entry) => ({
    labels: labelsOf<Label>(entry, typeMapping),
    sample: lastSampleOf(entry, typeMapping),
  }));
}

export function toRanges(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<Sample[]> {
  return bySeries(reply, typeMapping, (entry) => samplesOf(entry, typeMapping));
}

export function toLabelledRanges<Label>(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ labels: MapReply<Label>; samples: Sample[] }> {
  return bySeries(reply, typeMapping, (entry) => ({
    labels: labelsOf<Label>(entry, typeMapping),
    samples: samplesOf(entry, typeMapping),
  }));
}

export function toRowRanges(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<Row[]> {
  return bySeries(reply, typeMapping, (entry) => rowsOf(entry, typeMapping));
}

export function toLabelledRowRanges<Label>(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ labels: MapReply<Label>; samples: Row[] }> {
  return bySeries(reply, typeMapping, (entry) => ({
    labels: labelsOf<Label>(entry, typeMapping),
    samples: rowsOf(entry, typeMapping),
  }));
}

export function toGroups(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ samples: Sample[] }> {
  return bySeries(reply, typeMapping, (entry) => ({ samples: samplesOf(entry, typeMapping) }));
}

export function toLabelledGroups(
  reply: unknown[],
  _: unknown,
  typeMapping?: TypeMapping,
): MapReply<{ labels: MapReply<BulkString>; sources: string[]; samples: Sample[] }> {
  return bySeries(reply, typeMapping, (entry) => {
    const { labels, sources } = describeGroup(entry);
    return {
      labels: toMap<BulkString>(labels, typeMapping),
      sources,
      samples: samplesOf(entry, typeMapping),
    };
  });
}

function describeGroup(entry: Entry): { labels: unknown[]; sources: string[] } {
  const labels = (entry[0] as unknown[]).flat();
  if (entry.length > 2) {
    return { labels, sources: toFields<{ sources: BulkString[] }>(entry[2]).sources.map(String) };
  }
  // RESP2 adds two labels: `__reducer__`, and `__source__` with the keys joined by commas.
  return { labels: labels.slice(0, -4), sources: String(labels.at(-1)).split(',') };
}

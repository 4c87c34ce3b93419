import { mapPairs, toDouble, toFields } from '../shared';
import type { BulkString, Double, Integer, Status, TypeMapping } from '../shared';
import type { TimeSeriesAggregationType } from './constants';

export interface SeriesInfo {
  totalSamples: Integer;
  memoryUsage: Integer;
  firstTimestamp: Integer;
  lastTimestamp: Integer;
  retentionTime: Integer;
  chunkCount: Integer;
  chunkSize: Integer;
  chunkType: Status<string>;
  /** In lower case. */
  duplicatePolicy: Status<string> | null;
  labels: { name: BulkString; value: BulkString }[];
  /** The series that this one is a compaction of. */
  sourceKey: BulkString | null;
  rules: CompactionRule[];
  ignoreMaxTimeDiff: Integer;
  ignoreMaxValDiff: Double;
}

export interface CompactionRule {
  key: BulkString;
  timeBucket: Integer;
  aggregationType: Status<TimeSeriesAggregationType>;
}

type RawRule = [key: BulkString, timeBucket: Integer, type: CompactionRule['aggregationType']];

/** Fields that a newer server adds are kept as they come. */
export function toSeriesInfo(reply: unknown[], _: unknown, typeMapping?: TypeMapping): SeriesInfo {
  const info = toFields<SeriesInfo>(reply);
  info.labels = mapPairs(
    info.labels as unknown as BulkString[],
    (name: BulkString, value: BulkString) => ({ name, value }),
  );
  info.rules = toRules(info.rules);
  if (info.ignoreMaxValDiff !== undefined)
    info.ignoreMaxValDiff = toDouble(info.ignoreMaxValDiff, typeMapping);
  return info;
}

/** RESP2 has an array of `[key, …rule]`, and RESP3 a map from keys to rules. */
function toRules(reply: unknown[]): CompactionRule[] {
  const rules = Array.isArray(reply[0])
    ? reply
    : mapPairs(reply, (key, rule) => [key, rule].flat());
  return (rules as RawRule[]).map(([key, timeBucket, aggregationType]) => ({
    key,
    timeBucket,
    aggregationType,
  }));
}

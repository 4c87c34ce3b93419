import { RESP_TYPES } from '@keyrail/commands';
import type {
  CommandArguments,
  CommandFacts,
  MapReply,
  OneOrMany,
  RedisArgument,
  TypeMapping,
} from '@keyrail/commands';
import type { AllPacks } from '@keyrail/commands/all';
import { reshape, type ReplyOf, type Reshaped } from '../replies/reshape';
import { replace, type Replaced } from './adapt';

type TimeSeries = AllPacks['ts'];
type Sample = NonNullable<ReplyOf<TimeSeries['get']>>;
type Labels = Record<string, string | null>;
type RangeParameters = Parameters<TimeSeries['mRangeGroupBy']['transformArguments']>;
type Timestamp = RangeParameters[0];
type Reducer = RangeParameters[3]['REDUCE'];

type MRangeOptions = RangeParameters[4] & {
  GROUPBY?: { label: RedisArgument; reducer: Reducer | 'range' };
};

interface SelectedLabels {
  SELECTED_LABELS?: OneOrMany;
}

type RangeCall<Options> = [from: Timestamp, to: Timestamp, filter: OneOrMany, options?: Options];

/** A module that replies with a list of series, each with its key. */
interface Listing<Args extends unknown[], Series> extends CommandFacts {
  readonly usage: string;
  transformArguments(...args: Args): CommandArguments;
  transformReply(
    reply: never,
    preserved: never,
    typeMapping?: TypeMapping,
  ): ({ key: string } & Series)[];
}

type MRange = Listing<RangeCall<MRangeOptions>, { samples: Sample[] }>;
type MRangeWithLabels = Listing<
  RangeCall<MRangeOptions & SelectedLabels>,
  { labels: Labels; samples: Sample[] }
>;
type MGetWithLabels = Listing<
  [filter: OneOrMany, options?: { LATEST?: boolean } & SelectedLabels],
  { labels: Labels; sample: Sample }
>;

export type V4TimeSeries = Replaced<
  TimeSeries,
  {
    info: Reshaped<TimeSeries['info'], Omit<ReplyOf<TimeSeries['info']>, `ignore${string}`>>;
    mGet: Reshaped<TimeSeries['mGet'], { key: string; sample: Sample }[]>;
    mGetWithLabels: MGetWithLabels;
    mRange: MRange;
    mRevRange: MRange;
    mRangeWithLabels: MRangeWithLabels;
    mRevRangeWithLabels: MRangeWithLabels;
  }
>;

const RANGE_USAGE = 'LATEST, FILTER_BY_TS, FILTER_BY_VALUE, COUNT, ALIGN, AGGREGATION, GROUPBY';

/** A `Map` keeps the server's order, which an object does not for keys that are numbers. */
const AS_MAPS: TypeMapping = { [RESP_TYPES.MAP]: Map };

function toList<Value, Item>(
  series: MapReply<Value>,
  convert: (value: Value) => Item,
): ({ key: string } & Item)[] {
  const entries = series as unknown as Map<string, Value>;
  return Array.from(entries, ([key, value]) => ({ key, ...convert(value) }));
}

function toLabels(labels: MapReply<unknown>): Labels {
  return Object.fromEntries(labels as unknown as Map<string, string | null>);
}

/** What node-redis 4 makes of a series without samples. */
function orBlank(sample: Sample | null): Sample {
  return sample ?? { timestamp: undefined as never, value: NaN };
}

/** The modules of one direction, among which node-redis 4's options choose. */
interface Ranges {
  labelled: TimeSeries['mRangeWithLabels'];
  selected: TimeSeries['mRangeSelectedLabels'];
  groups: TimeSeries['mRangeWithLabelsGroupBy'];
}

function pushGroupBy(args: CommandArguments, options: MRangeOptions | undefined): CommandArguments {
  if (options?.GROUPBY)
    args.push('GROUPBY', options.GROUPBY.label, 'REDUCE', options.GROUPBY.reducer);
  return args;
}

function toMRange(plain: TimeSeries['mRange']): MRange {
  return {
    ...reshape(plain, (series) => toList(series, (samples) => ({ samples })), AS_MAPS),
    usage: `from, to, filter, { ${RANGE_USAGE} }?`,
    transformArguments: (from, to, filter, options) =>
      pushGroupBy(plain.transformArguments(from, to, filter, options), options),
  };
}

function toMRangeWithLabels({ labelled, selected, groups }: Ranges): MRangeWithLabels {
  return {
    readOnly: labelled.readOnly,
    usage: `from, to, filter, { ${RANGE_USAGE}, SELECTED_LABELS }?`,
    transformArguments(from, to, filter, options) {
      if (options?.SELECTED_LABELS !== undefined) {
        return pushGroupBy(
          selected.transformArguments(from, to, options.SELECTED_LABELS, filter, options),
          options,
        );
      }
      const args = pushGroupBy(labelled.transformArguments(from, to, filter, options), options);
      args.preserve = options?.GROUPBY?.reducer.toLowerCase();
      return args;
    },
    transformReply(reply: unknown[], reducer: string | undefined, typeMapping) {
      const mapping = { ...typeMapping, ...AS_MAPS };
      if (reducer === undefined) {
        return toList(
          labelled.transformReply(reply, undefined, mapping),
          ({ labels, samples }) => ({ labels: toLabels(labels), samples }),
        );
      }
      return toList(groups.transformReply(reply, undefined, mapping), (group) => ({
        labels: {
          ...toLabels(group.labels),
          __reducer__: reducer,
          __source__: group.sources.join(','),
        },
        samples: group.samples,
      }));
    },
  };
}

function toMGetWithLabels({ mGetWithLabels, mGetSelectedLabels }: TimeSeries): MGetWithLabels {
  return {
    ...reshape(
      mGetWithLabels,
      (series) =>
        toList(series, ({ labels, sample }) => ({
          labels: toLabels(labels),
          sample: orBlank(sample),
        })),
      AS_MAPS,
    ),
    usage: 'filter, { LATEST, SELECTED_LABELS }?',
    transformArguments: (filter, options) =>
      options?.SELECTED_LABELS === undefined
        ? mGetWithLabels.transformArguments(filter, options)
        : mGetSelectedLabels.transformArguments(filter, options.SELECTED_LABELS, options),
  };
}

export function toV4TimeSeries(ts: TimeSeries): V4TimeSeries {
  return replace(ts, {
    info: reshape(ts.info, (info) => {
      const older: Partial<typeof info> = info;
      delete older.ignoreMaxTimeDiff;
      delete older.ignoreMaxValDiff;
      return info as Omit<typeof info, `ignore${string}`>;
    }),
    mGet: reshape(
      ts.mGet,
      (series) => toList(series, ({ sample }) => ({ sample: orBlank(sample) })),
      AS_MAPS,
    ),
    mGetWithLabels: toMGetWithLabels(ts),
    mRange: toMRange(ts.mRange),
    mRevRange: toMRange(ts.mRevRange),
    mRangeWithLabels: toMRangeWithLabels({
      labelled: ts.mRangeWithLabels,
      selected: ts.mRangeSelectedLabels,
      groups: ts.mRangeWithLabelsGroupBy,
    }),
    mRevRangeWithLabels: toMRangeWithLabels({
      labelled: ts.mRevRangeWithLabels,
      selected: ts.mRevRangeSelectedLabels,
      groups: ts.mRevRangeWithLabelsGroupBy,
    }),
  });
}

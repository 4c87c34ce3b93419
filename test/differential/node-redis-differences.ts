// Where Keyrail differs from node-redis on purpose, with the words of the manual that say so.
import { isDeepStrictEqual } from 'node:util';
import type { Difference } from './harness';
import type { Dialect, Program } from './node-redis-programs';

export const MANUAL = ['docs/drop-ins.md', 'docs/differences.md', 'docs/migrating.md'];

interface Known extends Difference<Program> {
  /** Which imitations have it. Default: all. */
  readonly in?: (dialect: Dialect) => boolean;
}

type Context = { label: string; program: Program };

/** Whether the step of an observation calls a method whose name fits. */
const calls = (name: RegExp, { label, program }: Context) =>
  Object.values(program.steps[parseInt(label)] ?? {})
    .flat(3)
    .some((it) => typeof it === 'string' && name.test(it));

/** Applies `change` to every value in the observations of such steps, innermost first. */
function inRepliesOf(name: RegExp, change: (value: any) => unknown) {
  const visit = (value: any): unknown => {
    if (Array.isArray(value)) return change(value.map(visit));
    if (value instanceof Map) return change(new Map(visit([...value]) as []));
    if (value?.constructor !== Object) return change(value);
    return change(Object.fromEntries(Object.entries(value).map(([key, it]) => [key, visit(it)])));
  };
  return (observation: unknown, context: Context) =>
    calls(name, context) ? visit(observation) : observation;
}

const KNOWN: Known[] = [
  {
    documented: 'some have other messages',
    blur: inRepliesOf(/./, (it) =>
      it?.error && it.error !== 'ErrorReply' ? { ...it, message: '' } : it,
    ),
  },
  {
    documented: 'where node-redis 4 gives EXECABORT',
    in: ({ major }) => major === 4,
    excuses: (theirs, ours) =>
      /^EXECABORT/.test(theirs?.rejected?.message) && ours?.rejected?.error === 'ErrorReply',
  },
  {
    documented: 'also where the original fails on it',
    in: ({ isDropIn }) => isDropIn,
    excuses: (theirs, _, { label }) => label.includes('sloppy') && theirs?.rejected !== undefined,
  },
  {
    documented: 'as 6.2 does and 6.4 does not',
    in: ({ major, isDropIn }) => major === 6 && isDropIn,
    excuses: (_, __, { label, program }) => {
      const { COUNT, MATCH } = Object(program.steps[parseInt(label)]).sloppy?.at(-1) ?? {};
      return COUNT === 0 || MATCH === '';
    },
  },
  {
    documented: 'yields no empty page',
    excuses: (theirs, ours, context) =>
      calls(/Iterator/, context) &&
      isDeepStrictEqual([theirs, ours], [{ reply: [[]] }, { reply: [] }]),
  },
  {
    documented: 'gives an infinite score as `Infinity`',
    in: ({ major }) => major === 4,
    blur: inRepliesOf(/zScanIterator/, (it) => (it === Infinity ? NaN : it)),
  },
  {
    documented: '`-0` is sent with its sign',
    blur: inRepliesOf(/zIncrBy/, (it) => (Object.is(it, -0) ? 0 : it === '-0' ? '0' : it)),
  },
  {
    documented: 'can be off in the last digits',
    in: ({ major }) => major > 4,
    blur: inRepliesOf(/^(geo|z)/i, (it) => (typeof it === 'number' ? +it.toPrecision(13) : it)),
  },
  {
    documented: 'is an object even if the type mapping asks for',
    in: ({ major }) => major > 4,
    excuses: (theirs, ours, { label }) =>
      /xInfoGroups (arrays|maps)$/.test(label) && theirs.reply?.length === ours.reply?.length,
  },
  {
    documented: 'distances and coordinates stay strings',
    in: ({ major }) => major < 6,
    blur: inRepliesOf(/geoPos|geoSearchWith/, (it) =>
      Buffer.isBuffer(it) && /\d/.test(`${it}`) ? `${it}` : it,
    ),
  },
  {
    documented: 'A cluster emits `connect`, `ready`, `reconnecting` and `end`',
    in: ({ isCluster }) => isCluster,
    excuses: (_, __, { label }) => label.endsWith('events'),
  },
  {
    documented: "A cluster's `quit()` resolves to `'OK'`",
    in: ({ isCluster }) => isCluster,
    excuses: (theirs, ours, { label }) =>
      /^\d+ closing/.test(label) && 'reply' in theirs && ours.reply === 'OK',
  },
  {
    documented: 'a command on a closed cluster rejects with `ClientClosedError`',
    in: ({ isCluster }) => isCluster,
    excuses: (theirs, ours, { label }) =>
      label.includes('after closing') &&
      theirs.rejected &&
      ours.rejected?.error === 'ClientClosedError',
  },
];

/** What a drop-in imitates, and `keyrail` and `keyrail/v4` do not. */
const WITH_CHANGED_IMPORT: Known[] = [
  {
    documented: '`select`',
    excuses: (theirs, ours, context) =>
      calls(/select/, context) && 'reply' in theirs && ours.reply === 'OK',
  },
  {
    documented: 'An integer beyond 2^53',
    blur: inRepliesOf(/incr|decr/i, (it) =>
      typeof it === 'bigint' || it > 2 ** 53 ? +Number(it).toPrecision(13) : it,
    ),
  },
  {
    documented: 'A pipeline that fails',
    blur: inRepliesOf(/execAsPipeline/, (it) => it?.replies?.[it.errorIndexes[0]] ?? it),
  },
  {
    documented: 'An infinite score',
    in: ({ major }) => major === 4,
    blur: inRepliesOf(/^z/, (it) => (it === Infinity ? NaN : it)),
  },
  {
    documented: "a status such as `'OK'` stays a string",
    in: ({ major }) => major === 4,
    excuses: (theirs, ours) =>
      Buffer.isBuffer(theirs?.reply) &&
      `${theirs.reply}` === ours?.reply &&
      /^(OK|PONG|none|string|list|hash|z?set)$/.test(ours.reply),
  },
  {
    documented: 'A raw command gives a map as a flat array',
    in: ({ major }) => major > 4,
    blur: inRepliesOf(/^HGETALL$/, (it) =>
      it?.constructor === Object && !('reply' in it || 'rejected' in it)
        ? Object.entries(it).flat()
        : it,
    ),
  },
  {
    documented: 'numbers on both protocols',
    in: ({ major }) => major > 4,
    blur: inRepliesOf(/geoPos/, (it) =>
      it?.longitude === undefined
        ? it
        : Object.values(it).map((each) => Number(each).toPrecision(13)),
    ),
  },
  {
    documented: 'A type mapping reaches the same values on both protocols',
    in: ({ major }) => major > 4,
    excuses: (theirs, ours, { label }) =>
      /(xRead\w* bytes|(geoDist|zScan) text|s(Members|Inter|Union|Diff) maps)$/.test(label) &&
      'reply' in theirs &&
      'reply' in ours,
  },
];

export const differencesOf = (dialect: Dialect) =>
  [...KNOWN, ...(dialect.isDropIn ? [] : WITH_CHANGED_IMPORT)].filter(
    (it) => it.in?.(dialect) ?? true,
  );

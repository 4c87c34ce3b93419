// Where `keyrail` sends or answers something else than node-redis on purpose, the way back.
import { isOptions, RESP_TYPES, type Command } from '@keyrail/commands';
import { bare, toFlat, withBareMessages } from '../v4/replies/reshape';

type Deviation = (command: Command) => Partial<Command> & { maps?: ObjectConstructor };
type Options = Record<string, unknown>;
type Picker = (name: string, value: unknown) => boolean;
type Raw = unknown[];

const withParams =
  (change: (params: unknown[]) => unknown[]): Deviation =>
  ({ transformArguments }) => ({
    transformArguments: (...params) => transformArguments(...(change(params) as never[])),
  });

/** A copy without the options that `isDropped` picks, down to this depth. */
function dropFrom(options: unknown, isDropped: Picker, depth: number): unknown {
  if (depth === 0) return options;
  if (!isOptions(options) || Object.getPrototypeOf(options) !== Object.prototype) return options;
  const kept = Object.entries(options).filter(([name, value]) => !isDropped(name, value));
  return Object.fromEntries(
    kept.map(([name, value]) => [name, dropFrom(value, isDropped, depth - 1)]),
  );
}

/** The positions of the options that a call may leave out, by the command's usage. */
function optionPositions({ usage = [] }: Command): number[] {
  const forms = [usage]
    .flat()
    .map((form) => form.replace(/\{[^}]*\}|\[[^\]]*\]/g, (part) => part[0]));
  return forms
    .map((form) => form.split(', ').lastIndexOf('{?'))
    .filter((position) => position >= 0);
}

function dropping(isDropped: Picker, depth = Infinity): Deviation {
  return (command) => {
    const positions = optionPositions(command);
    if (positions.length === 0) return {};
    return withParams((params) => {
      for (const at of positions)
        if (at < params.length) params[at] = dropFrom(params[at], isDropped, depth);
      return params;
    })(command);
  };
}

/** Of all options, only SKIPME says something when it is `false`. */
const isBlank: Picker = (name, value) =>
  value === '' || value === null || (value === false && name.toUpperCase() !== 'SKIPME');

const droppingZero = (...names: string[]): Deviation =>
  dropping((name, value) => value === 0 && names.includes(name));

const withReply =
  <Reply>(change: (reply: Reply, raw: Raw) => unknown): Deviation =>
  ({ transformReply }) => ({
    transformReply: (raw, ...rest) => change(transformReply!(raw, ...rest) as Reply, raw),
  });

const fromRaw =
  (transform: (raw: Raw) => unknown): Deviation =>
  () => ({ transformReply: transform });

/** What is made of the reply does not follow the type mapping. */
const unmapped: Deviation = ({ transformReply }) => ({
  transformReply: (raw, preserved) => transformReply!(raw, preserved),
});

const toPosition = (pair: unknown): unknown =>
  Array.isArray(pair) ? { longitude: pair[0], latitude: pair[1] } : null;

const isMap = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !Buffer.isBuffer(value);

/** On RESP3 node-redis hands these replies over as they are decoded, so a type mapping reaches all of them. */
const asDecoded: Deviation = ({ transformReply }) => ({
  maps: Object,
  transformReply: (raw: Raw | null, ...rest) =>
    isMap(raw) || isMap(raw?.[0]) ? raw : transformReply!(raw as never, ...rest),
});

/** node-redis 4 does not know the server's spelling of infinity. */
function toNaN(reply: unknown): unknown {
  if (reply === Infinity) return NaN;
  if (Array.isArray(reply)) return reply.map(toNaN);
  if (!isOptions(reply)) return reply;
  return Object.fromEntries(Object.entries(reply).map(([name, value]) => [name, toNaN(value)]));
}

const withGeoText: Deviation = ({ transformReply }) => ({
  transformReply(raw: Raw, preserved, typeMapping) {
    const hasDoubles = raw
      .flat()
      .some((item) => Array.isArray(item) && typeof item[0] === 'number');
    const matches = transformReply!(raw as never, preserved, {
      ...typeMapping,
      [RESP_TYPES.DOUBLE]: String,
    });
    if (!hasDoubles) return matches;
    const withNumbers = transformReply!(raw as never, preserved, typeMapping) as Options[];
    return (matches as Options[]).map((match, index) => ({
      ...match,
      coordinates: withNumbers[index].coordinates,
    }));
  },
});

/** On RESP3 they are the keys of a map, which no type mapping reaches. */
const withNamesAsKeys = withReply<Options[] | null>((streams, raw) =>
  Array.isArray(raw?.[0])
    ? streams
    : streams && streams.map((it) => ({ ...it, name: String(it.name) })),
);

const withNaNRank = withReply<Options | null>((reply, raw) =>
  /inf$/.test(String(raw?.[1])) ? { ...reply, score: NaN } : reply,
);

const withFlatModules = withReply<{ proto: unknown; modules: object[] }>((hello) =>
  Number(hello.proto) === 2 ? { ...hello, modules: hello.modules.map(toFlat) } : hello,
);

const withFlatDatabases = withReply<Options>((stats, raw) => {
  const valueOf = (name: string): unknown => raw[raw.findIndex((it) => String(it) === name) + 1];
  if (typeof valueOf('fragmentation') === 'number') return stats;
  for (const name in stats) if (/^db\.\d+$/.test(name)) stats[name] = valueOf(name);
  return stats;
});

const PERSIST = { PERSIST: true };
const isEmpty = (options: unknown): boolean =>
  isOptions(options) && Object.keys(options).length === 0;

/** It applies to the methods whose names it matches, in upper case and without separators. */
type Rule = [names: RegExp, deviation: Deviation];

/** `count && { offset: 0, count }` leaves a 0 where a word or an object belongs. */
const NO_NUMBERS = ['AGGREGATE', 'BY', 'DIRECTION', 'LIMIT', 'MATCH', 'SORT', 'TYPE'];

const IN_EVERY_VERSION: Rule[] = [
  [/^KEYS$/, () => ({ keyPattern: undefined })],
  [/^SELECT$/, () => ({ transformReply: () => undefined })],
  [/^(?!AUTH)/, dropping(isBlank)],
  [/^([HSZ]?SCAN|B?ZMPOP|X(REV)?RANGE|XAUTOCLAIM|GEO(SEARCH|RADIUS))/, droppingZero('COUNT')],
  [/^([HSZ]?SCAN|SORT|Z(RANGE|UNION|INTER)|GEO(SEARCH|RADIUS))/, droppingZero(...NO_NUMBERS)],
  [/^(CLIENTTRACKING|FAILOVER)$/, droppingZero('REDIRECT', 'TIMEOUT')],
  [/^GETEX$/, withParams(([key, options]) => [key, isEmpty(options) ? PERSIST : options])],
  [/^(GEODIST|ZSCAN)$/, unmapped],
  [/^S(MEMBERS|DIFF|INTER|UNION)$/, () => ({ maps: Object, transformReply: undefined })],
  [/^GEOPOS$/, fromRaw((positions) => positions.map(toPosition))],
];

const DEVIATIONS = {
  neverSplits: [[/./, () => ({ split: undefined })]],
  dropsZeroSettings: [
    [/^(COPY|MEMORYUSAGE)$/, droppingZero('DB', 'destinationDb', 'SAMPLES')],
    [/^RESTORE$/, droppingZero('IDLETIME', 'FREQ')],
    [/^X(ADD|TRIM|SETID|GROUP)/, droppingZero('limit', 'LIMIT', 'ENTRIESADDED', 'ENTRIESREAD')],
  ],
  dropsZeroInClaimsAndPops: [
    [/^(B?LMPOP|XCLAIM|XPENDING)/, droppingZero('COUNT', 'IDLE', 'TIME', 'RETRYCOUNT')],
  ],
  dropsNewerArguments: [
    [/^ZADD$/, dropping((name) => name === 'INCR')],
    [/^Z(INTER|UNION)(STORE|WITHSCORES)$/, dropping((name) => name === 'WEIGHTS')],
    [/^SPOP$/, withParams(([key]) => [key])],
  ],
  infinityIsNaN: [[/^B?Z(M?SCORE|INCRBY|ADD|POP|MPOP|SCAN|\w+WITHSCORES)/, withReply(toNaN)]],
  infiniteRankIsNaN: [[/^Z(REV)?RANKWITHSCORE$/, withNaNRank]],
  streamNamesAreKeys: [[/^XREAD/, withNamesAsKeys]],
  incrExIsRaw: [[/^INCREXBYFLOAT$/, fromRaw((raw) => raw)]],
  geoDistancesAreText: [[/^GEO\w+WITH$/, withGeoText]],
  mapsAreBare: [
    [/^XREAD/, unmapped],
    [/^X(REV)?RANGE$|^X(AUTO)?CLAIM$|^XREAD|^XINFOSTREAM/, withReply(withBareMessages)],
    [/^(HGETALL|CONFIGGET|PUBSUB(SHARD)?NUMSUB)$/, withReply(bare)],
  ],
  reportsAreAsDecoded: [
    [/^(EVAL|FCALL)/, () => ({ maps: Object })],
    [/^HELLO$/, withFlatModules],
    [/^MEMORYSTATS$/, withFlatDatabases],
    [/^(ACLGETUSER|ARINFO|CLIENTTRACKINGINFO|FUNCTION(LIST|STATS)|HELLO)/, asDecoded],
    [/^(LATENCYHISTOGRAM|LCSIDX|MEMORYSTATS|VINFO|XINFO[CG])/, asDecoded],
  ],
  readsAreAsDecoded: [[/^(ACLLOG|HOTKEYSGET|XREAD|V(SIM|LINKS)WITHSCORES)/, asDecoded]],
} satisfies Record<string, Rule[]>;

/** Inside a module's options are the user's own labels and parameters, so those stay as they are. */
export function deviateInModule(command: Command): Command {
  const isDropped: Picker = (name, value) =>
    isBlank(name, value) || (name === 'EXPANSION' && value === 0);
  return { ...command, ...dropping(isDropped, 1)(command) };
}

export type DeviationName = keyof typeof DEVIATIONS;

/** The command as a version with these deviations has it. Each is laid over those before it. */
export function deviate(command: Command, name: string, chosen: readonly DeviationName[]): Command {
  const letters = name.replace(/[_-]/g, '').toUpperCase();
  return [...IN_EVERY_VERSION, ...chosen.flatMap((each): Rule[] => DEVIATIONS[each])]
    .filter(([names]) => names.test(letters))
    .reduce((changed: Command, [, deviation]) => ({ ...changed, ...deviation(changed) }), command);
}

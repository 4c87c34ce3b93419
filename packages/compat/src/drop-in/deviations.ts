// Where `keyrail` sends or answers something else than node-redis on purpose, the way back.
import { isOptions, RESP_TYPES, type Command } from '@keyrail/commands';
import { bare } from '../v4/replies/reshape';
import type { Major } from './replies';

type Deviation = (command: Command) => Partial<Command> & { maps?: ObjectConstructor };
type Options = Record<string, unknown>;
type Raw = unknown[];

const ALL: Major[] = [4, 5, 6];

const withParams =
  (change: (params: unknown[]) => unknown[]): Deviation =>
  ({ transformArguments }) => ({
    transformArguments: (...params) => transformArguments(...(change(params) as never[])),
  });

/** A copy without the options that `isDropped` picks, in nested ones too. */
function dropFrom(options: unknown, isDropped: (name: string, value: unknown) => boolean): unknown {
  if (!isOptions(options) || Object.getPrototypeOf(options) !== Object.prototype) return options;
  const kept = Object.entries(options).filter(([name, value]) => !isDropped(name, value));
  return Object.fromEntries(kept.map(([name, value]) => [name, dropFrom(value, isDropped)]));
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

function dropping(isDropped: (name: string, value: unknown) => boolean): Deviation {
  return (command) => {
    const positions = optionPositions(command);
    if (positions.length === 0) return {};
    return withParams((params) => {
      for (const at of positions)
        if (at < params.length) params[at] = dropFrom(params[at], isDropped);
      return params;
    })(command);
  };
}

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

/** Takes the prototype off the fields of every stream entry. */
function withBareMessages(reply: unknown): unknown {
  if (Array.isArray(reply)) reply.forEach(withBareMessages);
  else if (isOptions(reply) && 'message' in reply) bare(reply.message as object);
  else if (isOptions(reply)) Object.values(reply).forEach(withBareMessages);
  return reply;
}

const flatten = (fields: object): unknown[] => Object.entries(fields).flat();
const valueIn = (flat: Raw, name: string): unknown =>
  flat[flat.findIndex((it) => String(it) === name) + 1];

/** Each applies to the methods whose names it matches, in upper case and without separators. */
const DEVIATIONS: [names: RegExp, majors: Major[], deviation: Deviation][] = [
  [/^KEYS$/, ALL, () => ({ keyPattern: undefined })],
  [/./, [4, 5], () => ({ split: undefined })],
  [/^(EVAL|FCALL)/, [5, 6], () => ({ maps: Object })],
  [/^SELECT$/, ALL, () => ({ transformReply: () => undefined })],

  [/^(?!AUTH)/, ALL, dropping((_, value) => value === '' || value === null)],
  [/^([HSZ]?SCAN|B?ZMPOP|X(REV)?RANGE|XAUTOCLAIM|GEO(SEARCH|RADIUS))/, ALL, droppingZero('COUNT')],
  [/^(CLIENTTRACKING|FAILOVER)$/, ALL, droppingZero('REDIRECT', 'TIMEOUT')],
  [
    /^(COPY|MEMORYUSAGE|RESTORE)$/,
    [4, 5],
    droppingZero('DB', 'destinationDb', 'SAMPLES', 'IDLETIME', 'FREQ'),
  ],
  [
    /^X(ADD|TRIM|SETID|GROUP)/,
    [4, 5],
    droppingZero('limit', 'LIMIT', 'ENTRIESADDED', 'ENTRIESREAD'),
  ],
  [/^(B?LMPOP|XCLAIM|XPENDING)/, [4], droppingZero('COUNT', 'IDLE', 'TIME', 'RETRYCOUNT')],
  [/^ZADD$/, [5, 6], dropping((name) => name === 'INCR')],
  [/^Z(INTER|UNION)(STORE|WITHSCORES)$/, [5, 6], dropping((name) => name === 'WEIGHTS')],
  [/^SPOP$/, [5, 6], withParams(([key]) => [key])],
  [
    /^GETEX$/,
    ALL,
    withParams(([key, options]) => {
      const isEmpty = isOptions(options) && Object.keys(options).length === 0;
      return [key, isEmpty ? { PERSIST: true } : options];
    }),
  ],

  [/^GEOPOS$/, ALL, fromRaw((positions) => positions.map(toPosition))],
  [/^INCREXBYFLOAT$/, [6], fromRaw((raw) => raw)],
  [/^GEO\w+WITH$/, [5], withGeoText],
  [/^X(REV)?RANGE$|^X(AUTO)?CLAIM$|^XREAD|^XINFOSTREAM/, [5], withReply(withBareMessages)],
  [/^B?Z(M?SCORE|INCRBY|ADD|POP|MPOP|SCAN|\w+WITHSCORES)/, [4], withReply(toNaN)],
  [
    /^Z(REV)?RANKWITHSCORE$/,
    [5, 6],
    withReply<Options | null>((reply, raw) =>
      /inf$/.test(String(raw?.[1])) ? { ...reply, score: NaN } : reply,
    ),
  ],
  [
    /^HELLO$/,
    [5, 6],
    withReply<{ proto: unknown; modules: object[] }>((hello) =>
      Number(hello.proto) === 2 ? { ...hello, modules: hello.modules.map(flatten) } : hello,
    ),
  ],
  [
    /^MEMORYSTATS$/,
    [5, 6],
    withReply<Options>((stats, raw) => {
      if (typeof valueIn(raw, 'fragmentation') === 'number') return stats;
      for (const name in stats) if (/^db\.\d+$/.test(name)) stats[name] = valueIn(raw, name);
      return stats;
    }),
  ],
  [/^(HGETALL|CONFIGGET|PUBSUB(SHARD)?NUMSUB)$/, [5], withReply(bare)],
  [
    /^(ACLGETUSER|ARINFO|CLIENTTRACKINGINFO|FUNCTION(LIST|STATS)|HELLO|LATENCYHISTOGRAM|LCSIDX|MEMORYSTATS|VINFO|XINFO[CG])/,
    [5, 6],
    asDecoded,
  ],
  [/^(ACLLOG|HOTKEYSGET|XREAD|V(SIM|LINKS)WITHSCORES)/, [5], asDecoded],
];

/** The command as that version of node-redis has it. */
export function deviate(command: Command, name: string, major: Major): Command {
  const letters = name.replace(/[_-]/g, '').toUpperCase();
  return DEVIATIONS.filter(
    ([names, majors]) => majors.includes(major) && names.test(letters),
  ).reduce((changed: Command, [, , deviation]) => ({ ...changed, ...deviation(changed) }), command);
}

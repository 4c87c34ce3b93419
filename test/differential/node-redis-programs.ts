// Random programs against node-redis's API, as plain data.
import fc from 'fast-check';
import { oddBytes, oddText, stepsOf } from './harness';

export type Call = [method: string, ...params: unknown[]];

/** The type mappings, by name. `bytes` is the only one that node-redis 4 has. */
export type Mapping = 'bytes' | 'text' | 'maps' | 'arrays';

export type Step =
  | { call: Call; mapping?: Mapping }
  | { sloppy: Call }
  | { together: Call[] }
  | { batch: Call[]; run: 'exec' | 'execAsPipeline'; spoiled?: boolean }
  | { iterate: Call }
  | { subscriber: Call }
  | { publish: Call }
  | { close: 'quit' | 'disconnect'; pending: Call[] }
  | { outage: 'cut' | 'restart'; meanwhile: Call[] };

export interface Program {
  options: { RESP?: 2 | 3; database?: number; keyPrefix?: string };
  steps: Step[];
}

export interface Dialect {
  major: number;
  isCluster: boolean;
  isDropIn: boolean;
}

const oneOf = fc.constantFrom;
const call = (name: string | string[], ...params: fc.Arbitrary<unknown>[]) =>
  fc.tuple(oneOf(...[name].flat()), ...params) as fc.Arbitrary<Call>;
const some = <Item>(item: fc.Arbitrary<Item>, maxLength = 3) =>
  fc.array(item, { minLength: 1, maxLength });
const oneOrMany = (item: fc.Arbitrary<unknown>) => fc.oneof(item, some(item));
const record = <Fields extends object>(fields: {
  [Name in keyof Fields]: fc.Arbitrary<Fields[Name]>;
}) => fc.record(fields, { noNullPrototype: true });

const options = (known: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(known, { requiredKeys: [], noNullPrototype: true });

const word = oneOf('a', 'b', 'c');
const text = fc.oneof(word, oneOf('1', '8765432109876543210'), oddText, oddBytes);
const field = fc.oneof({ weight: 4, arbitrary: word }, oneOf('', '1', 'é😀', 'constructor'));
const index = fc.integer({ min: -3, max: 3 });
const count = oneOf(0, 1, 2, 10);
const score = oneOf(0, -0, 1, 2, -2.5, 0.1, 1e21, 1e-7, Infinity, -Infinity);
const seconds = oneOf(0, -1, 1000, 0.5);
const yes = fc.boolean();
const side = oneOf('LEFT', 'RIGHT');
const id = oneOf('1-1', '2-0', '3-5', '0-0');
const member = record({ value: field, score });
const place = record({ member: word, longitude: oneOf(0, 13.4, 200), latitude: oneOf(0, -52.5) });
const fields = fc.dictionary(field, fc.oneof(text, index), {
  minKeys: 1,
  maxKeys: 3,
  noNullPrototype: true,
});

/** Mostly a key of this type, and now and then one of another. In a cluster, all share a slot. */
const keyOf = (type: string) =>
  fc.oneof(
    { weight: 12, arbitrary: oneOf(`{k}${type}`) },
    { weight: 3, arbitrary: oneOf<unknown>(`{k}${type}2`, Buffer.from(`{k}${type}`)) },
    oneOf('{k}string', '{k}list'),
  );
const [string, list, hash, set, zset, stream, geo] = [
  ...['string', 'list', 'hash', 'set', 'zset', 'stream', 'geo'],
].map(keyOf);
const anyKey = fc.oneof(string, list, hash, set, zset);

/** What the keys hold when a program begins. */
export const GIVEN = [
  'SET {k}string 10',
  'RPUSH {k}list a b c a',
  'HSET {k}hash a 1 b x',
  'SADD {k}set 1 2 3',
  'ZADD {k}zset 1 a 2.5 b inf c',
  'XADD {k}stream 1-1 a 1',
  'XADD {k}stream 2-0 b 2 c 3',
  'XGROUP CREATE {k}stream group 0',
  'GEOADD {k}geo 13.3 -52.4 a 13.5 -52.6 b',
].map((line) => line.split(' '));

/** Calls that `multi()` takes too. */
function callsOf({ major, isCluster, isDropIn }: Dialect, isBatch = false): fc.Arbitrary<Call> {
  const pattern = oneOf('*', 'a*', '[bc]');
  const cursor = oneOf(major === 4 ? 0 : '0');
  const limit = record({ offset: oneOf(0, 1), count });
  const trim = record({ strategy: oneOf('MAXLEN'), threshold: count });
  const near = oneOf<unknown>('a', { longitude: 13.4, latitude: -52.5 });
  const radius = oneOf({ radius: 100, unit: 'km' });
  const extras = fc.subarray(['WITHDIST', 'WITHHASH', 'WITHCOORD'], { minLength: 1 });
  const lua = oneOf('return KEYS', 'return { 1, ARGV[1], { false } }', 'return nil', 'error("no")');
  const anywhere = isCluster && isBatch ? string : oneOf('a', 'b', 'c', '', 'é😀');
  // Outside a drop-in a 0 is sent, and so the two sides would hold other things from then on.
  const popped = options({ COUNT: isDropIn ? count : oneOf(1, 10) });

  const calls = [
    call(['get', 'GET', 'getDel', 'strLen', 'incr', 'decr'], fc.oneof(string, anywhere)),
    call(['set', 'append', 'getSet', 'setNX'], fc.oneof(string, anywhere), text),
    call('set', string, fc.oneof(text, score), options({ EX: seconds, NX: yes, GET: yes })),
    call('set', string, text, options({ KEEPTTL: yes, XX: yes })),
    call('setEx', string, seconds, text),
    call('getEx', string, oneOf<unknown>({ EX: 1000 }, { PERSIST: true })),
    call(['incrBy', 'incrByFloat', 'getBit'], string, score),
    call('getRange', string, index, index),
    call(['mGet', 'del', 'exists', 'unlink', 'touch'], some(anyKey)),
    call(['mSet', 'mSetNX'], some(fc.tuple(string, text))),
    call(['type', 'persist'], anyKey),
    call(['expire', 'pExpire'], anyKey, oneOf(0, 1e6), oneOf(undefined, 'NX', 'GT')),
    call('expireAt', anyKey, oneOf<unknown>(1, new Date(4e12))),
    call(['rename', 'renameNX'], anyKey, anyKey),
    call('copy', anyKey, anyKey, options(major === 4 ? { replace: yes } : { REPLACE: yes })),
    call('sort', list, options({ ALPHA: yes, DIRECTION: oneOf('DESC'), LIMIT: limit })),

    call(['lPush', 'rPush', 'lPushX'], list, oneOrMany(text)),
    call(['lPop', 'rPop', 'lLen'], list),
    call(['lPopCount', 'lIndex'], list, index),
    call(['lRange', 'lTrim'], list, index, index),
    call(['lRem', 'lSet'], list, index, text),
    call('lPos', list, word, options({ RANK: index, MAXLEN: count })),
    call('lMove', list, list, side, side),
    call('lmPop', oneOrMany(list), side, popped),

    call('hSet', hash, fields),
    call('hSet', hash, field, fc.oneof(text, score)),
    call(['hGet', 'hExists', 'hStrLen'], hash, field),
    call(['hGetAll', 'hKeys', 'hVals', 'hLen'], hash),
    call(['hmGet', 'hDel'], hash, oneOrMany(field)),
    call('hSetNX', hash, field, text),
    call(['hIncrBy', 'hIncrByFloat'], hash, field, score),
    call('hScan', hash, cursor, options({ MATCH: pattern, COUNT: oneOf(1, 10) })),

    // Only integers, which a set keeps in order.
    call(['sAdd', 'sRem', 'smIsMember'], set, some(oneOf('1', '4', '-1'))),
    call(['sMembers', 'sCard'], set),
    call('sIsMember', set, text),
    call(['sInter', 'sUnion', 'sDiff'], oneOrMany(set)),
    call('sMove', set, set, oneOf('1', '4')),

    call('zAdd', zset, oneOrMany(member)),
    call('zAdd', zset, member, options({ NX: yes, CH: yes })),
    call(['zScore', 'zRank', 'zRem'], zset, field),
    call('zmScore', zset, oneOrMany(field)),
    call('zIncrBy', zset, score, field),
    call(['zRange', 'zRangeWithScores'], zset, index, index, options({ REV: yes })),
    call(
      ['zRangeByScore', 'zRangeByScoreWithScores'],
      zset,
      score,
      score,
      options({ LIMIT: limit }),
    ),
    call(['zCount', 'zRemRangeByScore'], zset, fc.oneof(score, oneOf('(1')), score),
    call(['zPopMin', 'zPopMax', 'zCard'], zset),
    call('zPopMinCount', zset, count),
    call(['zUnion', 'zInterWithScores'], some(zset), options({ AGGREGATE: oneOf('MIN') })),
    call('zmPop', zset, oneOf('MIN', 'MAX'), popped),
    call('zScan', zset, cursor, options({ MATCH: pattern })),

    call(
      'xAdd',
      stream,
      id,
      fc.dictionary(field, text, { minKeys: 1, maxKeys: 2 }).map((it) => ({ ...it })),
      options({ TRIM: trim }),
    ),
    call('xRange', stream, oneOf('-', '2'), oneOf('+'), options({ COUNT: oneOf(1, 2) })),
    call('xRead', some(record({ key: stream, id }), 1), options({ COUNT: count })),
    call('xReadGroup', oneOf('group'), word, record({ key: stream, id: oneOf('>', '0') })),
    call('xAck', stream, oneOf('group'), oneOrMany(id)),
    call('xPending', stream, oneOf('group', 'none')),
    call(['xLen', 'xInfoGroups'], stream),

    call('geoAdd', geo, oneOrMany(place)),
    call(['geoPos', 'geoHash'], geo, oneOrMany(word)),
    call('geoDist', geo, word, word),
    call('geoSearch', geo, near, radius, options({ SORT: oneOf('DESC'), COUNT: oneOf(1, 10) })),
    call('geoSearchWith', geo, near, radius, extras),

    call('eval', lua, record({ keys: some(string), arguments: some(text) })),
  ];
  // node-redis 4 cannot put a script into a cluster's batch.
  if (!(major === 4 && isCluster && isBatch)) calls.push(call('bump', string, word));
  if (!isCluster) calls.push(call('echo', text), call(['ping', 'dbSize']));
  return fc.oneof(...calls);
}

/** Options as a program's conditions leave them, and one that nobody knows. */
function sloppyCallsOf({ major }: Dialect): fc.Arbitrary<Call> {
  const blank = oneOf(undefined, null, false, '', 0);
  const blanks = (...names: string[]) =>
    options({ ...Object.fromEntries(names.map((name) => [name, blank])), unknown: yes });
  return fc.oneof(
    call('sort', oneOf('{k}set'), blanks('ALPHA', 'DIRECTION', 'LIMIT', 'BY')),
    call('lPos', list, word, blanks('RANK', 'MAXLEN')),
    call(
      ['hScan', 'zScan'],
      fc.oneof(hash, zset),
      oneOf(major === 4 ? 0 : '0'),
      blanks('MATCH', 'COUNT'),
    ),
    call('zRange', zset, index, index, blanks('BY', 'REV', 'LIMIT')),
    call('zUnion', some(zset), blanks('AGGREGATE')),
    call('xRead', record({ key: stream, id }), blanks('COUNT')),
    call('xRange', stream, oneOf('-'), oneOf('+'), blanks('COUNT')),
    call('geoSearch', geo, oneOf('a'), oneOf({ radius: 99, unit: 'km' }), blanks('SORT', 'COUNT')),
  );
}

const rawCommands = fc.oneof(
  fc.tuple(oneOf('GET', 'incr', 'HGETALL', 'SMEMBERS', 'ZPOPMIN', 'NONE'), anyKey),
  fc.tuple(oneOf('SET', 'ZSCORE', 'RPUSH'), anyKey, text),
);

export function programsOf(dialect: Dialect, outage?: 'cut' | 'restart'): fc.Arbitrary<Program> {
  const { major, isCluster } = dialect;
  const calls = callsOf(dialect);
  const raw = rawCommands.map((args) => (isCluster ? [args[1], false, args] : [args]));
  const alone = fc.oneof(
    { weight: 12, arbitrary: calls },
    raw.map((params): Call => ['sendCommand', ...params]),
    call(['blPop', 'brPop'], oneOf('{k}list'), oneOf(0.001)),
  );
  const queued = fc.oneof(
    { weight: 8, arbitrary: callsOf(dialect, true) },
    raw.map((params): Call => [
      'addCommand',
      ...(isCluster && major === 4 ? [params[0], params[2]] : params),
    ]),
  );
  const mapping = major === 4 ? oneOf('bytes') : oneOf('bytes', 'text', 'maps', 'arrays');
  const channel = oneOf('news', 'é😀');
  const listener = oneOf('first', 'second');
  // A cluster of node-redis's fails what it is still routing when it is closed.
  const pending = fc.array(call('get', string), { maxLength: isCluster ? 0 : 1 });
  const kinds: [number, fc.Arbitrary<Step>][] = [
    [12, record({ call: alone })],
    [8, record({ call: alone, mapping })],
    [2, record({ together: some(calls, 4) })],
    [4, record({ batch: some(queued, 4), run: oneOf('exec', 'execAsPipeline') })],
    [
      2,
      record({ subscriber: call(['subscribe', 'pSubscribe'], oneOrMany(channel), listener, yes) }),
    ],
    [1, record({ subscriber: call(['unsubscribe', 'pUnsubscribe'], channel, listener, yes) })],
    // Never from all at once, on which node-redis may hang.
    [1, record({ subscriber: call(['unsubscribe', 'pUnsubscribe'], channel) })],
    [3, record({ publish: call('publish', channel, text) })],
    [1, record({ close: oneOf('quit', 'disconnect'), pending })],
  ];
  if (dialect.isDropIn) kinds.push([2, record({ sloppy: sloppyCallsOf(dialect) })]);
  if (!isCluster) {
    kinds.push(
      [1, record({ batch: some(queued), run: oneOf('exec'), spoiled: yes })],
      [1, record({ call: call('select', oneOf(0, 1, 99)) })],
      [1, record({ iterate: fc.oneof(call('hScanIterator', hash), call('zScanIterator', zset)) })],
    );
  }
  const options = fc.record(
    {
      ...(major > 4 && { RESP: oneOf(2, 3) }),
      ...(major > 5 && { keyPrefix: oneOf('app:', '') }),
      ...(!isCluster && { database: oneOf(0, 0, 1) }),
    },
    // `keyrail` has another default protocol.
    { requiredKeys: major > 4 && !dialect.isDropIn ? ['RESP'] : [], noNullPrototype: true },
  ) as fc.Arbitrary<Program['options']>;
  const steps = stepsOf(kinds, outage ? 8 : 25);
  if (outage === undefined) return record({ options, steps });
  const interrupted = fc
    .tuple(steps, fc.array(calls, { maxLength: 3 }), steps)
    .map(([before, meanwhile, after]) => [...before, { outage, meanwhile }, ...after]);
  return record({ options, steps: interrupted });
}

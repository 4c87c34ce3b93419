// Random programs for ioredis's API, as plain data.
import fc from 'fast-check';
import { oddBytes, oddNumbers, oddText, oddValues, stepsOf } from './harness';

export interface Call {
  name: string;
  args: unknown[];
  /** Which member sends it. A batch has no `Command`, and takes that for `method`. */
  via: 'method' | 'Buffer' | 'callback' | 'call' | 'CALL' | 'callBuffer' | 'Command';
}

export type Step =
  | { do: 'call'; call: Call }
  | { do: 'pipeline' | 'multi' | 'multi in a pipeline' | 'bare multi'; calls: Call[] }
  | { do: 'watch'; key: string; isChanged: boolean; calls: Call[] }
  | { do: 'select'; database: number | string }
  | { do: 'scan'; stream: string; key: string }
  | { do: 'subscription'; name: string; channels: unknown[] }
  | { do: 'publish'; channel: string; message: unknown }
  | { do: 'cut' | 'restart' | 'quit' | 'disconnect' | 'disconnect(true)'; meanwhile: Call[] }
  | { do: 'move a slot'; key: string }
  | { do: 'flush scripts' | 'await' };

export interface Program {
  options: Record<string, unknown>;
  steps: Step[];
}

export const SCRIPTS = {
  append1: { numberOfKeys: 1, lua: 'return {KEYS[1], redis.call("append", KEYS[1], ARGV[1])}' },
  mirror: { lua: 'return {KEYS, ARGV, 1.5, true, false, {ok = "fine"}}' },
};

/** A word that `PLACEHOLDERS` has stands for a random argument. No reply depends on time or luck. */
const ON_KEYS = `
  get key; set key value; set key value NX GET; setex key 1000 value; getdel key; append key value
  incr key; incrby key number; incrbyfloat key number; getrange key 0 2; strlen key; type key
  mget key key; mset key value key value; mset pairs; msetnx pairs; del key key; exists key key
  rename key key; copy key key; persist key; bitcount key; bitop OR key key key
  bitfield key GET i64 0; hset key value value; hset key fields
  hmset key fields; hgetall key; hget key value; hmget key value value; hincrby key value number
  hscan key 0; rpush key value value; lrange key 0 -1; lpop key; lpop key 2; lpos key value
  lmove key key LEFT RIGHT; lmpop 2 key key LEFT; sort key ALPHA; sort key ALPHA STORE key
  sadd key value value; smembers key; smismember key value value; sunionstore key key key
  zadd key number value; zrange key 0 -1 WITHSCORES; zscore key value; zpopmin key
  zunionstore key 2 key key; zrank key value; xadd key 1-* value value; xrange key - +
  xread STREAMS key 0; pfadd key value; pfcount key
  geoadd key 13.3 38.1 value; geopos key value; eval return{KEYS,ARGV} 1 key value
  append1 key value; mirror 1 key value; echo value; ping; nosuch key`;
/** In a cluster these are refused, or ioredis sends them to any node, and so out of order. */
const ON_ONE_SERVER = `dbsize; sort key BY w* GET # GET o*; client GETNAME; move key 1
  object ENCODING key; xgroup CREATE key group 0 MKSTREAM`;

/** Of plain objects, which print shorter. */
const record = <Value>(members: { [Name in keyof Value]: fc.Arbitrary<Value[Name]> }) =>
  fc.record(members, { noNullPrototype: true }) as fc.Arbitrary<Value>;

const key = fc.constantFrom('{a}1', '{a}2', '{a}é', '{b}1');
const value = fc.oneof(fc.constantFrom('a', 'b', '7'), oddText, oddBytes, oddNumbers, oddValues);

/** An object or a Map with these names. */
const pairsOf = (name: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.array(fc.tuple(name, value), { maxLength: 2 }), fc.boolean())
    .map(([pairs, isMap]) => (isMap ? new Map(pairs) : Object.fromEntries(pairs)));

const PLACEHOLDERS: Record<string, fc.Arbitrary<unknown>> = {
  key: fc.oneof(key, key, key.map(Buffer.from)),
  value,
  number: fc.oneof(fc.integer({ min: -3, max: 3 }), oddNumbers, oddText),
  pairs: pairsOf(key),
  fields: pairsOf(oddText),
};

/** What programs do to a list of arguments, on purpose or not. */
const TWISTS: ((args: unknown[]) => unknown[])[] = [
  ...Array(6).fill((args) => args),
  (args) => [args],
  (args) => [...args.slice(0, 1), args.slice(1)],
  (args) => [...args, undefined],
];
const dropLast = (args: unknown[]) => args.slice(0, -1);

function callsOf(templates: string): fc.Arbitrary<Call> {
  const each = templates
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((template) => {
      const [name, ...words] = template.split(' ');
      const args = fc.tuple(...words.map((word) => PLACEHOLDERS[word] ?? fc.constant(word)));
      // For a key that is missing, ioredis makes one up from `keyPrefix` and "undefined".
      const twists = /^(key|pairs)$/.test(words.at(-1)!) ? TWISTS : [...TWISTS, dropLast];
      const vias: Call['via'][] = ['method', 'method', 'Buffer', 'callback'];
      const rawVias: Call['via'][] = ['call', 'CALL', 'callBuffer', 'Command'];
      const possible = name in SCRIPTS ? vias : name === 'nosuch' ? rawVias : [...vias, ...rawVias];
      return record({
        name: fc.constant(name),
        args: fc.tuple(args, fc.constantFrom(...twists)).map(([it, twist]) => twist(it)),
        via: fc.constantFrom(...possible),
      });
    });
  return fc.oneof(...each);
}

function step(names: Step['do'][], members = {}): fc.Arbitrary<Step> {
  return record({ do: fc.constantFrom(...names), ...members }) as any;
}

const SUBSCRIPTIONS = ['subscribe', 'subscribe', 'psubscribe', 'unsubscribe', 'punsubscribe'];

function commonSteps(call: fc.Arbitrary<Call>) {
  // No pattern matches keyspace events, for which a cluster subscribes on every primary.
  const channel = fc.constantFrom('news', 'né', 'n*');
  const streams = ['hscan', 'sscanBuffer', 'zscan'].map((name) => `${name}Stream`);
  const channels = fc.array(fc.oneof(channel, channel.map(Buffer.from)), { maxLength: 2 });
  return [
    [30, step(['call'], { call })],
    [8, step(['pipeline', 'multi'], { calls: fc.array(call, { maxLength: 4 }) })],
    [6, step(['await'])],
    [1, step(['flush scripts'])],
    [1, step(['scan'], { stream: fc.constantFrom(...streams), key })],
    [5, step(['subscription'], { name: fc.constantFrom(...SUBSCRIPTIONS), channels })],
    [4, step(['publish'], { channel, message: value })],
  ] as const;
}

function optionsOf(choices: Record<string, unknown[]>) {
  const members = Object.entries(choices).map(([name, all]) => [name, fc.constantFrom(...all)]);
  return fc.record(Object.fromEntries(members), { requiredKeys: [], noNullPrototype: true });
}

const SHARED_OPTIONS = {
  keyPrefix: ['', 'p:', 'é:'],
  lazyConnect: [true, false],
  showFriendlyErrorStack: [true, false],
};

const serverCall = callsOf(`${ON_KEYS}; ${ON_ONE_SERVER}`);
const serverCalls = fc.array(serverCall, { maxLength: 3 });

export const serverPrograms: fc.Arbitrary<Program> = record({
  options: optionsOf({
    ...SHARED_OPTIONS,
    db: [0, 1],
    stringNumbers: [true, false],
    connectionName: ['mine'],
    autoResubscribe: [true, false],
    enableReadyCheck: [true, false],
  }),
  steps: stepsOf<Step>(
    [
      ...commonSteps(serverCall),
      [3, step(['multi in a pipeline', 'bare multi'], { calls: serverCalls })],
      [2, step(['watch'], { key, isChanged: fc.boolean(), calls: serverCalls })],
      [2, step(['select'], { database: fc.constantFrom(0, 1, '2') })],
      [4, step(['cut', 'quit', 'disconnect', 'disconnect(true)'], { meanwhile: serverCalls })],
      [1, step(['restart'], { meanwhile: serverCalls })],
    ],
    30,
  ),
});

const clusterCall = callsOf(ON_KEYS);
const clusterCalls = fc.array(clusterCall, { maxLength: 3 });

export const clusterPrograms: fc.Arbitrary<Program> = record({
  options: optionsOf({ ...SHARED_OPTIONS, redisOptions: [{}, { stringNumbers: true }] }),
  steps: stepsOf<Step>(
    [
      ...commonSteps(clusterCall),
      [1, step(['move a slot'], { key })],
      [3, step(['cut', 'quit', 'disconnect', 'disconnect(true)'], { meanwhile: clusterCalls })],
    ],
    30,
  ),
});

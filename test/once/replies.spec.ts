import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { eachServerAndProtocol, until, type Variant } from '@keyrail/test-utils';
import { createClient, defineScript, RESP_TYPES } from 'keyrail';
import { behindProxy, opened } from './support';

const BYTES = Buffer.from([0, 255, 13, 10, 200]);
const OTHER_TYPES = {
  [RESP_TYPES.BLOB_STRING]: Buffer,
  [RESP_TYPES.SIMPLE_STRING]: Buffer,
  [RESP_TYPES.NUMBER]: String,
  [RESP_TYPES.BIG_NUMBER]: String,
  [RESP_TYPES.DOUBLE]: String,
  [RESP_TYPES.MAP]: Map,
  [RESP_TYPES.SET]: Set,
};

const words = (line: string) => line.split(' ').map((word) => (word === 'BYTES' ? BYTES : word));
const lines = (text: string) => text.trim().split(/\s*[\n;]\s*/);

/** Gives the state that the last call has left, and then makes it what every call starts from. */
const RESET = `
  local left = {
    redis.call('MGET', 'n', 'big', 'new'), redis.call('LRANGE', 'list', 0, -1),
    redis.call('ZRANGE', 'zset', 0, -1, 'WITHSCORES'),
  }
  for line in ARGV[1]:gmatch('[^;\\n]+') do
    local command = {}
    for word in line:gmatch('%S+') do command[#command + 1] = word == 'BYTES' and ARGV[2] or word end
    if command[1] then redis.call(unpack(command)) end
  end
  return left`;
const SEED = `
  DEL text n big hash list set ints zset stream geo new vec
  SET text BYTES; SET n 10; SET big 9223372036854775000
  HSET hash z 1 y 2 x BYTES big -9007199254740991; RPUSH list a BYTES c; SADD set one; SADD ints 3 1 2 10
  ZADD zset 0.1 a 2 b inf c; GEOADD geo 13.36 38.11 here
  XADD stream 1-1 f v; XADD stream 2-1 f BYTES; XADD stream 3-1 f w; XGROUP CREATE stream g 0
  XREADGROUP GROUP g old COUNT 2 STREAMS stream >; XDEL stream 1-1`;

const WRITES = lines(`
  SET new BYTES; SET text v GET; SET text v NX; SET new v EX 0; GETDEL text; GETDEL new; GETEX n PERSIST
  APPEND text more; MSET n 1 new 2; DEL n new text; RENAME new other; COPY n new; EXPIRE n 100
  INCR n; INCR text; DECRBY n 11; INCRBYFLOAT n 0.1; INCR big; INCRBY big 1000; DECRBY new 9007199254740993
  INCRBY new 9007199254740991; INCRBY new 9007199254740992; HINCRBY hash big -2; HINCRBYFLOAT hash z 1e3
  BITFIELD new OVERFLOW FAIL SET u2 0 1 INCRBY u2 0 9; BITFIELD new INCRBY i53 0 -4503599627370496
  HSET hash f v; LPUSH text a; LPOP list 3; LPOP new 2; LMOVE list new LEFT RIGHT; LSET list 9 a
  SORT ints GET nothing* GET #; SADD set a b; SPOP set; SPOP set 2; SPOP new 2; PFADD new a
  ZADD zset 1 d; ZADD zset XX CH INCR 0.2 a; ZADD zset NX INCR 1 a; ZADD zset 1 INCR; ZINCRBY zset 1e21 b
  ZINCRBY zset -inf c; ZPOPMIN zset; ZPOPMAX zset 2; ZPOPMIN new; ZPOPMIN new 1
  XADD stream 9-1 f v; XADD new NOMKSTREAM * f v; XREADGROUP GROUP g old STREAMS stream 0
  XREADGROUP GROUP g c STREAMS stream >; XREADGROUP GROUP no c STREAMS stream >; XAUTOCLAIM stream g c 0 0
  XGROUP CREATE stream g 0; GEORADIUS geo 13 38 100 km WITHDIST WITHHASH
`);
const NEWER_WRITES: Record<string, string[]> = {
  '7.0': lines('ZMPOP 1 zset MIN COUNT 2; ZMPOP 1 new MIN; LMPOP 1 list LEFT COUNT 2'),
  '8.8': lines(`
    HGETDEL hash FIELDS 2 x none; HEXPIRE hash 100 FIELDS 2 z none; INCREX n; INCREX big BYINT 7
    INCREX n BYFLOAT 0.1; VADD vec VALUES 2 1 2 a; VREM vec a
  `),
};
const READS = lines(`
  GET text; GET new; MGET n new new; HGETALL hash; HGETALL new; HMGET hash z none; SMEMBERS ints; SUNION ints
  ZSCORE zset a; ZSCORE zset none; ZMSCORE zset c none; ZRANGE zset 0 -1 WITHSCORES; ZRANGE zset 0 -1
  ZRANGEBYSCORE zset 0 9 withscores; ZUNION 1 zset WITHSCORES; ZUNION 1 WITHSCORES; ZRANDMEMBER zset 9 WITHSCORES
  HRANDFIELD new 1 WITHVALUES; GEOPOS geo here none; XREAD STREAMS stream 0; XRANGE stream - +; TYPE n; PING
`);

const SCRIPTS = [
  'return {KEYS, ARGV, #KEYS, #ARGV}',
  'table.remove(ARGV, 1) return redis.call("INCRBY", KEYS[1], ARGV[1]) -- a comment',
  'redis.call("INCR", KEYS[1])',
  'return {1.9, -1.9, 2^60, true, false, "a\\0\\255", {ok = "FINE"}, {err = "MY own"}, nil, "cut"}',
  'return {{double = 0.1}, {map = {a = {set = {b = true}}}}, {big_number = "12"}, type}',
  'return cjson.decode("[1, null, [null], {}]")',
  'local deep = {} for level = 1, 40 do deep = {level, deep} end return deep',
  'redis.setresp(3) return {true, false, redis.call("ZSCORE", "zset", "a")}',
  'redis.call("SELECT", 9) redis.set_repl(redis.REPL_NONE) return redis.call("DBSIZE")',
  'redis.call("INCR", KEYS[1]) return {err = "TRYAGAIN Multiple keys"}',
  'redis.call("INCR", KEYS[1]) return {err = "KEYRAIL_GONE for show"}',
  'redis.call("INCR", KEYS[1])\n\nreturn redis.call("LPUSH", KEYS[1], "a")',
  '\nerror("boom")',
  'return missing',
  'redis.call("NOPE")',
];

type Call = (client: any) => Promise<unknown>;
type Cases = Record<string, Call>;

const raw =
  (...command: unknown[]): Call =>
  (client) =>
    client.sendCommand(command);
const inTransaction =
  (...commands: unknown[][]): Call =>
  (client) =>
    commands.reduce((multi, command) => multi.addCommand(command), client.multi()).exec();
const each = (commands: unknown[][], toCall: (command: unknown[]) => Call): Cases =>
  Object.fromEntries(commands.map((it) => [it.slice(0, 12).join(' '), toCall(it)]));

const reset = (client: any) => client.eval(RESET, { arguments: [SEED, BYTES] });

/** Errors as data, without their stacks. */
function shown(value: any): unknown {
  if (Array.isArray(value)) return value.map(shown);
  if (!(value instanceof Error)) return value;
  return { ...value, name: value.name, message: value.message, replies: shown(value['replies']) };
}

/** Runs a call, and gives its outcome and the state that it has left. */
function outcomeOf(call: Call, client: any): Promise<unknown> {
  return Promise.all([call(client).catch((error) => error), reset(client)]).then(shown);
}

async function outcomesOf(cases: Cases, client: any): Promise<[string, unknown][]> {
  const titled = Object.entries(cases).map(async ([title, call]) => [
    title,
    await outcomeOf(call, client),
  ]);
  return Promise.all(titled) as never;
}

function assertSame(actual: [string, unknown][], expected: [string, unknown][]) {
  const differing = (all: unknown[]) =>
    all.filter((_, at) => !isDeepStrictEqual(actual[at], expected[at]));
  assert.deepEqual(differing(actual), differing(expected));
}

/** Compares calls with their plain twins: on their first run, and when every reply is a record's. */
async function compare({ server, options, RESP }: Variant, cases: Cases, extensions = {}) {
  const plain: any = await opened(createClient({ ...options, ...extensions }));
  const { proxy, client } = await behindProxy(server, { RESP, ...extensions });
  await reset(client);
  for (const mapping of [{}, OTHER_TYPES]) {
    const expected = await outcomesOf(cases, plain.withTypeMapping(mapping));
    const before = proxy.commands.length;
    assertSame(await outcomesOf(cases, client.withTypeMapping(mapping)), expected);

    const count = proxy.commands.length - before;
    proxy.stall({ direction: 'toClient', openOnly: true });
    const recalled = outcomesOf(cases, client.withTypeMapping(mapping));
    await until(() => proxy.commands.length >= before + 2 * count);
    proxy.cut();
    assertSame(await recalled, expected);
  }
}

describe('exactlyOnce gives the reply of the plain command', () => {
  eachServerAndProtocol(
    (variant) => {
      const isAtLeast = (version: string) =>
        (variant.flavor.startsWith('valkey') ? '7.2' : variant.flavor.slice(-3)) >= version;
      const writes = [
        ...WRITES,
        ...Object.entries(NEWER_WRITES).flatMap(([since, all]) => (isAtLeast(since) ? all : [])),
      ].map(words);

      it('for a write', () =>
        compare(variant, {
          ...each(writes, (command) => raw(...command)),
          zPopMinCount: (client) => client.zPopMinCount('zset', 3),
          geoRadiusWith: (client) =>
            client.geoRadiusWith('geo', { longitude: 13, latitude: 38 }, 99, 'km', ['WITHCOORD']),
          xReadGroup: (client) => client.xReadGroup('g', 'old', { key: 'stream', id: '0' }),
        }));

      it('for a transaction', () =>
        compare(variant, {
          ...each([...writes, ...READS.map(words)], inTransaction),
          methods: (client) =>
            client.multi().incr('big').hGetAll('hash').zmScore('zset', ['a', 'no']).ping().exec(),
          failing: inTransaction(['INCR', 'n'], ['INCR', 'list'], ['INCR', 'n']),
          publishing: inTransaction(['PUBLISH', 'news', 'a'], ['INCR', 'n']),
        }));

      it('for a script', () => {
        const calls = SCRIPTS.map((source) => ['EVAL', source, '1', 'n', BYTES, '5']);
        const parts = calls.filter(([, source]) => !source.includes('setresp'));
        const add = defineScript({
          SCRIPT: 'return redis.call("INCRBY", KEYS[1], ARGV[1])',
          NUMBER_OF_KEYS: 1,
          transformArguments: (key: string, by: string) => [key, by],
          transformReply: (sum: number) => ({ sum }),
        });
        const cases: Cases = {
          ...each(calls, (call) => raw(...call)),
          'in a transaction': inTransaction(...parts, ['INCR', 'n']),
          'as bytes': (client) => client.eval(Buffer.from('return "\xff"', 'latin1')),
          'defined, in a transaction': (client) =>
            client.multi().add('n', '2').add('n', '3').exec(),
          'defined, in a pipeline': (client) =>
            client.pipeline().add('n', '2').add('n', '3').exec(),
          defined: (client) => client.add('n', '2'),
          'defined, and failing': (client) => client.add('list', '2'),
        };
        if (isAtLeast('7.0'))
          cases.shebang = raw('EVAL', '#!lua flags=allow-oom\n\nerror("3")', '0');
        return compare(variant, cases, { scripts: { add } });
      });

      it('for what a wrapper cannot run', async () => {
        const plain = await opened(createClient(variant.options));
        const once = plain.withCommandOptions({ exactlyOnce: true });
        const commands = [
          ...lines(`
            INCR; INCR n n; SET n; XGROUP CREATE stream; NOPE n; BLPOP list 1; PUBLISH news a
            BITFIELD new INCRBY i64 0 9007199254740993; GEORADIUS geo 13 38 100 km WITHCOORD
            EVAL return( 0; EVAL return 2 n; EVAL return x; EVALSHA abc 0
          `).map(words),
          ['DEL', 'n', ...Array.from({ length: 8000 }, (_, index) => String(index))],
          ['EVAL', '#!lua flags=nope\nreturn 1', '0'],
          ['EVAL', '#!nope\nreturn 1', '0'],
          ['EVAL', '#!lua', '0'],
          ['EVAL', '#!lua flags=no-writes\nreturn redis.call("INCR", KEYS[1])', '1', 'n'],
        ];
        await reset(plain);
        for (const command of commands) {
          const title = command.slice(0, 4).join(' ');
          for (const call of [raw(...command), inTransaction(['INCR', 'n'], command)]) {
            const run = async (client: unknown) =>
              shown([title, await call(client).catch((error) => error), await reset(plain)]);
            assert.deepEqual(await run(once), await run(plain));
          }
        }
      });
    },
    ['redis-6.2', 'redis-7.0', 'redis-8.8', 'valkey-9.1'],
  );
});

import {
  cleanUp,
  eachFlavor,
  encode,
  NEWEST_FLAVORS,
  readyClient,
  startCluster,
  startProxy,
  startScriptedServer,
  startServer,
  until,
} from '@keyrail/test-utils';
import * as keyrail from 'keyrail';
import assert from 'node:assert/strict';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import { eachProtocol } from '../features/testing/clients';

const ECHO = 'return { KEYS, ARGV }';
const LIBRARY = `#!lua name=library
  local function echo(keys, args) return { keys, args } end
  redis.register_function('write', echo)
  redis.register_function{ function_name = 'read', callback = echo, flags = { 'no-writes' } }`;

/** What a library sends and returns for the calls, alone and in a transaction. */
async function observe(library, server, options, calls) {
  await server.call('FLUSHALL');
  const proxy = await startProxy(server);
  const client = await library.createClient({ url: proxy.url, ...options }).connect();
  cleanUp(() => client.disconnect());
  proxy.commands.length = 0;
  const replies = [];
  for (const call of calls) replies.push(await call(client));
  const sent = [...proxy.commands];
  for (const call of calls) replies.push(await call(client.multi()).exec());
  // A clone has ordinary prototypes.
  return structuredClone({ sent, replies });
}

describe("node-redis's definitions", () => {
  eachProtocol((setting) => {
    async function compare(peer, toOptions, calls) {
      const { server, RESP } = setting;
      await server.call('FUNCTION', 'LOAD', 'REPLACE', LIBRARY);
      await server.call('SCRIPT', 'LOAD', ECHO);
      const expected = await observe(peer, server, { RESP, ...toOptions(peer) }, calls);
      assert.deepEqual(
        await observe(keyrail, server, { RESP, ...toOptions(keyrail) }, calls),
        expected,
      );
      assert.equal(expected.sent.length, calls.length);
    }

    it('send and return the same as in node-redis 4', () => {
      const routine = { NUMBER_OF_KEYS: 1, transformArguments: (...args) => args };
      const readOnly = { ...routine, IS_READ_ONLY: true };
      const hash = {
        put: { FIRST_KEY_INDEX: 1, transformArguments: (key) => ['HSET', key, 'a', '1'] },
        all: {
          FIRST_KEY_INDEX: (key) => key,
          IS_READ_ONLY: true,
          transformArguments: (key) => ['HGETALL', key],
        },
        pick: {
          transformArguments: (key, field) =>
            Object.assign(['HGET', key, field], { preserve: field }),
          transformReply: (reply, field) => ({ [field]: reply }),
        },
      };
      return compare(
        redis4,
        ({ defineScript }) => ({
          modules: { hash },
          functions: { library: { write: routine, read: readOnly } },
          scripts: {
            fixed: defineScript({
              ...routine,
              SCRIPT: ECHO,
              transformReply: (reply) => reply.flat(),
            }),
            reads: defineScript({ ...readOnly, SCRIPT: ECHO }),
            counted: defineScript({
              SCRIPT: ECHO,
              transformArguments: (keys) => [String(keys.length), ...keys],
            }),
          },
        }),
        [
          (client) => client.hash.put('key'),
          (client) => client.hash.all('key'),
          (client) => client.hash.pick('key', 'a'),
          (client) => client.library.write('key', 'argument'),
          (client) => client.library.read('key'),
          (client) => client.fixed('key', 'argument'),
          (client) => client.reads('key'),
          (client) => client.counted(['a', 'b']),
        ],
      );
    });

    it('send and return the same as in node-redis 6, under a prefix', () => {
      const keyed = (name, ...rest) => ({
        parseCommand(parser, key) {
          parser.push(name);
          parser.pushKey(key);
          parser.push(...rest);
        },
      });
      const routine = {
        parseCommand(parser, keys) {
          parser.pushKeysLength(keys);
          parser.pushVariadic(['a', 'b']);
          parser.pushVariadicWithLength('c');
          parser.pushVariadicNumber([1, 2]);
          parser.preserve = [parser.keys.length, parser.firstKey === undefined];
        },
        transformReply: (reply, preserved) => ({ reply, preserved }),
      };
      const readOnly = { ...routine, IS_READ_ONLY: true };
      const own = {
        put: keyed('HSET', 'a', '1'),
        all: keyed('HGETALL'),
        each: {
          ...keyed('HGETALL'),
          transformReply: { 2: (reply) => [2, reply], 3: (reply) => [3, reply] },
        },
        onlyTwo: {
          ...keyed('HGETALL'),
          transformReply: { 2: (reply) => reply.length, 3: undefined },
        },
        names: {
          parseCommand(parser, names) {
            parser.push('EVAL', ECHO, '0');
            parser.pushPrefixedVariadicWithLength(names);
            parser.preserve = parser.keys.length;
          },
          transformReply: (reply, keys) => ({ reply, keys }),
        },
        verbatim: {
          parseCommand(parser, first, second) {
            parser.push('EVAL', ECHO, '2');
            parser.pushKey(first, false);
            parser.pushKey(second);
          },
        },
        describe: {
          parseCommand(parser, ...args) {
            parser.push(...args);
            parser.markRoutingKey('route');
            parser.preserve = [
              parser.cacheKey,
              parser.commandIdentifier,
              parser.keys,
              parser.firstKey,
            ];
          },
          transformReply: (_reply, preserved) => preserved,
        },
        score: keyed('ZINCRBY', '1.5', 'member'),
        join: keyed('SADD', 'member'),
        members: keyed('SMEMBERS'),
      };
      return compare(
        redis6,
        ({ defineScript }) => ({
          keyPrefix: 'app:',
          modules: { own },
          functions: { library: { write: routine, read: readOnly } },
          scripts: {
            writes: defineScript({ ...routine, SCRIPT: ECHO }),
            reads: defineScript({ ...readOnly, SCRIPT: ECHO }),
            verbatim: defineScript({
              SCRIPT: ECHO,
              NUMBER_OF_KEYS: 2,
              parseCommand(parser, first, second) {
                parser.pushKey(first);
                parser.pushKey(second, false);
              },
            }),
            fixed: defineScript({
              SCRIPT: ECHO,
              NUMBER_OF_KEYS: 2,
              parseCommand: (parser, keys) => parser.pushKeys(keys),
            }),
          },
        }),
        [
          ...['put', 'all', 'each', 'onlyTwo'].map((name) => (client) => client.own[name]('hash')),
          ...[['a', 'b'], 'a', []].map((names) => (client) => client.own.names(names)),
          (client) => client.own.describe('ping'),
          (client) => client.own.describe('ECHO', Buffer.from('é')),
          (client) => client.own.verbatim('a', 'b'),
          (client) => client.verbatim('a', 'b'),
          (client) => client.own.score('scores'),
          (client) => client.own.join('set'),
          (client) => client.own.members('set'),
          (client) => client.library.write(['x', 'y']),
          (client) => client.library.read('x'),
          (client) => client.writes([]),
          (client) => client.reads(['x']),
          (client) => client.fixed(['x', 'y']),
        ],
      );
    });
  });

  it("takes node-redis 6's own module packages", async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'JSON.GET' ? encode('{"a":1}') : undefined,
    );
    const modules = { json: require('@redis/json').default };
    const client = await keyrail
      .createClient({ url: server.url, keyPrefix: 'app:', modules })
      .connect();
    cleanUp(() => client.destroy());
    await client.json.set('key', '$', { a: 1 });
    assert.deepEqual(await client.json.get('key'), { a: 1 });
    assert.deepEqual(server.commands.slice(1), [
      ['JSON.SET', 'app:key', '$', '{"a":1}'],
      ['JSON.GET', 'app:key'],
    ]);
  });

  it("sends what node-redis 6 does for its search pack's INKEYS", async () => {
    const server = await startScriptedServer(([name]) =>
      name === 'FT.SEARCH' ? encode([0]) : undefined,
    );
    const options = {
      url: server.url,
      RESP: 2,
      keyPrefix: 'app:',
      modules: { ft: require('@redis/search').default },
    };
    const searches = [];
    for (const library of [redis6, keyrail]) {
      const client = await library.createClient(options).connect();
      cleanUp(() => client.destroy());
      await client.ft.search('index', '*', { INKEYS: ['a', 'b'] });
      searches.push(server.commands.at(-1));
    }
    assert.deepEqual(searches[1], searches[0]);
    assert.match(searches[1].join(' '), /INKEYS 2 app:a app:b/);
  });

  it('are routed by a key that they mark, or that gets no prefix', async () => {
    const nodes = await startCluster();
    const own = {
      myId: {
        parseCommand(parser, key) {
          parser.push('CLUSTER', 'MYID');
          parser.markRoutingKey(key);
        },
      },
      put: {
        parseCommand(parser, key) {
          parser.push('INCR');
          parser.pushKey(key, false);
        },
      },
    };
    const cluster = await keyrail
      .createCluster({ ...nodes.options, keyPrefix: 'app:', modules: { own } })
      .connect();
    cleanUp(() => cluster.destroy());
    for (const primary of await nodes.primaries()) {
      const key = await nodes.keyOn(primary);
      assert.equal(await cluster.own.myId(key), await primary.call('CLUSTER', 'MYID'));
      await cluster.own.put(key);
      assert.equal(await primary.call('GET', key), '1');
    }
    for (const node of nodes.nodes)
      assert.equal((await node.info('errorstats')).errorstat_MOVED, undefined);
  });

  describe('of a script marked IS_READ_ONLY', () => {
    const scripts = {
      read: keyrail.defineScript({
        SCRIPT: "return redis.call('GET', KEYS[1])",
        NUMBER_OF_KEYS: 1,
        IS_READ_ONLY: true,
        parseCommand: (parser, key) => parser.pushKey(key),
      }),
    };

    eachFlavor(['redis-6.2', ...NEWEST_FLAVORS], (flavor) => {
      it('run alone and in batches, and again after a lost connection', async () => {
        const server = await startServer({ flavor });
        await server.call('SET', 'key', 'value');
        const proxy = await startProxy(server);
        const { client } = await readyClient({ url: proxy.url, scripts });
        assert.equal(await client.read('key'), 'value');
        assert.deepEqual(await client.multi().read('key').read('key').exec(), ['value', 'value']);
        assert.deepEqual(await client.pipeline().read('key').exec(), ['value']);
        const cut = proxy.cutAfterCommand(([name]) => name.startsWith('EVALSHA'));
        // Without EVALSHA_RO, nothing has kept it from writing.
        if (flavor === 'redis-6.2') await assert.rejects(client.read('key'), { mayHaveRun: true });
        else assert.equal(await client.read('key'), 'value');
        await cut;
      });

      it("run on a cluster's replica", async () => {
        const nodes = await startCluster({ flavor, primaries: 1, replicas: 1 });
        const [primary, replica] = nodes.nodes;
        await primary.call('SET', 'key', 'value');
        await primary.call('WAIT', 1, 0);
        const cluster = await keyrail
          .createCluster({ ...nodes.options, readFrom: 'replica', scripts })
          .connect();
        cleanUp(() => cluster.destroy());
        await until(async () => {
          assert.equal(await cluster.read('key'), 'value');
          return (await replica.info('commandstats')).cmdstat_get;
        });
      });
    });
  });
});

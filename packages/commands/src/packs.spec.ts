// What holds for all packs. Each pack's folder has the spec of its arguments and replies.
import assert from 'node:assert/strict';
import { CommandSet } from '@keyrail/client';
import {
  cleanUp,
  findLiveServer,
  HAS_LIVE_SERVER,
  readyClient,
  startScriptedServer,
} from '@keyrail/test-utils';
import * as keyrail from 'keyrail';
import * as v4 from 'keyrail/v4';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import { ALL_COMMANDS } from './all';
import * as modules from './pack-modules';
import { ALL_PACKS } from './packs';
import type { Command } from './shared';

const MODULES = Object.entries<Command>(modules);
const namesWith = (fact: keyof Command) =>
  MODULES.filter(([, module]) => module[fact]).map(([name]) => name);

/** For each pack with cacheable reads: what makes a key, a read, and writes that change its reply. */
const CACHED = {
  ReJSON: [
    [
      'JSON.SET k $ {"n":1,"a":[1]}',
      (client) => client.json.get('k'),
      ['JSON.NUMINCRBY k $.n 1', 'JSON.ARRPOP k $.a', 'JSON.MSET j $ 1 k $.n 5', 'JSON.DEL k $.n'],
    ],
  ],
  search: [
    [
      'FT.SUGADD k ab 1',
      (client) => client.ft.sugGet('k', 'a'),
      ['FT.SUGADD k ac 2', 'FT.SUGDEL k ab'],
    ],
  ],
  bf: [
    ['BF.ADD k a', (client) => client.bf.card('k'), ['BF.MADD k b', 'BF.INSERT k ITEMS c']],
    ['CF.ADD k a', (client) => client.cf.count('k', 'a'), ['CF.ADD k a', 'CF.DEL k a']],
    [
      'CMS.INITBYDIM k 9 2',
      (client) => client.cms.query('k', 'a'),
      ['CMS.INCRBY k a 1', 'CMS.MERGE k 2 k k'],
    ],
    ['TOPK.RESERVE k 2', (client) => client.topK.list('k'), ['TOPK.ADD k a', 'TOPK.INCRBY k b 5']],
    [
      'TDIGEST.CREATE k',
      (client) => client.tDigest.max('k'),
      ['TDIGEST.ADD k 5', 'TDIGEST.RESET k'],
    ],
  ],
} as const;

describe('the packs', () => {
  for (const [version, ours, theirs, count] of [
    ['6.4', keyrail, redis6, 152],
    ['4.7', v4, redis4, 126],
  ] as const) {
    it(`have every method of node-redis ${version}, in both spellings, on every kind of client`, () => {
      const peer = theirs.createClient();
      const methods = Object.keys(ALL_PACKS).flatMap((pack) => {
        const names: string[][] = [];
        for (const name in peer[pack]) if (name !== '_self') names.push([pack, name]);
        return names;
      });
      assert.equal(methods.length, 2 * count);

      const client = ours.createClient();
      for (const target of [
        client,
        client.multi(),
        client.pipeline(),
        client.withTypeMapping({}),
        ours.createClientPool(),
        ours.createCluster({ rootNodes: [{ url: 'redis://127.0.0.1' }] }),
        ours.createSentinel({ name: 'main', sentinelRootNodes: [{ host: '127.0.0.1', port: 1 }] }),
      ]) {
        assert.deepEqual(
          methods.filter(([pack, name]) => typeof target[pack][name] !== 'function'),
          [],
        );
      }
    });
  }

  it("come with node-redis 6's constants", () => {
    const names = Object.keys(redis6).filter((name) =>
      /^(REDISEARCH|SCHEMA|FT|TIME_SERIES|TS)_/.test(name),
    );
    assert.equal(names.length, 12);
    for (const name of names) assert.deepEqual(keyrail[name], redis6[name]);
  });

  it('give way to an extension of the same name', async () => {
    const server = await startScriptedServer();
    const mine = { NUMBER_OF_KEYS: 0, transformArguments: () => ['MINE'] };
    const script = keyrail.defineScript({ ...mine, SCRIPT: 'return 1' });
    const client = keyrail.createClient({
      url: server.url,
      modules: { json: { get: mine } },
      functions: { ft: { search: mine } },
      scripts: { ts: script },
      commands: { bf: mine },
    });
    cleanUp(() => client.destroy());
    await client.connect();
    server.commands.length = 0;

    await Promise.all([client.json.get(), client.ft.search(), client.ts(), client.bf()]);
    await client.pipeline().json.get().bf().cms.query('key', 'item').exec();
    assert.deepEqual(
      server.commands.map(([name]) => name),
      ['MINE', 'FCALL', 'EVALSHA', 'MINE', 'MINE', 'MINE', 'CMS.QUERY'],
    );
    assert.equal(client.json['set'], undefined);
  });

  it("give way to a program's own member", () => {
    const client = Object.assign(keyrail.createClient(), { ts: 5 });
    assert.equal(client.ts, 5);
    assert.equal(typeof keyrail.createClient().ts.add, 'function');
  });

  it('retry no write, and no read that moves a cursor', () => {
    const changes =
      /_(ADD|MADD|INCRBY|DECRBY|DEL|SET|MSET|MERGE|INSERT|CREATE|ALTER|RESERVE|RESET)|_CURSOR_|POP|APPEND|TRIM$/;
    assert.deepEqual(
      namesWith('readOnly').filter((name) => changes.test(name)),
      [],
    );
    assert.deepEqual(namesWith('cursor'), [
      'BF_SCANDUMP',
      'CF_SCANDUMP',
      'FT_AGGREGATE_WITHCURSOR',
      'FT_CURSOR_DEL',
      'FT_CURSOR_READ',
    ]);
  });

  it('cache only reads of one key, whose every change the server announces', () => {
    const cacheable = namesWith('cacheable');
    assert.ok(cacheable.includes('JSON_GET'));
    for (const name of cacheable) {
      assert.doesNotMatch(name, /^TS_|^FT_(?!SUG)|JSON_MGET|TDIGEST_INFO|SCANDUMP|DEBUG/);
      assert.ok(modules[name].readOnly && modules[name].keys, name);
    }
  });

  describe('in raw commands', () => {
    const commands = new CommandSet(ALL_COMMANDS).extend({ modules: { json: {} } }, 2);

    for (const [raw, name] of Object.entries({
      'json.get key': 'JSON_GET',
      'JSON.DEBUG memory key': 'JSON_DEBUG_MEMORY',
      'TOPK.LIST WITHCOUNT': 'TOPK_LIST',
      'FT._LIST': 'FT__LIST',
      'FT.CURSOR READ index 1': 'FT_CURSOR_READ',
      'FT.AGGREGATE index *': 'FT_AGGREGATE',
      'FT.AGGREGATE index * withcursor': 'FT_AGGREGATE_WITHCURSOR',
      'JSON.DEBUG HELP': undefined,
      'GRAPH.QUERY key': undefined,
      'constructor.name': undefined,
      JSON: undefined,
    })) {
      it(`${raw} has the facts of ${name ?? 'no module'}`, () => {
        assert.equal(commands.findRaw(raw.split(' ')), name && modules[name]);
      });
    }

    it('are not prefixed by the callback view', async () => {
      const server = await startScriptedServer();
      const { client } = await readyClient({ url: server.url, keyPrefix: 'app:' });
      await new Promise((done) => client.legacy().sendCommand('JSON.GET', 'key', done));
      await client.sendCommand(['JSON.GET', 'key']);
      assert.deepEqual(server.commands.slice(-2), [
        ['JSON.GET', 'key'],
        ['JSON.GET', 'key'],
      ]);
    });
  });

  if (!HAS_LIVE_SERVER) return;

  it('are read-only exactly where a live server says so, cursors and settings aside', async () => {
    const server = await findLiveServer([]);
    const commands = new CommandSet(ALL_COMMANDS);
    const listed = await server!.call<[string, number, string[]][]>('COMMAND');
    const known = listed.filter(([name]) => name.includes('.') && commands.findRaw([name]));
    assert.ok(known.length > 0);
    for (const [name, , flags] of known) {
      assert.equal(commands.findRaw([name])!.readOnly ?? false, flags.includes('readonly'), name);
    }
  });

  for (const [module, cases] of Object.entries(CACHED)) {
    for (const [setUp, read, writes] of cases) {
      it(`leave nothing stale in the cache after ${writes.join(', ')}`, async function () {
        const server = await findLiveServer([module]);
        if (!server) return this.skip();
        cleanUp(() => server.call('FLUSHALL'));
        await server.call(...setUp.split(' '));
        const { client } = await readyClient({ url: server.url, RESP: 3, clientSideCache: true });
        for (const write of writes) {
          const before = await read(client);
          await server.call(...write.split(' '));
          // The invalidation is ahead of this reply.
          await client.ping();
          assert.notDeepEqual(await read(client), before);
        }
        assert.ok(client.stats().cacheHits > 0);
      });
    }
  }
});

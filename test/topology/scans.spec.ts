import assert from 'node:assert/strict';
import {
  cleanUp,
  eachFlavor,
  NEWEST_FLAVORS,
  readyClient,
  startProxy,
  startSentinels,
  startServer,
  startTwemproxy,
} from '@keyrail/test-utils';
import { createClientPool } from 'keyrail';
import { Redis } from 'keyrail/ioredis';
import { connect, onClusters, resetCounters, swapRoles, total, upTo } from './support';

// In one slot, since a server keeps each slot's keys in a table of their own.
const NAMES = upTo(1000).map((index) => `{b}${index}`);

const KINDS = {
  scanIterator: {
    fill: ['MSET', ...NAMES.flatMap((name) => [name, ''])],
    scan: (client) => client.scanIterator(),
  },
  sScanIterator: { fill: ['SADD', 'b', ...NAMES], scan: (client) => client.sScanIterator('b') },
  hScanIterator: {
    fill: ['HSET', 'b', ...NAMES.flatMap((name) => [name, ''])],
    scan: (client) => client.hScanIterator('b'),
  },
  zScanIterator: {
    fill: ['ZADD', 'b', ...NAMES.flatMap((name) => [0, name])],
    scan: (client) => client.zScanIterator('b'),
  },
};

/** Has `upset` happen halfway through a scan, which then has to see everything or throw. */
async function assertWholeOrThrows(kind, client, primary, upset) {
  await primary.call(...KINDS[kind].fill);
  const seen = new Set();
  let upsetting;
  try {
    for await (const page of KINDS[kind].scan(client)) {
      for (const item of [page].flat()) seen.add(item.field ?? item.value ?? item);
      if (seen.size >= NAMES.length / 2) await (upsetting ??= upset());
    }
  } catch (error) {
    if (!upsetting) throw error;
    // The scan may throw, but the test's own steps may not.
    return upsetting;
  }
  const unseen = NAMES.filter((name) => !seen.has(name)).length;
  assert.equal(unseen, 0, `It ended normally with ${unseen} of ${NAMES.length} unseen`);
}

async function restartWithData(server) {
  await server.call('SAVE');
  await server.restart();
}

describe('A scan whose server changes halfway sees everything or throws', () => {
  describe('in a cluster', () => {
    onClusters(NEWEST_FLAVORS, (stage) => {
      const check = async (kind, upset) =>
        assertWholeOrThrows(kind, await connect(stage.servers), stage.shards[0].primary, upset);
      const migrate = () => stage.servers.moveSlots(stage.shards[0].slot, stage.shards[1].primary);
      const failOver = () => swapRoles(stage.servers, stage.shards[0]);

      for (const kind of ['sScanIterator', 'hScanIterator', 'zScanIterator']) {
        it(`${kind}, across a migration`, () => check(kind, migrate));
      }

      it('sScanIterator, across an atomic migration', () =>
        check('sScanIterator', () =>
          stage.servers.moveSlotsAtomically(stage.shards[0].slot, stage.shards[1].primary),
        ));

      it('sScanIterator, when its key has moved ahead of the slot', async () => {
        let migration;
        await check('sScanIterator', async () => {
          migration = await stage.servers.beginMigration(
            stage.shards[0].slot,
            stage.shards[1].primary,
          );
          await migration.moveKeys('b');
        }).finally(() => migration?.finish());
      });

      it('scanIterator, when keys have moved ahead of their slot', async () => {
        const client = await connect(stage.servers);
        const [first, , { key, slot }] = stage.shards;
        await client.set(key, '');
        const migration = await stage.servers.beginMigration(slot, stage.spare);
        await client.set(first.key, '');
        const seen: string[] = [];
        try {
          for await (const page of client.scanIterator()) {
            if (seen.length === 0) await migration.moveKeys(key);
            seen.push(...page);
          }
        } finally {
          await migration.finish();
        }
        assert.deepEqual(seen, [first.key, key]);
      });

      it('sScanIterator, across a failover', () => check('sScanIterator', failOver));
      it('scanIterator, across a failover', () => check('scanIterator', failOver));
    });

    onClusters(['valkey-9.1'], (stage) => {
      it('scanIterator, across a restart', async () => {
        const [{ primary }] = stage.shards;
        await assertWholeOrThrows('scanIterator', await connect(stage.servers), primary, () =>
          restartWithData(primary),
        );
      });
    });
  });

  describe('under Sentinel', function () {
    this.timeout(60_000);

    eachFlavor(NEWEST_FLAVORS, (flavor) => {
      it('scanIterator, across a failover', async () => {
        const servers = await startSentinels({ flavor, sentinels: 1, downAfter: 10_000 });
        const client = await connect(servers);
        await assertWholeOrThrows('scanIterator', client, servers.nodes[0], async () => {
          await servers.replicated();
          const moved = new Promise((resolve) => client.once('topology-change', resolve));
          await Promise.all([servers.failover(), moved]);
        });
      });
    });
  });

  describe('on a single server', () => {
    eachFlavor(NEWEST_FLAVORS, (flavor) => {
      for (const kind of ['scanIterator', 'sScanIterator']) {
        it(`${kind}, across a restart`, async () => {
          const server = await startServer({ flavor });
          const { client } = await readyClient({ url: server.url });
          await assertWholeOrThrows(kind, client, server, () => restartWithData(server));
        });
      }
    });
  });
});

describe('A cursor belongs to the server process that gave it', () => {
  async function connectPool(url) {
    const pool = createClientPool({ url }).on('error', () => {});
    cleanUp(() => pool.destroy());
    return pool.connect();
  }

  /** Cuts the client off more often than a scan would start again. */
  async function assertGoesOn(kind, client, server) {
    await server.call(...KINDS[kind].fill);
    const seen: string[] = [];
    let cuts = 0;
    for await (const page of KINDS[kind].scan(client)) {
      seen.push(...page);
      if (seen.length < cuts * 90) continue;
      cuts++;
      await server.call('CLIENT', 'KILL', 'TYPE', 'normal');
    }
    assert.deepEqual(seen.sort(), [...NAMES].sort());
  }

  for (const kind of ['scanIterator', 'sScanIterator']) {
    it(`${kind} goes on across reconnects`, async () => {
      const server = await startServer();
      const socket = { reconnectStrategy: () => 1 };
      const { client } = await readyClient({ url: server.url, socket });
      await assertGoesOn(kind, client, server);
    });

    it(`${kind} starts again after a restart, for a user who may not run INFO`, async () => {
      const server = await startServer({ users: { alice: 'on >secret ~* +@all -info' } });
      const { client } = await readyClient({
        url: server.url,
        username: 'alice',
        password: 'secret',
      });
      await assertWholeOrThrows(kind, client, server, () => restartWithData(server));
    });

    it(`${kind} starts again when a pool's next connection leads to another server`, async () => {
      const [first, second] = await Promise.all([startServer(), startServer()]);
      await second.call(...KINDS[kind].fill);
      const proxy = await startProxy(first);
      const pool = await connectPool(proxy.url);
      await assertWholeOrThrows(kind, pool, first, async () => {
        proxy.retarget(second);
        // It keeps the connection to the first server, which is not lost.
        await new Promise((isLent) => {
          pool.execute(() => (isLent(true), new Promise(() => {}))).catch(() => {});
        });
      });
    });
  }

  for (const [kind, toStream] of Object.entries({
    scanIterator: (redis) => redis.scanStream(),
    sScanIterator: (redis) => redis.sscanStream('b'),
  })) {
    it(`ioredis's stream for ${kind} goes on across a reconnect, and misses nothing across a restart`, async () => {
      const server = await startServer();
      const redis = new Redis(server.url, { retryStrategy: () => 1, maxRetriesPerRequest: null });
      cleanUp(() => redis.disconnect());
      redis.on('error', () => {});
      const client = { [kind]: () => toStream(redis) };
      await assertGoesOn(kind, client, server);
      await assertWholeOrThrows(kind, client, server, () => restartWithData(server));
    });
  }

  it('asks once for each connection', async () => {
    const server = await startServer();
    const { client } = await readyClient({ url: server.url });
    await server.call(...KINDS.scanIterator.fill);
    await resetCounters([server]);
    for (const _ of upTo(3)) for await (const page of client.scanIterator()) assert.ok(page);
    assert.equal(await total([server], 'cmdstat_info'), 1);
  });

  it('puts no question that would cost a connection to twemproxy', async () => {
    const server = await startServer();
    const { client } = await readyClient({ url: (await startTwemproxy(server)).url });
    await server.call(...KINDS.sScanIterator.fill);
    const seen: string[] = [];
    for await (const page of client.sScanIterator('b')) seen.push(...page);
    assert.equal(seen.length, NAMES.length);
    assert.equal(client.stats().reconnects, 0);
  });

  onClusters(['redis-8.8'], (stage) => {
    it('a scan goes on across reconnects to a node', async () => {
      const defaults = { socket: { reconnectStrategy: () => 1 } };
      const client = await connect(stage.servers, { defaults });
      await assertGoesOn('scanIterator', client, stage.shards[0].primary);
    });

    it('scanIterator skips no key of another node for a cursor that it is given', async () => {
      const client = await connect(stage.servers);
      const names = upTo(300).map(String);
      await client.mSet(names.map((name) => [name, '']));
      const { cursor, keys } = await client.scan('0');
      for await (const page of client.scanIterator({ cursor })) keys.push(...page);
      assert.deepEqual(new Set(keys), new Set(names));
    });
  });
});

import assert from 'node:assert/strict';
import {
  eachFlavor,
  NEWEST_FLAVORS,
  readyClient,
  startSentinels,
  startServer,
} from '@keyrail/test-utils';
import { connect, onClusters, swapRoles, upTo } from './support';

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

import assert from 'node:assert/strict';
import { cleanUp, eachFlavor, failureOf, NEWEST_FLAVORS, startCluster } from '@keyrail/test-utils';
import {
  connect,
  counters,
  onClusters,
  resetCounters,
  swapRoles,
  total,
  untilReadsGoTo,
  upTo,
  WITH_OLDEST,
} from './support';

async function scanAll(client, options = {}) {
  const keys: string[] = [];
  let cursor = '0';
  do {
    const reply = await client.scan(cursor, options);
    keys.push(...reply.keys);
    cursor = reply.cursor;
  } while (String(cursor) !== '0');
  return keys.sort();
}

describe('A command for all primaries, from a client that has been quiet', () => {
  onClusters(NEWEST_FLAVORS, (stage) => {
    /** A client that wrote `a`, `b` and `c`, and has not heard that `b` went to a new primary. */
    async function afterScalingOut() {
      const client = await connect(stage.servers);
      await client.mSet({ a: '', b: '', c: '' });
      await stage.servers.moveSlots(stage.shards[0].slot, stage.spare);
      return client;
    }

    const FLUSHES = {
      flushAll: (client) => client.flushAll(),
      'flushDb in a pipeline': (client) => client.pipeline().flushDb().exec(),
      'flushAll in a lease': (client) => client.executeIsolated((lease) => lease.flushAll()),
    };
    for (const [name, flush] of Object.entries(FLUSHES)) {
      it(`reaches a new primary: ${name}`, async () => {
        await flush(await afterScalingOut());
        assert.equal(await stage.spare.call('DBSIZE'), 0);
      });
    }

    it('reaches a new primary: dbSize', async () => {
      assert.equal(await (await afterScalingOut()).dbSize(), 3);
    });

    it('reaches a new primary: keys', async () => {
      assert.deepEqual((await (await afterScalingOut()).keys('*')).sort(), ['a', 'b', 'c']);
    });

    it('reaches a new primary: scanIterator', async () => {
      const keys: string[] = [];
      for await (const page of (await afterScalingOut()).scanIterator()) keys.push(page);
      assert.deepEqual(keys.flat().sort(), ['a', 'b', 'c']);
    });

    it('reaches a new primary: scan', async () => {
      assert.deepEqual(await scanAll(await afterScalingOut()), ['a', 'b', 'c']);
    });

    it('reaches the new primary after a failover', async () => {
      const client = await connect(stage.servers);
      await client.mSet({ a: '', b: '', c: '' });
      await swapRoles(stage.servers, stage.shards[0]);
      await client.flushAll();
      assert.equal(await stage.shards[0].primary.call('DBSIZE'), 0);
    });

    it("does not count a former primary that has become another shard's replica", async () => {
      const { servers, spare, shards } = stage;
      const [{ slot, primary }] = shards;
      await servers.moveSlots(slot, spare);
      const client = await connect(servers);
      await client.mSet({ a: '', b: '', c: '' });
      await servers.moveSlots(slot, primary);
      cleanUp(() => servers.resetNode(spare));
      await servers.replicate(spare, primary);
      await servers.replicated();
      assert.equal(await client.dbSize(), 3);
    });
  });
});

describe('A command without a key, in a cluster', () => {
  onClusters(NEWEST_FLAVORS, (stage) => {
    const CALLS = {
      'config|set': (client) => client.configSet('maxmemory-samples', '5'),
      'config|resetstat': (client) => client.configResetStat(),
      'config|rewrite': (client) => client.configRewrite(),
      'acl|setuser': (client) => client.aclSetUser('nobody', 'off'),
      'acl|deluser': (client) => client.aclDelUser('nobody'),
      'slowlog|len': (client) => client.slowLogLen(),
      'slowlog|reset': (client) => client.slowLogReset(),
      'latency|reset': (client) => client.latencyReset(),
      'memory|purge': (client) => client.memoryPurge(),
      'script|load': (client) => client.scriptLoad('return 1'),
      'script|exists': (client) => client.scriptExists('0'.repeat(40)),
      'script|flush': (client) => client.scriptFlush(),
      'function|flush': (client) => client.functionFlush(),
      dbsize: (client) => client.dbSize(),
      flushall: (client) => client.flushAll(),
    };

    it('goes where its request policy says, if it changes or counts something', async () => {
      const client = await connect(stage.servers);
      const primaries = stage.shards.map(({ primary }) => primary);
      const astray: string[] = [];
      for (const [name, call] of Object.entries(CALLS)) {
        const [info] = await primaries[0].call<any>('COMMAND', 'INFO', name);
        const [, policy] = /request_policy:(all_nodes|all_shards)/.exec(String(info[7]))!;
        await resetCounters(stage.nodes);
        await call(client);
        // A replica also counts what its primary passes on.
        const reached = await counters(
          policy === 'all_nodes' ? stage.nodes : primaries,
          `cmdstat_${name}`,
        );
        const onPrimaries = await counters(primaries, `cmdstat_${name}`);
        if (reached.includes(0) || onPrimaries.some((times) => times > 1)) astray.push(name);
      }
      assert.deepEqual(astray, []);
    });

    const CONFIG_SETS = {
      alone: (client, value) => client.configSet('maxmemory-samples', value),
      'in a pipeline': async (client, value) =>
        (await client.pipeline().configSet('maxmemory-samples', value).exec())[0],
      'in a lease': (client, value) =>
        client.executeIsolated((lease) => lease.configSet('maxmemory-samples', value)),
    };
    for (const [index, [form, configSet]] of Object.entries(CONFIG_SETS).entries()) {
      it(`configSet changes every node, ${form}`, async () => {
        const value = String(10 + index);
        assert.equal(await configSet(await connect(stage.servers), value), 'OK');
        for (const node of stage.nodes) {
          assert.deepEqual(await node.call('CONFIG', 'GET', 'maxmemory-samples'), [
            'maxmemory-samples',
            value,
          ]);
        }
      });
    }

    it('aclDelUser leaves the user on no node, and counts it once', async () => {
      for (const node of stage.nodes) await node.call('ACL', 'SETUSER', 'leaver', 'on', '>secret');
      const deleted = await (await connect(stage.servers)).aclDelUser('leaver');
      for (const node of stage.nodes)
        assert.equal(await node.call('ACL', 'GETUSER', 'leaver'), null);
      assert.equal(deleted, 1);
    });

    it('scriptLoad makes a script known to the replicas', async () => {
      const [{ key, replica }] = stage.shards;
      const client = await connect(stage.servers, { readFrom: 'replica' });
      await untilReadsGoTo(replica, stage.nodes, () => client.get(key));
      const sha1 = await client.scriptLoad("return 'loaded'");
      assert.equal(await client.evalShaRo(sha1, { keys: [key] }), 'loaded');
      assert.deepEqual(await counters([replica], 'cmdstat_evalsha_ro'), [1]);
    });

    it('scan walks every primary with one cursor, and keeps to its options', async () => {
      const client = await connect(stage.servers);
      const keys = upTo(200).map((index) => `key:${index}`);
      await client.mSet([...keys, 'other'].map((key) => [key, '']));
      const found = await scanAll(client, { MATCH: 'key:*', COUNT: 20 });
      assert.equal(new Set(found).size, keys.length);
      assert.deepEqual([...new Set(found)], keys.sort());
    });

    it("pubSubShardNumSub asks each channel's own shard", async () => {
      const client = await connect(stage.servers);
      await client.sSubscribe(['a', 'b', 'c'], () => {});
      for (const channel of ['a', 'b', 'c']) {
        assert.deepEqual({ ...(await client.pubSubShardNumSub(channel)) }, { [channel]: 1 });
      }
      assert.deepEqual(
        { ...(await client.pubSubShardNumSub(['a', 'b', 'c'])) },
        { a: 1, b: 1, c: 1 },
      );
    });

    it('ping and info stay on one node', async () => {
      const client = await connect(stage.servers);
      await resetCounters(stage.nodes);
      for (let round = 0; round < 20; round++) assert.equal(await client.ping(), 'PONG');
      // A replica counts its primary's pings, which come once a second.
      assert.ok((await total(stage.nodes, 'cmdstat_ping')) < 40);
      assert.equal((await client.info('server')).match(/^tcp_port:/gm).length, 1);
    });
  });
});

describe('A command for all primaries, while one is importing its first slot', () => {
  onClusters(WITH_OLDEST, (stage) => {
    async function whileImporting(check) {
      const client = await connect(stage.servers);
      await client.mSet({ a: '', b: '', c: '' });
      const migration = await stage.servers.beginMigration(stage.shards[0].slot, stage.spare);
      await migration.moveKeys('b');
      await check(client).finally(() => migration.finish());
    }

    it('finds the keys that are there: dbSize, keys and scan', () =>
      whileImporting(async (client) => {
        assert.equal(await client.dbSize(), 3);
        assert.deepEqual((await client.keys('*')).sort(), ['a', 'b', 'c']);
        assert.deepEqual(await scanAll(client), ['a', 'b', 'c']);
      }));

    it('flushes them, and not the write that was called next', () =>
      whileImporting(async (client) => {
        await Promise.all([client.flushAll(), client.set('{b}later', '')]);
        assert.deepEqual(await stage.spare.call('KEYS', '*'), ['{b}later']);
      }));
  });
});

describe('A change for all nodes, while a replica has failed', function () {
  this.timeout(60_000);

  eachFlavor(['redis-8.8', 'redis-6.2'], (flavor) => {
    it('rejects and names that replica, though other commands leave it out', async () => {
      const servers = await startCluster({ flavor, primaries: 2 });
      const replica = await servers.addNode({ replicaOf: servers.nodes[0] });
      await replica.kill();
      await servers.settled();
      const client = await connect(servers);
      assert.deepEqual(client.replicas, []);
      for (const change of [client.aclDelUser('leaver'), client.configResetStat()].map(failureOf))
        assert.ok((await change).replies.join().includes(replica.address));
      assert.equal(await client.scriptFlush(), 'OK');
      assert.equal(await client.dbSize(), 0);
    });
  });
});

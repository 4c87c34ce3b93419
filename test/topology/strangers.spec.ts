import assert from 'node:assert/strict';
import { cleanUp, NEWEST_FLAVORS, startCluster, until } from '@keyrail/test-utils';
import {
  behindProxy,
  connect,
  onClusters,
  repliesDuring,
  resetCounters,
  soon,
  total,
  untilReadsGoTo,
  WITH_OLDEST,
} from './support';

describe("A node's address that now belongs to another cluster", () => {
  let stranger;
  before(async () => ([stranger] = (await startCluster({ primaries: 1 })).nodes));
  beforeEach(async () => {
    await stranger.call('FLUSHALL');
    await resetCounters([stranger]);
  });

  /** A client of the cluster. `handOver()` gives the address at which it knows `node` to the stranger. */
  async function connectThroughProxy({ servers }, node, extra = {}) {
    const { proxy, options } = await behindProxy(servers, node);
    const client = await connect(servers, { ...options, ...extra });
    const pointAt = (server) => {
      proxy.retarget(server);
      proxy.cut();
    };
    return { client, proxy, handOver: () => pointAt(stranger), handBack: () => pointAt(node) };
  }

  /** Keeps calling until the client has met the stranger, and for a while after. */
  async function keepCalling(call) {
    const callOnce = async () => void call().catch(() => {});
    await soon('the client to meet the stranger', async () => {
      await callOnce();
      return Number((await stranger.info('stats')).total_connections_received);
    });
    await repliesDuring(200, callOnce);
  }

  onClusters(WITH_OLDEST, (stage) => {
    it('gets no write, and the node is used again once the address is its own', async () => {
      const [{ primary, key }] = stage.shards;
      const { client, handOver, handBack } = await connectThroughProxy(stage, primary);
      handOver();
      await keepCalling(() =>
        Promise.all([
          client.set(key, ''),
          client.pipeline().set(`{${key}}piped`, '').exec(),
          client.multi().set(`{${key}}queued`, '').exec(),
          client.sendCommand(['SET', `{${key}}raw`, '']),
        ]),
      );
      assert.deepEqual(await stranger.call('KEYS', '*'), []);

      handBack();
      await until(() => client.set(key, 'home'));
      assert.equal(await primary.call('GET', key), 'home');
    });
  });

  onClusters(NEWEST_FLAVORS, (stage) => {
    it('gets no write over a connection that is the first to go there', async () => {
      const [{ primary, key }] = stage.shards;
      const { client, handOver } = await connectThroughProxy(stage, primary, {
        minimizeConnections: true,
      });
      handOver();
      await keepCalling(() => client.set(key, ''));
      assert.deepEqual(await stranger.call('KEYS', '*'), []);
    });

    it('gets no write from a lease, while the shared connection still reaches the node', async () => {
      const [{ primary, key }] = stage.shards;
      const { client, proxy } = await connectThroughProxy(stage, primary);
      proxy.retarget(stranger);
      await keepCalling(() => client.executeIsolated((lease) => lease.set(key, '')));
      assert.deepEqual(await stranger.call('KEYS', '*'), []);
    });

    it('gets no subscription', async () => {
      const [{ primary, key }] = stage.shards;
      const { client, handOver } = await connectThroughProxy(stage, primary);
      await client.sSubscribe(key, () => {});
      handOver();
      await keepCalling(async () => {});
      assert.equal(await total([stranger], 'cmdstat_ssubscribe'), 0);
    });

    it('answers no read in place of a replica', async () => {
      const [{ primary, replica, key }] = stage.shards;
      await Promise.all([primary.call('SET', key, 'ours'), stranger.call('SET', key, 'theirs')]);
      await stage.servers.replicated();
      const { client, handOver } = await connectThroughProxy(stage, replica, {
        readFrom: 'replica',
      });
      await untilReadsGoTo(replica, stage.nodes, () => client.get(key));
      handOver();
      await keepCalling(() => client.get(key));
      assert.deepEqual(await repliesDuring(50, () => client.get(key)), ['ours']);
    });

    it("does not make the client take the stranger's slot map", async () => {
      const [{ primary }, ...others] = stage.shards;
      const { proxy, options } = await behindProxy(stage.servers, primary);
      const client = await connect(stage.servers, {
        ...options,
        rootNodes: [{ url: proxy.url }],
        topologyRefreshInterval: 100,
      });
      proxy.retarget(stranger);
      proxy.cut();
      // For a moment the stranger is the only one that answers.
      for (const node of stage.servers.nodes) await node.call('CLIENT', 'PAUSE', 600, 'ALL');
      const write = () => Promise.all(others.map(({ key }) => client.set(key, '')));
      await repliesDuring(1000, write);
      assert.deepEqual(await stranger.call('KEYS', '*'), []);
      assert.ok(client.masters.every(({ port }) => port !== stranger.port));
    });

    it('is told from a new node of the same cluster at the same address', async () => {
      const { servers, spare } = stage;
      const [{ primary, slot, key }] = stage.shards;
      await servers.moveSlots(slot, spare);
      const client = await connect(servers);
      await servers.moveSlots(slot, primary);
      await servers.resetNode(spare);
      await servers.moveSlots(slot, spare);
      await spare.call('CLIENT', 'KILL', 'TYPE', 'normal');
      await soon('a write to succeed', () => client.set(key, 'value'));
      assert.equal(await spare.call('GET', key), 'value');
    });

    it('is no reason to refuse a user who may not ask for ids', async () => {
      for (const node of stage.servers.nodes) {
        await node.call(
          'ACL',
          'SETUSER',
          'app',
          'on',
          '>secret',
          '~*',
          '+@all',
          '-cluster',
          '+cluster|slots',
          '-info',
          '-role',
        );
        cleanUp(() => node.call('ACL', 'DELUSER', 'app'));
      }
      const client = await connect(stage.servers, {
        defaults: { username: 'app', password: 'secret' },
      });
      assert.equal(await client.mSet({ a: '', b: '', c: '' }), 'OK');
    });
  });
});

import assert from 'node:assert/strict';
import { cleanUp, eachFlavor, NEWEST_FLAVORS, startSentinels, until } from '@keyrail/test-utils';
import {
  connect,
  onClusters,
  repliesDuring,
  soon,
  untilReadsGoTo,
  upTo,
  WITH_OLDEST,
} from './support';

/** A client that is reading `key` from the replica. */
async function startReading({ servers, primary, replica, key }, options = {}) {
  await primary.call('SET', key, 'value');
  await servers.replicated();
  const client = await connect(servers, { readFrom: 'replica', ...options });
  const read = () => client.get(key);
  await untilReadsGoTo(replica, [primary, replica], read);
  return { client, read };
}

async function restartUnsynced({ primary, replica }) {
  await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 100);
  await replica.restart({ empty: true });
}

async function assertLeavesFrozenReplica(shard) {
  // Reads must not have to wait until the connection is given up.
  const patient = { stallTimeout: 60_000 };
  const { read } = await startReading(
    shard,
    'sentinels' in shard.servers ? patient : { defaults: patient },
  );
  shard.replica.freeze();
  // The first reads may be stuck on the replica, so none is waited for.
  let answered = false;
  await soon('a read to be answered', () => {
    read().then(
      () => (answered = true),
      () => {},
    );
    return answered;
  });
  await soon('all further reads to be answered', () => Promise.all(upTo(30).map(read)));
  shard.replica.thaw();
  await untilReadsGoTo(shard.replica, [shard.primary, shard.replica], read);
}

describe('Reading from the replicas of a cluster', () => {
  const shardOf = ({ servers, shards }) => ({ servers, ...shards[0] });

  onClusters(['redis-8.8'], (stage) => {
    it("passes over a replica that still holds another shard's data", async () => {
      const [{ primary, key }, other] = stage.shards;
      await Promise.all([
        primary.call('SET', key, 'value'),
        other.primary.call('SET', other.key, ''),
      ]);
      await stage.servers.replicated();
      await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 100);
      cleanUp(() => stage.servers.replicate(other.replica, other.primary));
      await other.replica.call('CLUSTER', 'REPLICATE', await primary.call('CLUSTER', 'MYID'));
      const client = await connect(stage.servers, {
        readFrom: 'replica',
        topologyRefreshInterval: 100,
      });
      assert.deepEqual(await repliesDuring(800, () => client.get(key)), ['value']);
    });
  });

  onClusters(WITH_OLDEST, (stage) => {
    it('passes over a replica that has restarted empty, until it has synced', async () => {
      const shard = shardOf(stage);
      const { servers, primary, replica, key } = shard;
      const { client, read } = await startReading(shard);
      await restartUnsynced(shard);
      const newcomer = await connect(servers, {
        readFrom: 'replica',
        topologyRefreshInterval: 200,
      });
      const readEveryWay = async () => {
        const pipeline = client.pipeline().get(key).exec();
        const raw = client.sendCommand(key, true, ['GET', key]);
        return JSON.stringify(
          (await Promise.all([read(), pipeline, raw, newcomer.get(key)])).flat(),
        );
      };
      assert.deepEqual(await repliesDuring(600, readEveryWay), [
        JSON.stringify(Array(4).fill('value')),
      ]);

      await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 0);
      await untilReadsGoTo(replica, [primary, replica], () => newcomer.get(key));
    });
  });

  onClusters(['redis-8.8'], (stage) => {
    it('leaves a frozen replica, and comes back to it', () =>
      assertLeavesFrozenReplica(shardOf(stage)));

    it('goes on reading a replica whose primary has died, and so does a new client', async () => {
      const shard = shardOf(stage);
      const { read } = await startReading(shard);
      await shard.primary.kill();
      await until(async () => (await shard.replica.info()).master_link_status === 'down');
      const newcomer = await connect(stage.servers, { readFrom: 'replica' });
      assert.deepEqual(await repliesDuring(300, read), ['value']);
      assert.equal(await newcomer.get(shard.key), 'value');
    });
  });
});

describe('Reading from the replicas under Sentinel', function () {
  this.timeout(60_000);

  /** Its replica is never promoted. */
  async function startShard(flavor, downAfter = 30_000) {
    const config = ['replica-priority 0', 'repl-diskless-sync yes'];
    const servers = await startSentinels({ flavor, sentinels: 1, downAfter, config });
    const [primary, replica] = servers.nodes;
    return { servers, primary, replica, key: 'key' };
  }

  eachFlavor(WITH_OLDEST, (flavor) => {
    it('passes over a replica that has restarted empty, whatever the sentinels last saw', async () => {
      const shard = await startShard(flavor);
      const { read } = await startReading(shard);
      shard.servers.sentinels[0].freeze();
      await restartUnsynced(shard);
      assert.deepEqual(await repliesDuring(600, read), ['value']);

      await shard.primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 0);
      await untilReadsGoTo(shard.replica, shard.servers.nodes, read);
    });
  });

  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    it('goes on reading a replica whose primary has died', async () => {
      const shard = await startShard(flavor, 1000);
      const { read } = await startReading(shard, { offlineTimeout: 3000 });
      await shard.primary.kill();
      const [sentinel] = shard.servers.sentinels;
      await until(async () =>
        /s_down/.test(String(await sentinel.call('SENTINEL', 'MASTER', shard.servers.name))),
      );
      assert.deepEqual(await repliesDuring(300, read), ['value']);
    });

    it('leaves a frozen replica before the sentinels do, and comes back to it', async () => {
      await assertLeavesFrozenReplica(await startShard(flavor));
    });
  });
});

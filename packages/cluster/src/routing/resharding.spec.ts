import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { FLAVORS, startCluster, until, type TestCluster } from '@keyrail/test-utils';
import { keySlot } from 'keyrail';
import { connect, count, Load, otherPrimary, reset, sharedCluster } from '../testing/real';

const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);

describe('a cluster whose slots move', () => {
  before(() => Promise.all(FLAVORS.map(sharedCluster)));

  for (const flavor of FLAVORS) {
    describe(flavor, () => {
      const RESP = flavor === 'redis-8.0' ? 3 : 2;
      let servers: TestCluster;
      before(async () => (servers = await sharedCluster(flavor)));
      beforeEach(() => reset(servers));

      const move = async (key: string) =>
        servers.moveSlots(keySlot(key), await otherPrimary(servers, key));
      async function whileMigrating(
        key: string,
        task: (moveKeys: (...keys: string[]) => Promise<void>) => Promise<void>,
      ) {
        const migration = await servers.beginMigration(
          keySlot(key),
          await otherPrimary(servers, key),
        );
        try {
          await task((...keys) => migration.moveKeys(...keys));
        } finally {
          await migration.finish();
          await servers.settled();
        }
      }

      it('keeps un-awaited writes in order when a thousand get MOVED at once', async () => {
        const cluster = await connect(servers, { RESP });
        await move('key');
        const first = upTo(1000).map(() => cluster.incr('key'));
        await first[0];
        const second = upTo(100).map(() => cluster.incr('key'));
        assert.deepEqual(await Promise.all([...first, ...second]), upTo(1100));
        assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 1000);
      });

      it('follows ASK for a command, a part of a pipeline, a transaction and a stream', async () => {
        const cluster = await connect(servers, { RESP });
        await cluster.mSet({ '{m}gone': 10, '{m}here': 20 });
        const owner = cluster.getSlotMaster(keySlot('m'));
        await whileMigrating('m', async (moveKeys) => {
          await moveKeys('{m}gone');
          assert.deepEqual(await Promise.all(upTo(50).map(() => cluster.incr('{m}new'))), upTo(50));
          const pipeline = cluster.pipeline().incr('{m}gone').incr('{m}here').incr('other');
          assert.deepEqual(await pipeline.incr('{m}gone').exec(), [11, 21, 1, 12]);
          assert.deepEqual(await cluster.multi().incr('{m}gone').get('{m}gone').exec(), [13, '13']);
          await cluster.setStream('{m}gone', Readable.from(['streamed']), { length: 8 });
          assert.equal(await text((await cluster.getStream('{m}gone'))!), 'streamed');
          assert.equal(cluster.getSlotMaster(keySlot('m')), owner);
          assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
        });
      });

      it('waits out TRYAGAIN while the keys of one command are on two nodes', async () => {
        const cluster = await connect(servers, { RESP, maxCommandRedirections: 2 });
        await cluster.mSet({ '{m}gone': 1, '{m}here': 2 });
        let replies;
        await whileMigrating('m', async (moveKeys) => {
          await moveKeys('{m}gone');
          replies = Promise.all([
            cluster.mGet(['{m}gone', '{m}here']),
            cluster.multi().incr('{m}gone').incr('{m}here').exec(),
          ]);
          await until(async () => (await count(servers.nodes, 'errorstat_TRYAGAIN')) > 6);
        });
        assert.deepEqual(await replies, [
          ['1', '2'],
          [2, 3],
        ]);
      });

      it('follows MOVED with a transaction, a stream and a blocked command', async () => {
        const clients = await Promise.all(upTo(3).map(() => connect(servers, { RESP })));
        const popped = clients[0].blPop('{m}list', 0);
        const source = await servers.primaryOf('m');
        await until(async () => (await source.info('clients')).blocked_clients === '1');
        await move('m');
        await clients[1].setStream('{m}n', Readable.from(['41']), { length: 2 });
        assert.deepEqual(
          await clients[2].multi().incr('{m}n').lPush('{m}list', 'job').exec(),
          [42, 1],
        );
        assert.equal((await popped)!.element, 'job');
      });

      it('moves shard channels with their slot, in one SSUBSCRIBE', async () => {
        const cluster = await connect(servers, { RESP });
        const heard: string[] = [];
        await cluster.sSubscribe(['{m}1', '{m}2', '{m}3'], (message) => heard.push(message));
        await move('m');
        const target = await servers.primaryOf('m');
        await until(
          async () => (await target.call<string[]>('PUBSUB', 'SHARDCHANNELS')).length === 3,
        );
        assert.equal(await count([target], 'cmdstat_ssubscribe'), 1);
        await cluster.sUnsubscribe('{m}1');
        for (const name of ['1', '2', '3']) await cluster.sPublish(`{m}${name}`, name);
        await until(() => heard.length === 2);
        assert.deepEqual(heard, ['2', '3']);
      });

      it('serves no stale value from the cache, not even for a key that did not exist', async () => {
        const cluster = await connect(servers, { clientSideCache: true });
        await servers.call('SET', '{m}old', 'before');
        const read = () =>
          Promise.all([
            cluster.get('{m}old'),
            cluster.get('{m}absent'),
            cluster.mGet(['{m}old', '{m}absent']),
          ]);
        await read();
        await read();
        assert.ok(cluster.stats().cacheHits > 0);
        await move('m');
        await servers.call('MSET', '{m}old', 'after', '{m}absent', 'created');
        assert.equal(await cluster.get('{m}absent'), 'created');
        assert.deepEqual(await read(), ['after', 'created', ['after', 'created']]);
      });

      it('serves no stale value from the cache while a slot is half moved', async () => {
        const cluster = await connect(servers, { clientSideCache: true });
        const writer = await connect(servers);
        await writer.set('{m}key', 0);
        await cluster.get('{m}key');
        await whileMigrating('m', async (moveKeys) => {
          await moveKeys('{m}key');
          await until(() => cluster.stats().cacheEntries === 0);
          for (const value of ['1', '2']) {
            await writer.set('{m}key', value);
            assert.equal(await cluster.get('{m}key'), value);
          }
        });
      });
    });
  }

  it('gives no error and an exact count while 1,000 slots go to a new node, and lets it go again', async function () {
    this.timeout(90_000);
    const servers = await startCluster({ primaries: 2, nodeTimeout: 5000 });
    const cluster = await connect(servers);
    const events: string[] = [];
    for (const event of ['node-added', 'node-removed'])
      cluster.on(event, ({ port }) => events.push(`${event} ${port}`));
    const newcomer = await servers.addNode();
    const slots = upTo(1000);
    const keys = upTo(16_000)
      .map((it) => `n:${it}`)
      .filter((key) => keySlot(key) <= 1100);
    // Every worker goes over all the keys, each from its own start.
    const load = new Load(
      cluster,
      upTo(16).map((it) => [...keys.slice(it * 50), ...keys.slice(0, it * 50)]),
    );
    await until(() => load.total > 2000);
    await servers.moveSlots(slots, newcomer);
    await until(() => cluster.masters.length === 3);
    assert.ok((await count(servers.nodes, 'errorstat_ASK')) > 0);
    await servers.moveSlots(slots, servers.nodes[0]);
    await until(() => events.length > 1 && cluster.masters.length === 2, { timeout: 15_000 });
    await load.stop();

    assert.deepEqual(load.failures, []);
    assert.deepEqual(
      (await cluster.mGet(keys)).map(Number),
      keys.map((key) => load.countOf(key)),
    );
    assert.equal(events[0], `node-added ${newcomer.port}`);
    await until(() => events.at(-1) === `node-removed ${newcomer.port}`);
    await until(async () => (await newcomer.clients()).every(({ cmd }) => /restore/.test(cmd)));
  });
});

import assert from 'node:assert/strict';
import {
  cleanUp,
  isAvailable,
  startCluster,
  startProxy,
  startSentinels,
  unanswered,
  until,
  type TestCluster,
} from '@keyrail/test-utils';
import { createClient, createCluster, createSentinel } from 'keyrail';
import Redis from 'keyrail/ioredis';
import { isOpening, isWrite, ledgersOf, ONCE, opened, range } from './support';

/** Counts on each key with several callers until `fault` is over. Every count has to be exact. */
async function countThrough(client: any, keys: string[], fault: () => Promise<unknown>) {
  let isOver = false;
  const counts = keys.map(() => [] as number[]);
  const ways = [
    (key: string) => client.incr(key),
    async (key: string) => (await client.multi().incr(key).get(key).exec())[0],
    (key: string) => client.eval('return redis.call("INCR", KEYS[1])', { keys: [key] }),
  ];
  const callers = keys.map(async (key, index) => {
    while (!isOver) counts[index].push(...(await Promise.all(ways.map((way) => way(key)))));
  });
  const faults = (async () => {
    await until(() => counts.every(({ length }) => length > 0));
    await fault();
    const before = counts.map(({ length }) => length);
    await until(() => counts.every(({ length }, index) => length > before[index] + ways.length));
  })().finally(() => (isOver = true));
  await Promise.all([...callers, faults]);
  for (const [index, key] of keys.entries()) {
    assert.deepEqual(counts[index], range(counts[index].length));
    assert.equal(await client.get(key), String(counts[index].length));
  }
}

/** Puts a proxy before each server, and gives the `nodeAddressMap` that leads there. */
async function proxied(nodes: readonly any[]) {
  const proxies = await Promise.all(nodes.map((node) => startProxy(node)));
  const entries = proxies.map(({ host, port }, index) => [nodes[index].address, { host, port }]);
  return {
    proxyOf: (node: unknown) => proxies[nodes.indexOf(node)],
    nodeAddressMap: Object.fromEntries(entries),
  };
}

/** The primary dies with writes that have run and have reached its replica, but are unanswered. */
async function killUnanswered(
  servers: { replicated(): Promise<unknown> },
  primary: any,
  proxy: any,
) {
  await proxy.refuse();
  await proxy.cutAfterCommand(isWrite);
  await servers.replicated();
  await primary.kill();
}

describe('exactlyOnce under Sentinel', () => {
  it('counts exactly when the primary dies', async () => {
    const servers = await startSentinels();
    const { proxyOf, nodeAddressMap } = await proxied(servers.nodes);
    const client = await opened(
      createSentinel({ ...servers.options, nodeAddressMap, commandOptions: ONCE }),
    );
    const primary = await servers.primary();
    await countThrough(client, ['a', 'b'], () =>
      killUnanswered(servers, primary, proxyOf(primary)),
    );
    await client.close();
    assert.deepEqual(await ledgersOf(await servers.primary()), []);
  });

  it('counts exactly for an ioredis program too', async () => {
    const servers = await startSentinels();
    const { proxyOf, nodeAddressMap: natMap } = await proxied(servers.nodes);
    const sentinels = servers.options.sentinelRootNodes;
    const redis = new Redis({
      name: servers.name,
      sentinels,
      natMap,
      keyrail: { commandOptions: ONCE },
    });
    redis.on('error', () => {});
    cleanUp(() => redis.disconnect());
    const primary = await servers.primary();
    await redis.incr('n');
    const killed = killUnanswered(servers, primary, proxyOf(primary));
    const counts: number[] = [];
    let isOver = false;
    void killed.finally(() => (isOver = true));
    while (!isOver) counts.push(await redis.incr('n'));
    assert.deepEqual([1, ...counts], range(Number(await redis.get('n'))));
    await redis.quit();
    await until(async () => (await ledgersOf(await servers.primary())).length === 0, {
      timeout: 2000,
    });
  });
});

describe('exactlyOnce in a cluster', () => {
  let servers: TestCluster;
  before(async () => {
    servers = await startCluster({ replicas: 1 });
  });
  beforeEach(() => servers.flushAll());

  async function connect(options = {}) {
    const { proxyOf, nodeAddressMap } = await proxied(servers.nodes);
    const cluster: any = await opened(
      createCluster({ ...servers.options, nodeAddressMap, commandOptions: ONCE, ...options }),
    );
    const [first, second] = await servers.primaries();
    return { cluster, proxyOf, first, second };
  }
  const allLedgers = async () =>
    (await Promise.all((await servers.primaries()).map(ledgersOf))).flat();

  it('keeps a ledger in the slot of each key, and deletes them at closing', async () => {
    const { cluster } = await connect();
    const keys = ['a', '{a}b', '}{', Buffer.from([255])];
    assert.deepEqual(await Promise.all(keys.map((key) => cluster.incr(key))), [1, 1, 1, 1]);
    const ledgers = await allLedgers();
    assert.equal(ledgers.length, 3);
    for (const name of ledgers) assert.match(name, /^keyrail:once:1:\{\d+\}[\w-]{16}$/);
    await cluster.close();
    assert.deepEqual(await allLedgers(), []);
  });

  it('deletes the ledgers of many slots soon after the last write', async () => {
    const { cluster } = await connect();
    await Promise.all(range(100).map((index) => cluster.incr(`key:${index}`)));
    await until(async () => (await allLedgers()).length === 0, { timeout: 6000 });
  });

  it('finds the slot behind a keyPrefix with a hash tag, and outside of it', async () => {
    const { cluster } = await connect({ keyPrefix: '{app}:' });
    assert.equal(await cluster.incr('n'), 1);
    assert.equal(await cluster.sendCommand(['INCR', 'n']), 1);
    const starts = (await allLedgers()).map((name) => name.slice(0, 7));
    assert.deepEqual(starts.sort(), ['keyrail', '{app}:k']);
  });

  it("runs the writes of a node's own client, which sends nothing again", async () => {
    const { cluster, proxyOf, first } = await connect();
    const key = await servers.keyOn(first);
    const client = await cluster.nodeClient(cluster.slots[await servers.slotOf(key)].master);
    const once = client.withCommandOptions(ONCE);
    assert.equal(await once.incr(key), 1);
    void proxyOf(first).cutAfterCommand(isWrite);
    await unanswered(once.incr(key), 'SOCKET_CLOSED_UNEXPECTEDLY', true);
  });

  it('covers a split command part by part', async () => {
    const { cluster, proxyOf, first } = await connect();
    const keys = range(30).map((index) => `key:${index}`);
    const [set, values] = await Promise.all([
      cluster.mSet(keys.map((key) => [key, key])),
      cluster.mGet(keys),
    ]);
    assert.deepEqual([set, values], ['OK', keys]);
    const wasCut = proxyOf(first).cutAfterCommand(isWrite);
    assert.equal(await cluster.del(keys), 30);
    await wasCut;
  });

  it('covers pipelines and tasks, and leaves what spans slots to be refused', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const [a, b] = [await servers.keyOn(first), await servers.keyOn(second)];
    void proxyOf(first).cutAfterCommand(isWrite);
    const replies = await cluster.pipeline().incr(a).incr(b).get(a).incr(a).exec();
    assert.deepEqual(replies, [1, 1, '1', 2]);
    void proxyOf(first).cutAfterCommand(isWrite);
    assert.equal(await cluster.executeIsolated((own: any) => own.incr(a)), 3);
    await assert.rejects(cluster.rename(a, b), { code: 'CROSSSLOT' });
    await assert.rejects(cluster.multi().incr(a).incr(b).exec(), { code: 'CROSSSLOT' });
    assert.equal(await cluster.eval('return 1'), 1);
  });

  it('holds only its own slot while a ledger is opened, and what is for all slots', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const [a, b] = [await servers.keyOn(first), await servers.keyOn(second)];
    await cluster.get(a);
    proxyOf(first).stall({ direction: 'toClient' });
    const held = [cluster.incr(a), cluster.get(a)];
    assert.equal(await cluster.incr(b), 1);
    held.push(cluster.flushAll(), cluster.incr(b), cluster.pipeline().get(a).exec());
    proxyOf(first).resume();
    assert.deepEqual(await Promise.all(held), [1, '1', 'OK', 1, [null]]);
  });

  it('gives up on a slot whose node stays away, and goes on with the others', async () => {
    const { cluster, proxyOf, first, second } = await connect({ offlineTimeout: 300 });
    const [a, b] = [await servers.keyOn(first), await servers.keyOn(second)];
    await cluster.get(a);
    await proxyOf(first).refuse();
    void proxyOf(first).cutAfterCommand(isOpening);
    const [, , count] = await Promise.all([
      unanswered(cluster.incr(a), 'CLIENT_OFFLINE', false),
      unanswered(cluster.dbSize(), 'CLIENT_OFFLINE', false),
      cluster.incr(b),
    ]);
    assert.equal(count, 1);
  });

  it('sends writes to different keys of a slot without waiting for each other', async () => {
    const { cluster, proxyOf } = await connect();
    await cluster.incr('{a}');
    const proxy = proxyOf(await servers.primaryOf('a'));
    proxy.stall({ direction: 'toClient' });
    const replies = range(5).map((index) => cluster.incr(`{a}${index}`));
    await until(() => proxy.commands.filter(isWrite).length === 6);
    proxy.resume();
    assert.deepEqual(await Promise.all(replies), [1, 1, 1, 1, 1]);
  });

  it('waits out a migration that has parted a key from its ledger, and keeps the order', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const key = await servers.keyOn(first);
    await cluster.rPush(key, 'a');
    const migration = await servers.beginMigration(await servers.slotOf(key), second);
    await migration.moveKeys(...(await ledgersOf(first)));
    const plain = cluster.withCommandOptions({ exactlyOnce: false });
    const replies = Promise.all([
      cluster.rPush(key, 'b'),
      plain.rPush(key, 'c'),
      cluster.lLen(key),
    ]);
    await until(() => proxyOf(first).commands.filter(isWrite).length > 2);
    await migration.finish();
    assert.deepEqual(await replies, [2, 3, 3]);
  });

  it('runs a transaction whole that deletes and makes a key of a migrating slot', async () => {
    const { cluster, first, second } = await connect();
    const key = await servers.keyOn(first);
    await cluster.rPush(key, 'a');
    const migration = await servers.beginMigration(await servers.slotOf(key), second);
    try {
      assert.deepEqual(await cluster.multi().del(key).rPush(key, 'b').exec(), [1, 1]);
    } finally {
      await migration.finish();
    }
    assert.deepEqual(await cluster.lRange(key, 0, -1), ['b']);
  });

  it('goes on with plain commands, in order, while a migration stands half-way', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const moved = await servers.keyOn(first);
    const [left, fresh] = [`{${moved}}left`, `{${moved}}fresh`];
    await Promise.all([cluster.rPush(moved, 'a'), cluster.rPush(left, 'a')]);
    const migration = await servers.beginMigration(await servers.slotOf(moved), second);
    const push = (key: string) => Promise.all(range(3).map(() => cluster.rPush(key, 'b')));
    try {
      await migration.moveKeys(moved);
      assert.deepEqual(await Promise.all([moved, left, fresh].map(push)), [
        [2, 3, 4],
        [2, 3, 4],
        [1, 2, 3],
      ]);
      await migration.moveKeys(...(await ledgersOf(first)));
      assert.deepEqual(await push(left), [5, 6, 7]);
      assert.deepEqual(await push(`${fresh}er`), [1, 2, 3]);
    } finally {
      await migration.finish();
    }
    void proxyOf(second).cutAfterCommand(isWrite);
    assert.equal(await cluster.rPush(left, 'c'), 8);
  });

  it("brings a script's source again if a node has turned its first call away", async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const key = await servers.keyOn(first);
    await Promise.all([cluster.del(key), cluster.del(await servers.keyOn(second))]);
    const migration = await servers.beginMigration(await servers.slotOf(key), second);
    await migration.moveKeys(...(await ledgersOf(first)));
    const replies = Promise.all([
      cluster.eval('return redis.call("INCRBY", KEYS[1], 10)', { keys: [key] }),
      cluster.incr(key),
    ]);
    await until(() => proxyOf(second).commands.filter(isWrite).length > 2);
    await migration.finish();
    assert.deepEqual(await replies, [10, 11]);
  });

  it('counts exactly through a migration that outlasts its patience', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const key = await servers.keyOn(first);
    await countThrough(cluster, [key, `{${key}}2`], async () => {
      const migration = await servers.beginMigration(await servers.slotOf(key), second);
      await migration.moveKeys(key);
      const plain = () => proxyOf(second).commands.filter(([name]) => String(name) === 'INCR');
      await until(() => plain().length > 10).finally(() => migration.finish());
    });
  });

  it('never takes the plain command for a lost write, however long a migration stands', async () => {
    const { cluster, proxyOf, first, second } = await connect({ offlineTimeout: 1500 });
    const key = await servers.keyOn(first);
    await cluster.incr(key);
    await proxyOf(first).refuse();
    const wasCut = proxyOf(first).cutAfterCommand(isWrite);
    const migration = await servers.beginMigration(await servers.slotOf(key), second);
    const failure = unanswered(cluster.incr(key), 'CLIENT_OFFLINE', true);
    await wasCut;
    await migration.moveKeys(key);
    await proxyOf(first).accept();
    await failure.finally(() => migration.finish());
    assert.equal(await servers.call('GET', key), '2');
  });

  it('finds the record of a lost write on the node that its slot has moved to', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const key = await servers.keyOn(first);
    await cluster.incr(key);
    await proxyOf(first).refuse();
    const wasCut = proxyOf(first).cutAfterCommand(isWrite);
    const reply = cluster.incr(key);
    await wasCut;
    await servers.moveSlots(await servers.slotOf(key), second);
    assert.equal(await reply, 2);
    assert.equal(await servers.call('GET', key), '2');
  });

  for (const move of ['moveSlots', 'moveSlotsAtomically'] as const) {
    (move === 'moveSlots' || isAvailable('redis-8.8') ? it : it.skip)(
      `counts exactly through ${move}`,
      async () => {
        const { cluster, first, second } = await connect();
        const key = await servers.keyOn(first);
        await countThrough(cluster, [key, `{${key}}2`], async () =>
          servers[move](await servers.slotOf(key), second),
        );
      },
    );
  }

  it('counts exactly through a planned failover, and when a primary dies', async () => {
    const { cluster, proxyOf, first, second } = await connect();
    const keys = [await servers.keyOn(first), await servers.keyOn(second)];
    await countThrough(cluster, keys, async () => {
      await servers.failover((await servers.replicas(second))[0]);
      await killUnanswered(servers, first, proxyOf(first));
      await servers.settled();
    });
  });

  it("covers an ioredis program's cluster, and deletes its ledgers at quit()", async () => {
    const { proxyOf, nodeAddressMap: natMap } = await proxied(servers.nodes);
    const [node] = await servers.primaries();
    const key = await servers.keyOn(node);
    const cluster = new Redis.Cluster([node.address], {
      natMap,
      keyrail: { commandOptions: ONCE },
    });
    cluster.on('error', () => {});
    cleanUp(() => cluster.disconnect());
    void proxyOf(node).cutAfterCommand(isWrite);
    assert.equal(await cluster.incr(key), 1);
    void proxyOf(node).cutAfterCommand(isWrite);
    assert.deepEqual(await cluster.multi().incr(key).exec(), [[null, 2]]);
    await assert.rejects(cluster.lpush(key, 'a'), { name: 'ReplyError', message: /^WRONGTYPE/ });
    await cluster.quit();
    await until(async () => (await ledgersOf(node)).length === 0, { timeout: 2000 });
  });

  it('tells a client for one server that it cannot keep a ledger on a cluster node', async () => {
    const [node, other] = await servers.primaries();
    const key = await servers.keyOn(node);
    // The prefix puts the ledger into another slot of this node, and then onto another node.
    for (const tag of [await servers.keyOn(node, 'tag'), await servers.keyOn(other)]) {
      const options = { url: node.url, keyPrefix: `{${tag}}`, commandOptions: ONCE };
      const client = await opened(createClient(options));
      await unanswered(client.sendCommand(['INCR', key]), 'EXACTLY_ONCE', false);
    }
  });
});

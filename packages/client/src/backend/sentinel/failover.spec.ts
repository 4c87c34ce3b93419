import { cleanUp, PROTOCOLS, startSentinels, until } from '@keyrail/test-utils';
import { createSentinel, defineScript, WatchError } from 'keyrail';
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const double = defineScript({
  SCRIPT: 'return ARGV[1] * 2',
  NUMBER_OF_KEYS: 0,
  transformArguments: (number) => [number],
});

async function connect(options) {
  const client = createSentinel({ offlineTimeout: 60_000, ...options }).on('error', () => {});
  cleanUp(() => client.destroy());
  return client.connect();
}

/** Gives a client one of everything that has to survive. Returns the check that it did. */
async function occupy(options, tag) {
  const client = await connect({ ...options, scripts: { double } });
  const heard = [];
  const moves = [];
  client.on('topology-change', (change) => moves.push(change));
  await client.select(1);
  await client.subscribe(`${tag}:news`, (message) => heard.push(message));
  await client.pSubscribe(`${tag}:n*`, (message) => heard.push(message));
  await client.sSubscribe(`${tag}:shard`, (message) => heard.push(message));
  assert.equal(await client.double(1), 2);
  assert.equal(await client.get(`${tag}:key`), null);
  const popped = client.blPop(`${tag}:jobs`, 0).catch((error) => error);
  const watcher = await connect(options);
  await watcher.watch(`${tag}:key`);

  const writes = new Map();
  let writing = true;
  cleanUp(() => (writing = false));
  const writer = (async () => {
    for (let id = 0; writing; id++) {
      writes.set(String(id), await client.rPush(`${tag}:log`, id).catch((error) => error));
      await sleep(5);
    }
  })();

  return async (primary) => {
    await until(() => client.getMasterNode().port === primary.port);
    const node = { host: primary.host, port: primary.port };
    assert.deepEqual(moves.at(-1), { type: 'MASTER_CHANGE', node });
    const soFar = writes.size;
    await until(() => writes.size > soFar + 2);
    writing = false;
    await writer;

    await primary.call('SELECT', 1);
    const log = await primary.call('LRANGE', `${tag}:log`, 0, -1);
    assert.equal(log.at(-1), String(writes.size - 1));
    assert.equal(new Set(log).size, log.length, 'A write ran twice');
    for (const id of log) assert.notEqual(writes.get(id).mayHaveRun, false);

    await until(async () => (await primary.call('PUBLISH', `${tag}:news`, 'plain')) === 2);
    await until(() => primary.call('SPUBLISH', `${tag}:shard`, 'sharded'));
    await until(() => heard.includes('sharded'));
    assert.deepEqual(heard.slice(-3), ['plain', 'plain', 'sharded']);

    assert.equal(await client.double(21), 42);
    await primary.call('SET', `${tag}:key`, 'new');
    await until(async () => (await client.get(`${tag}:key`)) === 'new');

    // A pop is a write: it is not sent again, but the next one works.
    const error = await popped;
    assert.ok(error.mayHaveRun || error.code === 'UNBLOCKED', error);
    const next = client.blPop(`${tag}:jobs`, 0);
    await primary.call('RPUSH', `${tag}:jobs`, 'job');
    assert.equal((await next).element, 'job');

    await until(() => watcher.getMasterNode().port === primary.port);
    await assert.rejects(watcher.multi().incr(`${tag}:n`).exec(), WatchError);
  };
}

async function occupyAll({ options }) {
  const variants = [...PROTOCOLS.map((RESP) => ({ RESP })), { clientSideCache: true }];
  const checks = await Promise.all(
    variants.map((variant, index) => occupy({ ...options, ...variant }, index)),
  );
  return (primary) => Promise.all(checks.map((check) => check(primary)));
}

describe('a Sentinel client in a failover', function () {
  this.timeout(90_000);

  it('moves everything to the new primary when the old one is dead', async () => {
    const set = await startSentinels({ flavor: 'redis-7.0' });
    const check = await occupyAll(set);
    await set.nodes[0].kill();
    await check(await set.primary());
  });

  it('moves everything when the old one is frozen, without waiting for a stall', async () => {
    const set = await startSentinels({ flavor: 'valkey-8.1', sentinels: 1 });
    const check = await occupyAll(set);
    set.nodes[0].freeze();
    await check(await set.primary());
  });

  it('moves everything when the old one is still up, and then reads from that one', async () => {
    const set = await startSentinels({ sentinels: 1, downAfter: 5000 });
    const check = await occupyAll(set);
    const reader = await connect({ ...set.options, readFrom: 'replica' });
    await reader.strLen('key');
    await check(await set.failover());
    await until(
      async () => {
        await reader.strLen('key');
        return (await set.nodes[0].info('commandstats')).cmdstat_strlen;
      },
      { timeout: 40_000, interval: 50 },
    );
  });

  it('goes on while all sentinels are down, and follows those it learned when they are back', async () => {
    const set = await startSentinels();
    const [root, ...learned] = set.sentinels;
    const sentinelRootNodes = [{ host: root.host, port: root.port }];
    const client = await connect({ name: set.name, sentinelRootNodes });
    await until(() => client.stats().connections === 4);
    for (const sentinel of set.sentinels) await sentinel.kill();

    assert.equal(await client.incr('n'), 1);
    await set.nodes[0].call('CLIENT', 'KILL', 'ID', await client.clientId());
    await until(() => client.stats().reconnects === 1);
    assert.equal(await client.incr('n'), 2);
    assert.equal(await client.blPop('list', 0.01), null);

    await Promise.all(learned.map((sentinel) => sentinel.restart()));
    await set.settled();
    const primary = await set.failover();
    await until(() => client.getMasterNode().port === primary.port);
    await client.set('key', 'value');
    assert.equal(await primary.call('GET', 'key'), 'value');
  });
});

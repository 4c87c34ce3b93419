// Uses each part of the installed package once, to show that a build has broken none of them.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import keyrail, {
  createClient,
  createClientPool,
  createCluster,
  createSentinel,
  defineScript,
  RESP_TYPES,
} from 'keyrail';
import { GET } from 'keyrail/commands';
import * as core from 'keyrail/core';
import Redis, { Cluster } from 'keyrail/ioredis';
import legacy from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';

const { url, cluster: clusterOptions, sentinel: sentinelOptions } = JSON.parse(process.argv[2]);

const read = defineScript({
  SCRIPT: 'return redis.call("GET", KEYS[1])',
  NUMBER_OF_KEYS: 1,
  parseCommand: (parser, key) => parser.pushKey(key),
});
const options = { keyPrefix: 'all:', scripts: { read } };

const callBack = (call) =>
  new Promise((resolve, reject) =>
    call((error, reply) => (error ? reject(error) : resolve(reply))),
  );

/** What every kind of client can do. */
async function use(client) {
  await client.connect();
  await client.flushAll();
  await client.mSet({ a: '1', b: '2' });
  assert.deepEqual(await client.mGet(['a', 'b']), ['1', '2']);
  assert.equal(await client.read('a'), '1');
  assert.deepEqual(await client.multi().incr('a').read('a').exec(), [2, '2']);
  assert.deepEqual(await client.pipeline().get('a').get('b').exec(), ['2', '2']);
  const buffers = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
  assert.deepEqual(await buffers.get('b'), Buffer.from('2'));
  await assert.rejects(client.lPop('a'), { code: 'WRONGTYPE' });
  await assert.rejects(
    client.withCommandOptions({ timeout: 20 }).blPop('none', 0),
    keyrail.TimeoutError,
  );

  const keys = [];
  for await (const page of client.scanIterator()) keys.push(...page);
  assert.deepEqual(keys.sort(), ['a', 'b']);

  const watching = client.executeIsolated(async (lease) => {
    await lease.watch('a');
    await client.incr('a');
    return lease.multi().get('a').exec();
  });
  await assert.rejects(watching, keyrail.WatchError);

  await client.setStream('large', Readable.from(['ab', 'cd']), { length: 4 });
  assert.equal(await text(await client.getStream('large')), 'abcd');

  for (const [subscribe, publish] of [
    ['subscribe', 'publish'],
    ['sSubscribe', 'sPublish'],
  ]) {
    let deliver;
    const delivered = new Promise((resolve) => (deliver = resolve));
    await client[subscribe]('news', deliver);
    await client[publish]('news', subscribe);
    assert.equal(await delivered, subscribe);
  }

  assert.equal(await callBack((done) => client.legacy().get('b', done)), '2');
  await client.close();
}

async function reconnectAndCache() {
  const client = await createClient({ url, clientSideCache: true }).connect();
  const other = await client.duplicate().connect();
  await client.select(1);
  await client.set('cached', 'yes');
  await client.get('cached');
  assert.equal(await client.get('cached'), 'yes');
  assert.equal(client.stats().cacheHits, 1);

  const lost = once(client, 'error');
  await other.clientKill({ filter: 'ID', id: await client.clientId() });
  await lost;
  assert.equal(await client.get('cached'), 'yes');
  assert.equal(client.stats().reconnects, 1);
  await Promise.all([client.close(), other.close()]);
}

async function otherEntries() {
  const small = await core.createClient({ url, commands: { get: GET } }).connect();
  assert.equal(await small.get('all:b'), '2');
  await small.close();

  const old = await v4.createClient({ url }).connect();
  assert.equal(await old.expire('all:b', 100), true);
  await old.quit();

  const roots = clusterOptions.rootNodes.map((root) => root.url ?? root.socket);
  for (const redis of [new Redis(url), new Cluster(roots)]) {
    redis.defineCommand('read', { numberOfKeys: 1, lua: read.SCRIPT });
    assert.deepEqual(await redis.multi().set('io', 'x').read('io').exec(), [
      [null, 'OK'],
      [null, 'x'],
    ]);
    const subscriber = redis.duplicate();
    await subscriber.subscribe('news');
    const [message] = await Promise.all([once(subscriber, 'message'), redis.publish('news', 'hi')]);
    assert.deepEqual(message, ['news', 'hi']);
    await Promise.all([redis.quit(), subscriber.quit()]);
  }

  const callbacks = legacy.createClient(url);
  assert.deepEqual(
    await callBack((done) => callbacks.multi().set('cb', 'x').get('cb').exec(done)),
    ['OK', 'x'],
  );
  await callBack((done) => callbacks.quit(done));
}

async function main() {
  await use(createClient({ url, ...options }));
  await use(createClient({ url, RESP: 3, ...options }));
  await use(createClientPool({ url, ...options }));
  await use(createCluster({ ...clusterOptions, ...options }));
  await use(createSentinel({ ...sentinelOptions, ...options }));
  await reconnectAndCache();
  await otherEntries();
  console.log('done');
}

main();

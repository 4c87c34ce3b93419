import assert from 'node:assert/strict';
import { inspect, promisify } from 'node:util';
import { cleanUp, failureOf, startCluster, startSentinels, startServer } from '@keyrail/test-utils';
import * as keyrail from 'keyrail';
import { Cluster, Redis } from 'keyrail/ioredis';
import * as legacy from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';

const password = 's3cret';

/** Where a logger that copies enumerable properties, as structured ones do, finds the password. */
function leaks(value, path: string, seen = new Set()): string[] {
  if (typeof value === 'string') return /s3cret/i.test(value) ? [path] : [];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  if (ArrayBuffer.isView(value)) return [];
  seen.add(value);
  const keys = Reflect.ownKeys(value).filter((key) => ({}).propertyIsEnumerable.call(value, key));
  const entries = value instanceof Map ? [...value] : keys.map((key) => [key, value[key]]);
  return entries.flatMap(([key, it]) => leaks(it, `${path}.${String(key)}`, seen));
}

function assertSilent(subjects: Record<string, unknown>) {
  const found = Object.entries(subjects).flatMap(([name, it]) => [
    ...leaks(it, name),
    ...leaks(inspect(it, { depth: 8 }), `inspect(${name})`),
    ...leaks(JSON.stringify(it), `JSON.stringify(${name})`),
  ]);
  assert.deepEqual(found, []);
}

describe('A password', () => {
  let server, cluster, sentinels;
  before(async () => {
    [server, cluster, sentinels] = await Promise.all([
      startServer({ password }),
      startCluster({ password, primaries: 1 }),
      startSentinels({ password, sentinelPassword: password, sentinels: 1, replicas: 0 }),
    ]);
  });

  for (const [name, create] of Object.entries({
    client: () => keyrail.createClient(server.url),
    pool: () => keyrail.createClientPool(server.url),
    cluster: () => keyrail.createCluster(cluster.options),
    'Sentinel client': () => keyrail.createSentinel(sentinels.options),
  })) {
    it(`is not logged with a ${name}, or with what that gives`, async () => {
      const client: any = create();
      cleanUp(() => client.destroy());
      await client.connect();
      assertSilent({
        client,
        view: client.asap(),
        json: client.json,
        batch: client.multi().auth({ password }),
        legacy: client.legacy(),
        legacyBatch: client.legacy().batch().auth(password),
        nodes: client.masters,
        error: await failureOf(client.sendCommand([`AUTH ${password}`])),
      });
      await client.executeIsolated((lease) => assertSilent({ lease }));
    });
  }

  it('is not logged with a client of node_redis, or one in legacyMode', async () => {
    const client: any = legacy.createClient({ url: server.url });
    const old: any = v4.createClient({ url: server.url, legacyMode: true });
    cleanUp(() => [client.end(true), old.disconnect()]);
    await old.connect();
    const error = await failureOf(promisify(client.send_command).call(client, `AUTH ${password}`));
    assertSilent({ client, multi: client.multi(), error, old, oldMulti: old.multi() });
  });

  for (const [name, create] of Object.entries({
    client: () => new Redis(server.url),
    cluster: () => new Cluster([cluster.nodes[0].url], { redisOptions: { password } }),
    'Sentinel client': () =>
      new Redis({
        name: sentinels.name,
        sentinels: sentinels.options.sentinelRootNodes,
        password,
        sentinelPassword: password,
      }),
  })) {
    it(`is not logged with an ioredis ${name}, or with what that gives`, async () => {
      const redis: any = create();
      cleanUp(() => redis.disconnect());
      await redis.ping();
      assertSilent({
        redis,
        pipeline: redis.pipeline().auth(password),
        multi: redis.multi(),
        stream: redis.scanStream?.(),
        nodes: redis.nodes?.(),
        error: await failureOf(redis.call(`AUTH ${password}`)),
      });
    });
  }

  it("can still be read and changed in an ioredis client's options", async () => {
    const redis = new Redis({ port: server.port, password: 'old', lazyConnect: true });
    cleanUp(() => redis.disconnect());
    assert.equal({ ...redis.options }.password, 'old');
    redis.options.password = password;
    assert.equal(await redis.ping(), 'PONG');
  });
});

import { cleanUp, freePort, sharedServer, startCluster, startServer } from '@keyrail/test-utils';
import { Cluster, Redis } from 'keyrail/ioredis';
import legacy from 'keyrail/legacy';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { recordWarnings } from '../ioredis/testing/compare';

const ioredis = (options) => {
  const redis = new Redis(options).on('error', () => {});
  cleanUp(() => redis.disconnect());
  return redis;
};

/** Resolves to the name under which the key `k` reaches the server. */
const VIEWS = {
  ioredis: (options) => ioredis(options).eval('return KEYS[1]', 1, 'k'),
  node_redis(options) {
    const client = legacy.createClient(options);
    cleanUp(() => client.end(false));
    return promisify(client.eval).call(client, 'return KEYS[1]', 1, 'k');
  },
};

const BLANK = {
  ioredis: 'sentinels retryStrategy commandTimeout socketTimeout connectTimeout noDelay readOnly',
  node_redis: 'url family retry_strategy rename_commands connect_timeout socket_nodelay',
};

describe("another client's options, as they come out of the environment", () => {
  for (const [view, keyOf] of Object.entries(VIEWS)) {
    it(`count as left out for ${view}, if their variable is empty or not set`, async () => {
      const { port } = await sharedServer();
      const names = `host path db tls password ${BLANK[view]}`.split(' ');
      const blanks = Object.fromEntries(names.map((name) => [name, '']));
      assert.equal(await keyOf({ ...blanks, port }), 'k');
      assert.equal(await keyOf({ port, db: NaN, tls: 0, password: false }), 'k');
      assert.throws(() => keyOf({ port: NaN }), /port/);
    });

    it(`may have a number for a text, and a text for TLS, in ${view}`, async () => {
      const { port } = await startServer({ password: '123456' });
      const prefix = view === 'ioredis' ? 'keyPrefix' : 'prefix';
      assert.equal(await keyOf({ port, password: 123456, [prefix]: 7 }), '7k');
      assert.throws(() => keyOf({ port, tls: 'false' }), /option tls is text/);
    });
  }

  it('give numbers and flags their effect', async () => {
    const { port } = await sharedServer();
    const redis = ioredis({ port, connectTimeout: '5000', commandTimeout: ' 200 ', noDelay: '1' });
    await assert.rejects(redis.blpop('nothing', 0), /Command timed out/);
    await assert.rejects(ioredis({ port, enableOfflineQueue: 0 }).ping(), /enableOfflineQueue/);
    const absent = { port: await freePort() };
    await assert.rejects(ioredis({ ...absent, maxRetriesPerRequest: '0' }).ping(), /which is 0/);
    const client = legacy.createClient({ ...absent, retry_max_delay: '7' } as never);
    cleanUp(() => client.end(false));
    client.on('error', () => {});
    assert.equal((await new Promise<any>((done) => client.once('reconnecting', done))).delay, 7);
    assert.equal(ioredis({ ...absent, tls: 'true', lazyConnect: true }).options.tls, true);
  });

  it("work for a cluster, and leave the program's objects as they are", async () => {
    const { nodes } = await startCluster({ primaries: 1, password: '123456' });
    const redisOptions = Object.freeze({ password: 123456, tls: '', commandTimeout: '5000' });
    const options = Object.freeze({ redisOptions, slotsRefreshTimeout: '5000' });
    const cluster = new Cluster([nodes[0].port], options as never);
    cleanUp(() => cluster.disconnect());
    await once(cluster, 'ready');
    assert.equal(await cluster.set('a', 1), 'OK');
  });

  it('are named as the program wrote them where their meaning is not certain', async () => {
    const port = await freePort();
    assert.throws(() => ioredis({ port, commandTimeout: '5s' }), /option commandTimeout must be/);
    assert.throws(() => VIEWS.node_redis({ port, connect_timeout: '5s' }), /connect_timeout must/);
    const warnings = recordWarnings();
    assert.equal(ioredis({ port, lazyConnect: 'false' }).status, 'wait');
    assert.deepEqual(warnings, ['The option lazyConnect is text, and so is on. Pass false']);
  });
});

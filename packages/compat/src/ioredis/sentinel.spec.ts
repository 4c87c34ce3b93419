import assert from 'node:assert/strict';
import { freePort, startSentinels, until } from '@keyrail/test-utils';
import { agree, failure, next, ours, theirs } from './testing/compare';

describe('keyrail/ioredis with sentinels', () => {
  let servers: Awaited<ReturnType<typeof startSentinels>>;
  let options;
  const roleOf = async (redis) => (await redis.role())[0];

  before(async () => {
    servers = await startSentinels({ replicas: 2, password: 'data', sentinelPassword: 'watch' });
    const sentinels = servers.sentinels.map(({ host, port }) => ({ host, port }));
    options = { sentinels, name: servers.name, password: 'data', sentinelPassword: 'watch' };
  });
  after(() => servers.stop());

  it('connects to the primary, with a database and a name', async () => {
    const seen = await agree(async (side) => {
      const redis = side.connect({ ...options, db: 2, connectionName: 'mine' });
      const info = String(await redis.client('INFO'));
      return [await roleOf(redis), info.match(/ (name|db)=\S*/g)!.join(''), redis.status];
    });
    assert.deepEqual(seen, ['master', ' name=mine db=2', 'ready']);
  });

  it('reads from the preferred replica', async () => {
    for (const replica of await servers.replicas()) {
      const wish = { ip: replica.host, port: String(replica.port) };
      for (const preferredSlaves of [[wish], (all) => all.find((it) => it.port === wish.port)]) {
        const reached = await agree(async (side) => {
          const redis = side.connect({ ...options, role: 'slave', preferredSlaves });
          await redis.ping();
          await replica.call('CONFIG', 'RESETSTAT');
          await redis.strlen('k');
          return 'cmdstat_strlen' in (await replica.info('commandstats'));
        });
        assert.equal(reached, true);
      }
    }
  });

  it('asks sentinelRetryStrategy when no sentinel answers', async () => {
    const sentinels = [{ host: '127.0.0.1', port: await freePort() }];
    const seen = await agree(async (side) => {
      const asked: number[] = [];
      const sentinelRetryStrategy = (times) => (asked.push(times) < 3 ? 1 : null);
      const redis = side.connect({ ...options, sentinels, sentinelRetryStrategy });
      const [error] = await Promise.all([failure(redis.get('k')), next(redis, 'end')]);
      return [asked, error.message.split('.')[0]];
    });
    assert.deepEqual(seen, [[1, 2, 3], 'All sentinels are unreachable and retry is disabled']);
  });

  it('connects to either role through SentinelConnector, past a sentinel that is down', async () => {
    const sentinels = [{ host: '127.0.0.1', port: await freePort() }, ...options.sentinels];
    const roles = await agree((side) => {
      const Connector = side.Redis.SentinelConnector;
      return Promise.all(
        ['master', 'slave'].map((role) =>
          roleOf(side.connect({ ...options, sentinels, role, Connector })),
        ),
      );
    });
    assert.deepEqual(roles, ['master', 'slave']);
  });

  it('follows a failover, with its subscriptions', async () => {
    const pairs = [theirs, ours].map((side) => [side.connect(options), side.connect(options)]);
    const heard = new Set();
    for (const [writer, listener] of pairs) {
      // ioredis may subscribe before it is ready, and then not restore the subscription.
      await Promise.all([writer.ping(), listener.ping()]);
      await listener.on('message', () => heard.add(listener)).subscribe('news');
    }
    const old = await servers.primary();
    await old.kill();
    const primary = await until(
      async () => {
        const current = await servers.primary();
        return current !== old && current;
      },
      { timeout: 15_000 },
    );
    assert.deepEqual(await Promise.all(pairs.map(([writer]) => writer.set('k', 'v'))), [
      'OK',
      'OK',
    ]);
    assert.equal(await primary.call('GET', 'k'), 'v');
    await until(async () => (await primary.call('PUBLISH', 'news', 'm')) && heard.size === 2);
  });
});

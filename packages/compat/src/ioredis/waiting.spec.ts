// What becomes of the calls that are made while a client is not ready.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  cleanUp,
  freePort,
  startCluster,
  startProxy,
  startServer,
  until,
} from '@keyrail/test-utils';
import { Redis } from '.';
import { agree, failure, next, ours, record } from './testing/compare';

describe('keyrail/ioredis before it is ready', () => {
  it("keeps commands for a subclass's connect(), which takes its time", async () => {
    const server = await startServer({ password: 'token' });
    class WithToken extends Redis {
      override async connect() {
        await once(this, 'token');
        this.options.password = 'token';
        return super.connect();
      }
    }
    const [used, closed] = [1, 2].map(() => new WithToken(server.port, { host: server.host }));
    cleanUp(() => used.disconnect());
    const outcomes = Promise.all([used.incr('n'), failure(closed.incr('n'))]);
    used.emit('token');
    closed.disconnect();
    assert.deepEqual((await outcomes).map(String), ['1', 'Error: Connection is closed.']);
  });

  it('goes to the port that retryStrategy has written into the options', async () => {
    const server = await startServer();
    const closed = await freePort();
    const reply = await agree((side) => {
      const retryStrategy = () => ((redis.options.port = server.port), 1);
      const redis = side.connect(closed, server.host, { retryStrategy });
      return redis.echo('moved');
    });
    assert.equal(reply, 'moved');
  });

  it('makes the next attempt at once when connect() is called', async () => {
    const proxy = await startProxy(await startServer());
    await proxy.refuse();
    const redis = ours.connect(proxy.url, { retryStrategy: () => 600_000 });
    await next(redis, 'reconnecting');
    await proxy.accept();
    await redis.connect();
    assert.equal(redis.status, 'ready');
  });

  it('runs nothing in the old database behind a select() that has timed out', async () => {
    const redis = ours.connect(await freePort(), '127.0.0.1', { commandTimeout: 100 });
    const selected = failure(redis.select(1));
    // Without a turn of the event loop, so that the write has time left when the select has none.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    const [first, second] = await Promise.all([selected, failure(redis.set('k', 'v'))]);
    assert.equal(second, first);
  });

  it('holds a blocking command to blockingTimeout in the database of its call', async () => {
    const server = await startServer();
    await server.call('RPUSH', 'jobs', 'job');
    const redis = ours.connect(server.url, { blockingTimeout: 10_000 });
    const replies = await Promise.all([redis.blpop('jobs', 0), redis.select(1)]);
    assert.deepEqual(replies, [['jobs', 'job'], 'OK']);
  });

  describe('as a Cluster', () => {
    it('waits through an outage of every node, and asks clusterRetryStrategy meanwhile', async () => {
      const servers = await startCluster({ primaries: 1 });
      const [node] = servers.nodes;
      const proxy = await startProxy(node);
      const asked: unknown[] = [];
      const cluster = ours.connectCluster([proxy.url], {
        natMap: { [node.address]: { host: proxy.host, port: proxy.port } },
        clusterRetryStrategy: (times, reason) => (asked.push([times, reason?.name]), 1),
      });
      await cluster.set('k', 1);
      const lost = next(cluster, 'reconnecting');
      await proxy.refuse();
      proxy.cut();
      await lost;
      const reply = cluster.multi().incr('k').exec();
      await until(() => asked.length >= 2);
      await proxy.accept();
      assert.deepEqual(await reply, [[null, 2]]);
      assert.deepEqual(asked.slice(0, 2), [
        [1, undefined],
        [2, 'ClusterAllFailedError'],
      ]);
    });

    it('counts an attempt as failed if no node of the slot map can be reached', async () => {
      const [node] = (await startCluster({ primaries: 1 })).nodes;
      const cluster = ours.connectCluster([node.address], {
        natMap: { [node.address]: { host: node.host, port: await freePort() } },
        clusterRetryStrategy: (times) => (times < 2 ? 1 : null),
      });
      const log = record(cluster, 'connecting ready close end');
      const [error] = await Promise.all([failure(cluster.get('k')), next(cluster, 'end')]);
      assert.equal(error.message, 'None of startup nodes is available');
      assert.deepEqual(log, ['connecting', 'close', 'connecting', 'close', 'end']);
    });

    it('tries again at once when connect() is called, and ends if its strategy throws', async () => {
      const cluster = ours.connectCluster([await freePort()], {
        clusterRetryStrategy: (times) => (times === 1 ? 600_000 : assert.fail('mine')),
      });
      await next(cluster, 'reconnecting');
      const [[error]] = await Promise.all([next(cluster, 'error'), failure(cluster.connect())]);
      assert.deepEqual([(error as Error).message, cluster.status], ['mine', 'end']);
    });
  });
});

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClientPool } from 'keyrail';
import {
  cleanUp,
  readyClient,
  startProxy,
  startServer,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';

const LIMIT = 600;

/** Nothing in this process runs meanwhile, the proxy included. */
function freeze(ms: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

describe('a process that was frozen', () => {
  let server: TestServer;
  before(async () => (server = await startServer()));

  it('goes on connecting, and keeps the commands that wait', async () => {
    const proxy = await startProxy(server);
    const socket = { connectTimeout: LIMIT };
    const { client, errors } = watchedClient({ url: proxy.url, offlineTimeout: LIMIT, socket });
    const pool = createClientPool({ url: proxy.url, socket }, { acquireTimeout: LIMIT });
    cleanUp(() => pool.destroy());
    const all = Promise.all([client.connect(), pool.connect(), client.ping(), pool.ping()]);
    freeze(LIMIT + 20);
    assert.deepEqual((await all).slice(2), ['PONG', 'PONG']);
    assert.deepEqual(errors, []);
  });

  it('gives a command in flight the rest of its time, and no more', async () => {
    const proxy = await startProxy(server);
    const { client, errors } = await readyClient({ url: proxy.url, stallTimeout: LIMIT });
    const timed = client.withCommandOptions({ timeout: LIMIT });
    proxy.stall({ direction: 'toClient' });
    const answered = timed.echo('late');
    await until(() => client.stats().inFlight);
    freeze(LIMIT + 20);
    await sleep(20);
    proxy.resume();
    assert.equal(await answered, 'late');
    assert.deepEqual(errors, []);

    proxy.stall();
    const lost = unanswered(timed.echo('never'), 'TIMEOUT', true);
    freeze(300);
    await lost;
  });

  for (const order of ['before', 'after']) {
    it(`tests a forgotten socket ahead of a write that comes ${order} the timers run`, async () => {
      const proxy = await startProxy(server);
      const socket = { connectTimeout: 300 };
      const { client, errors } = await readyClient({ url: proxy.url, pingInterval: 100, socket });
      proxy.stall({ openOnly: true });
      freeze(120);
      if (order === 'after') await until(() => client.stats().inFlight);
      assert.equal(await client.incr(order), 1);
      assert.match(errors.join(), /No reply to PING within 300 ms/);
    });
  }

  it('keeps a socket that passes the test', async () => {
    const proxy = await startProxy(server);
    const { client } = await readyClient({ url: proxy.url, pingInterval: 200 });
    const before = proxy.commands.length;
    freeze(220);
    await client.set('kept', '1');
    assert.match(String(proxy.commands.slice(before)), /^PING,SET,kept,1/);
    assert.equal(proxy.totalConnections, 1);
  });

  it('gives a PING that holds nothing up its whole stallTimeout', async () => {
    const proxy = await startProxy(server);
    const socket = { connectTimeout: 300 };
    const options = { url: proxy.url, pingInterval: 20, stallTimeout: 700, socket };
    const { errors } = await readyClient(options);
    proxy.stall({ openOnly: true });
    assert.match(String(await until(() => errors[0])), /silent for 700 ms/);
  });
});

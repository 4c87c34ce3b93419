import assert from 'node:assert/strict';
import { cleanUp, sharedServer, startProxy, until } from '@keyrail/test-utils';
import { createClientPool } from 'keyrail';

describe("a pool's plain commands", () => {
  async function connect(sizes = {}) {
    const server = await sharedServer();
    await server.call('FLUSHALL');
    const proxy = await startProxy(server);
    const pool = createClientPool({ url: proxy.url }, sizes);
    cleanUp(() => pool.destroy());
    return { proxy, pool: await pool.connect() };
  }

  it('share one connection, in the order of the calls', async () => {
    const { pool } = await connect();
    const counts = Array.from({ length: 200 }, (_, index) => index + 1);
    assert.deepEqual(await Promise.all(counts.map(() => pool.incr('n'))), counts);
    assert.deepEqual([pool.totalClients, pool.clientsInUse, pool.idleClients], [1, 0, 1]);
  });

  it('leave a task its connection, however busy they keep the only one', async () => {
    const { pool } = await connect({ maximum: 1 });
    let running = true;
    const callers = Array.from({ length: 50 }, async () => {
      while (running) await pool.incr('n');
    });
    await until(async () => Number(await pool.get('n')) > 200);
    const [first, second] = await pool.execute(async (own) => [
      await own.get('n'),
      await own.get('n'),
    ]);
    running = false;
    await Promise.all(callers);
    assert.equal(first, second);
  });

  it('never wait behind a blocking command', async () => {
    const { pool } = await connect();
    await pool.ping();
    const popped = pool.blPop('list', 0);
    await pool.rPush('list', 'element');
    assert.equal((await popped)!.element, 'element');
  });

  it('move to another connection when theirs has gone silent', async () => {
    const { pool, proxy } = await connect();
    await pool.ping();
    proxy.stall({ openOnly: true });
    let answered = false;
    await until(() => {
      pool.ping().then(
        () => (answered = true),
        () => {},
      );
      return answered;
    });
    assert.equal(pool.totalClients, 2);
  });
});

import { startServer, until } from '@keyrail/test-utils';
import { createClientPool } from 'keyrail';
import assert from 'node:assert/strict';
import {
  connectPool,
  eachProtocol,
  recorder,
  untilBlocked,
  untilClients,
  watch,
} from '../features/testing/clients';

const sizesOf = (pool) => [
  pool.totalClients,
  pool.clientsInUse,
  pool.idleClients,
  pool.tasksQueueLength,
];

describe('createClientPool', () => {
  it('refuses sizes that make no sense', () => {
    assert.throws(
      () => createClientPool({}, { minimum: 3, maximum: 2 }),
      /minimum must not be above/,
    );
    assert.throws(() => createClientPool({}, { maximum: 0 }), /maximum must be a whole number/);
    assert.throws(() => createClientPool({}, { acquireTimeout: -1 }), /acquireTimeout must be/);
  });

  it('rejects connect() at once for wrong credentials', async () => {
    const { host, port } = await startServer({ password: 'secret' });
    const pool = watch(
      createClientPool({ socket: { host, port }, password: 'wrong' }, { minimum: 3 }),
    );
    await assert.rejects(pool.connect(), { code: 'WRONGPASS' });
    assert.equal(pool.status, 'closed');
  });

  eachProtocol((setting) => {
    it('opens the minimum, grows to the maximum, and shrinks again', async () => {
      const pool = watch(
        createClientPool(setting.options, { minimum: 2, maximum: 3, cleanupDelay: 20 }),
      );
      const events = [];
      for (const name of ['connect', 'ready', 'end']) pool.on(name, () => events.push(name));
      assert.deepEqual(sizesOf(pool), [0, 0, 0, 0]);
      await pool.connect();
      await until(() => pool.stats().connections === 2);
      const pops = [1, 2, 3, 4].map(() => pool.blPop('q', 0));
      await untilBlocked(setting.server, 3);
      assert.deepEqual(sizesOf(pool), [3, 3, 0, 1]);
      await setting.server.call('RPUSH', 'q', '1', '2', '3', '4');
      await Promise.all(pops);
      await untilClients(setting.server, 2);
      assert.deepEqual(sizesOf(pool), [2, 0, 2, 0]);
      await pool.close();
      assert.deepEqual(events, ['connect', 'ready', 'end']);
    });

    it('keeps a transaction or a pipeline on one connection, and subscribes on another', async () => {
      const pool = await connectPool(setting.options);
      const listener = recorder();
      await pool.subscribe('a', listener);
      const batches = [pool.multi(), pool.pipeline()].map((batch) =>
        batch.clientId().clientId().exec(),
      );
      for (const [first, second] of await Promise.all(batches)) assert.equal(first, second);
      assert.equal(await pool.publish('a', 'x'), 1);
      await until(() => listener.heard.length);
    });

    it('applies SELECT to the whole pool, awaited or not, and refuses WATCH', async () => {
      const pool = await connectPool(setting.options, { minimum: 3 });
      const [, info, [piped], leased] = await Promise.all([
        pool.select(4),
        pool.clientInfo(),
        pool.pipeline().clientInfo().exec(),
        pool.execute((client) => client.clientInfo()),
      ]);
      assert.deepEqual([info.db, piped.db, leased.db], [4, 4, 4]);
      await assert.rejects(pool.select(1000), /out of range/);
      assert.equal((await pool.clientInfo()).db, 4);
      await assert.rejects(pool.watch('key'), /WATCH needs one connection. Use execute/);
    });

    it('rejects after acquireTimeout, and so does its duplicate', async () => {
      const original = createClientPool(setting.options, { maximum: 1, acquireTimeout: 50 });
      const pool = await watch(original.duplicate({ name: 'copy' })).connect();
      await pool.execute(async (client) => {
        assert.equal(await client.clientGetName(), 'copy');
        await assert.rejects(pool.ping(), {
          code: 'TIMEOUT',
          message: /\(maximum\).* 50 ms/,
          mayHaveRun: false,
        });
      });
    });

    for (const [queueOverflow, victim] of [
      ['reject', 2],
      ['drop-oldest', 0],
    ]) {
      it(`bounds those who wait by commandsQueueMaxLength, with ${queueOverflow}`, async () => {
        const pool = await connectPool(
          { ...setting.options, commandsQueueMaxLength: 2, queueOverflow },
          { maximum: 1 },
        );
        const outcomes = await Promise.all(
          [0, 1, 2].map((index) => pool.echo(index).catch(({ code }) => code)),
        );
        assert.deepEqual(outcomes, ['0', '1', '2'].with(victim, 'QUEUE_FULL'));
      });
    }

    it('lets waiting commands finish at close(), and connects again', async () => {
      const pool = await connectPool(setting.options, { maximum: 2 });
      const counts = Array.from({ length: 20 }, () => pool.incr('key'));
      await pool.close();
      assert.equal(new Set(await Promise.all(counts)).size, 20);
      await assert.rejects(pool.ping(), { code: 'CLIENT_CLOSED' });
      await untilClients(setting.server, 0);
      await pool.connect();
      assert.equal(await pool.get('key'), '20');
    });
  });
});

import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { failureOf, until } from '@keyrail/test-utils';
import { outcomeOf, PATIENCE, promptly } from './outcomes';
import { eachKind, EVERY_KIND, WITH_DATABASES } from './subjects';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Large enough to have memory of its own, outside any pool or slab. */
const SIZE = 300_000;

/** Watches the memory of Buffers without holding on to it. */
class Watchlist {
  readonly #watched = new Map<string, WeakRef<object>>();

  add(name: string, bytes: Buffer): Buffer {
    this.#watched.set(name, new WeakRef(bytes.buffer));
    return bytes;
  }

  argument(name: string): Buffer {
    return this.add(name, Buffer.alloc(SIZE));
  }

  async assertReleased(): Promise<void> {
    const held = () => [...this.#watched].filter(([, ref]) => ref.deref()).map(([name]) => name);
    const released = () => {
      collectGarbage();
      return held().length === 0;
    };
    await until(released, PATIENCE).catch(() => assert.fail(`Still held: ${held().join(', ')}`));
  }
}

/** Each stores a value and resolves to it. */
const ROUND_TRIPS: Record<string, (client, value: Buffer) => Promise<Buffer>> = {
  command: (client, value) => client.set('key', value).then(() => client.get('key')),
  pipeline: async (client, value) =>
    (await client.pipeline().set('key', value).get('key').exec())[1],
  'isolated command': (client, value) => client.withCommandOptions({ isolated: true }).echo(value),
  task: (client, value) => client.executeIsolated((own) => own.getSet('key', value)),
  'timed command': (client, value) => client.withCommandOptions({ timeout: 60_000 }).echo(value),
  transaction: async (client, value) =>
    (await client.multi().set('key', value).get('key').exec())[1],
};

describe('What has settled', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    for (const closes of [false, true]) {
      it(`holds neither its arguments nor its reply${closes ? ' after close()' : ''}`, async () => {
        const client = await subject.connect({ direct: true });
        const { signal } = new AbortController();
        const binary = client.withCommandOptions({ returnBuffers: true, signal });
        const watchlist = new Watchlist();
        // In a function of its own, so that no register of this one holds the last reply.
        const travel = async (name: string) => {
          const reply = await ROUND_TRIPS[name](binary, watchlist.argument(`${name}'s argument`));
          watchlist.add(`${name}'s reply`, reply);
        };
        for (const name of Object.keys(ROUND_TRIPS)) await travel(name);
        if (closes) await client.close();
        await watchlist.assertReleased();
        assert.equal(binary.isOpen, !closes);
      });
    }

    /** Calls each kind of write with an argument that is watched, and lets them all time out. */
    async function timeOut(client): Promise<Watchlist> {
      const watchlist = new Watchlist();
      const hasty = client.withCommandOptions({ timeout: 20 });
      const isolated = hasty.withCommandOptions({ isolated: true });
      await Promise.all([
        failureOf(hasty.set('key', watchlist.argument('command'))),
        failureOf(hasty.multi().set('key', watchlist.argument('transaction')).exec()),
        failureOf(hasty.pipeline().set('key', watchlist.argument('pipeline')).exec()),
        failureOf(isolated.set('key', watchlist.argument('isolated command'))),
      ]);
      return watchlist;
    }

    it('is let go while it would still be waiting for a connection', async () => {
      const client = await subject.connect({ offlineTimeout: 60_000 });
      await client.ping();
      const connections = subject.proxy.totalConnections;
      subject.proxy.stall();
      subject.proxy.cut();
      await until(() => subject.proxy.totalConnections > connections);
      await (await timeOut(client)).assertReleased();
    });

    it('is let go while it would still be waiting behind an auth()', async () => {
      const client = await subject.connect();
      await client.ping();
      subject.proxy.stall({ direction: 'toClient' });
      void outcomeOf(client.auth('default', 'any'), 10_000);
      await until(() => subject.timesSent('AUTH'));
      await (await timeOut(client)).assertReleased();
    });

    it('lets go of its arguments while its reply is still to come', async () => {
      const client = await subject.connect();
      await client.ping();
      subject.proxy.stall({ direction: 'toClient' });
      await (await timeOut(client)).assertReleased();
    });
  });

  eachKind(WITH_DATABASES, [2], (subject) => {
    const onePooled = {
      isolationPoolOptions: { max: 1, maxWaitingClients: 4 },
      pool: { maximum: 1 },
    };

    it('leaves its place in the queue behind a select', async () => {
      const client = await subject.connect({ commandsQueueMaxLength: 4 });
      subject.proxy.stall({ direction: 'toClient', openOnly: true });
      const selected = outcomeOf(client.select(1));
      await until(() => subject.timesSent('SELECT'));
      for (let round = 0; round < 10; round++) {
        const aborter = new AbortController();
        const aborted = failureOf(client.withAbortSignal(aborter.signal).incr('key'));
        aborter.abort();
        assert.equal((await aborted).code, 'ABORT');
      }
      const write = outcomeOf(client.incr('key'));
      subject.proxy.resume();
      assert.deepEqual([await selected, await write], [{ reply: 'OK' }, { reply: 1 }]);
    });

    it('leaves its place in the queue for a pooled connection', async () => {
      const client = await subject.connect({ ...onePooled, commandsQueueMaxLength: 8 });
      const isolated = client.withCommandOptions({ isolated: true });
      const watchlist = new Watchlist();
      const abandon = async (round: number) => {
        const aborter = new AbortController();
        const via = isolated.withAbortSignal(aborter.signal);
        const aborted = failureOf(via.set('key', watchlist.argument(`write ${round}`)));
        aborter.abort();
        assert.equal((await aborted).code, 'ABORT');
      };
      await client.executeIsolated(async () => {
        for (let round = 0; round < 20; round++) await abandon(round);
        assert.equal(client.tasksQueueLength ?? 0, 0);
        await watchlist.assertReleased();
      });
      assert.equal(await promptly(isolated.incr('key')), 1);
    });
  });
});

describe('20,000 isolated commands behind a select', () => {
  const COUNT = 20_000;

  async function settleCrowd(client, meanwhile = () => {}) {
    const isolated = client.withCommandOptions({ isolated: true });
    const calls = Array.from({ length: COUNT }, () => isolated.incr('key'));
    meanwhile();
    const { reply } = await outcomeOf(Promise.allSettled(calls), 15_000);
    assert.equal(client.stats().waiting, 0);
    return reply.filter(({ status }) => status === 'fulfilled').length;
  }

  const options = {
    direct: true,
    isolationPoolOptions: { max: 16, acquireTimeoutMillis: 0 },
    pool: { maximum: 16, acquireTimeout: 0 },
  };

  eachKind(['client'], [2], (subject) => {
    it('all run', async () => {
      const client = await subject.connect(options);
      void outcomeOf(client.select(1));
      assert.equal(await settleCrowd(client), COUNT);
      assert.equal(await client.get('key'), String(COUNT));
    });
  });

  eachKind(['client', 'pool'], [2], (subject) => {
    it('all reject if it is refused', async () => {
      const client = await subject.connect(options);
      void outcomeOf(client.select(99));
      assert.equal(await settleCrowd(client), 0);
    });

    it('all reject if the client is destroyed', async () => {
      const client = await subject.connect(options);
      void outcomeOf(client.select(1));
      assert.equal(await settleCrowd(client, () => client.destroy()), 0);
    });
  });
});

describe('Thousands of calls in a row', () => {
  eachKind(['client', 'pool'], [2], (subject) => {
    it('all settle when they are selects, and the first is refused', async () => {
      const client = await subject.connect({ direct: true });
      const selects = Array.from({ length: 10_000 }, (_, index) => client.select(index ? 1 : 99));
      await outcomeOf(Promise.allSettled(selects), 15_000);
      assert.equal(await promptly(client.ping()), 'PONG');
    });
  });

  eachKind(['client'], [3], (subject) => {
    it('all get the reply when they share one miss of the cache', async () => {
      const client = await subject.connect({ direct: true, clientSideCache: true });
      void outcomeOf(client.select(0));
      const replies = await promptly(Promise.all(Array.from(Array(20_000), () => client.get('a'))));
      assert.deepEqual([...new Set(replies)], ['A']);
    });
  });
});

import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import { callIn, outcomeOf, PATIENCE, promptly } from './outcomes';
import { commands, ROUTES, TRANSACTION_ROUTES } from './routes';
import {
  eachKind,
  EVERY_KIND,
  NO_MULTI,
  WITH_DATABASES,
  WITH_ONE_CONNECTION,
  type Subject,
} from './subjects';

const options = { clientSideCache: true, commands };

/** Asserts that another client's write of `a` shows, whether or not `a` was cached before. */
async function assertFresh({ server }: Subject, client): Promise<void> {
  for (const value of ['first', 'second']) {
    await server.call('SET', 'a', value);
    const what = 'the stale value to go';
    await until(async () => (await client.get('a')) === value, { ...PATIENCE, what });
  }
}

async function assertCaches(client): Promise<void> {
  const hits = async () => {
    const before = client.stats().cacheHits;
    await client.get('a');
    return client.stats().cacheHits > before;
  };
  await until(hits, { ...PATIENCE, what: 'a hit' });
}

describe('The client-side cache', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    for (const command of ['CLIENT TRACKING OFF', 'HELLO 2', 'RESET']) {
      it(`is never stale after ${command}, however it is sent`, async () => {
        for (const [name, send] of Object.entries({ ...ROUTES, ...TRANSACTION_ROUTES })) {
          const client = await subject.connect(options);
          await assertCaches(client);
          await outcomeOf(send(client, command.split(' ')));
          await assertFresh(subject, client).catch(({ message }) =>
            assert.fail(`Through ${name}: ${message}`),
          );
          client.destroy();
        }
      });
    }

    it('is never stale after multi().clientTracking(false)', async () => {
      const client = await subject.connect(options);
      await assertCaches(client);
      await outcomeOf(client.multi().clientTracking(false).exec());
      await assertFresh(subject, client);
    });

    it('is never stale after a task turns tracking off on its connection', async () => {
      const client = await subject.connect(options);
      await assertCaches(client);
      await client.executeIsolated(async (own) => {
        await own.get('a');
        await own.clientTracking(false);
        await assertFresh(subject, client);
      });
      await assertFresh(subject, client);
      await assertCaches(client);
    });

    it('is never stale behind a stream that nobody reads', async () => {
      const client = await subject.connect({ ...options, direct: true });
      await subject.server.call('SETRANGE', 'large', 32 * 2 ** 20, 'x');
      await assertCaches(client);
      const stream = await client.getStream('large');
      await assertFresh(subject, client);
      stream.destroy();
    });

    it("gives hits while another caller's transaction is on its way", async () => {
      const client = await subject.connect(options);
      await assertCaches(client);
      const before = client.stats().cacheHits;
      await Promise.all([client.multi().incr('other').exec(), client.get('a')]);
      assert.equal(client.stats().cacheHits, before + 1);
    });

    it("shows a transaction's write to the read behind it", async () => {
      const client = await subject.connect({ ...options, pool: { maximum: 1 } });
      await assertCaches(client);
      const [, read] = await Promise.all([client.multi().set('a', 'new').exec(), client.get('a')]);
      assert.equal(read, 'new');
    });

    const HARMLESS = {
      'clientSetName()': (client) => client.clientSetName('name'),
      'hello(3)': (client) => client.hello(3),
      'auth()': (client) => client.auth('default', 'any'),
      'a refused select()': (client) => client.select(99),
      'a refused CLIENT TRACKING': (client) => client.sendCommand(['CLIENT', 'TRACKING', 'MAYBE']),
      'a subscription': (client) => client.subscribe('news', () => {}),
    };
    for (const [name, call] of Object.entries(HARMLESS)) {
      it(`stays on after ${name}`, async () => {
        const client = await subject.connect(options);
        await assertCaches(client);
        await outcomeOf(call(client));
        await assertCaches(client);
        await assertFresh(subject, client);
      });
    }
  });

  eachKind(WITH_DATABASES, [3], (subject) => {
    it("never gives the old database's value behind a select", async () => {
      const client = await subject.connect(options);
      await callIn(subject.server, 1, 'SET', 'a', 'from 1');
      await assertCaches(client);
      const calls = [client.get('a'), client.select(1), client.get('a'), client.select(0)];
      const replies = await promptly(Promise.all([...calls, client.get('a')]));
      assert.deepEqual(replies, ['A', 'OK', 'from 1', 'OK', 'A']);
    });
  });

  eachKind(WITH_ONE_CONNECTION, [3], (subject) => {
    it('is never stale after CLIENT TRACKING OFF inside a bare MULTI', async () => {
      const client = await subject.connect(options);
      await assertCaches(client);
      for (const args of [['MULTI'], ['CLIENT', 'TRACKING', 'OFF'], ['EXEC']]) {
        await outcomeOf(client.sendCommand(args));
      }
      await assertFresh(subject, client);
    });

    it('stays on after a MULTI that an ACL forbids', async () => {
      const client = await subject.connect({ ...options, ...NO_MULTI });
      await outcomeOf(client.sendCommand(['MULTI']));
      await assertCaches(client);
    });
  });
});

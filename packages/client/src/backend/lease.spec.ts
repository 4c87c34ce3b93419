import { startProxy, until } from '@keyrail/test-utils';
import { WatchError } from 'keyrail';
import assert from 'node:assert/strict';
import {
  connect,
  connectPool,
  eachProtocol,
  recorder,
  untilBlocked,
  untilClients,
} from '../features/testing/clients';

const LEFTOVERS = {
  WATCH: (leased) => leased.watch('key'),
  MULTI: (leased) =>
    Promise.all([leased.sendCommand(['MULTI']), leased.sendCommand(['INCR', 'never'])]),
  SELECT: (leased) => leased.select(9),
  'a name': (leased) => leased.clientSetName('leased'),
  'a subscription': (leased) => leased.subscribe('channel', recorder()),
};

describe('leases', () => {
  eachProtocol((setting) => {
    const lenders = {
      executeIsolated: () =>
        connect({ ...setting.options, database: 1, isolationPoolOptions: { max: 1 } }),
      execute: () => connectPool({ ...setting.options, database: 1 }, { maximum: 1 }),
    };

    for (const [method, open] of Object.entries(lenders)) {
      for (const [what, leave] of Object.entries(LEFTOVERS)) {
        it(`${method} leaves no trace of ${what}, though the task throws`, async () => {
          const client = await open();
          const task = (leased) => leave(leased).then(() => assert.fail('thrown'));
          await assert.rejects(client[method](task), { message: 'thrown' });
          await client.incr('key');
          const [info, never] = await client[method]((leased) =>
            leased.multi().clientInfo().get('never').exec(),
          );
          assert.deepEqual([info.db, info.name, info.sub, never], [1, '', 0, null]);
          await until(async () => (await client.publish('channel', 'x')) === 0);
        });
      }
    }

    it('ends 50 concurrent WATCH and MULTI increments at exactly 50', async () => {
      const client = await connect(setting.options);
      let conflicts = 0;
      const increment = async (leased) => {
        for (;;) {
          await leased.watch('counter');
          const next = Number(await leased.get('counter')) + 1;
          try {
            await leased.multi().set('counter', next).exec();
            return next;
          } catch (error) {
            assert.ok(error instanceof WatchError);
            conflicts++;
          }
        }
      };
      const written = await Promise.all(
        Array.from({ length: 50 }, () => client.executeIsolated(increment)),
      );
      assert.equal(await client.get('counter'), '50');
      assert.equal(new Set(written).size, 50);
      assert.ok(conflicts > 0);
    });

    it("has the client's prefix and the view's options, and every feature", async () => {
      const client = await connect({ ...setting.options, keyPrefix: 'app:' });
      await client.withCommandOptions({ returnBuffers: true }).executeIsolated(async (leased) => {
        await leased.set('key', 'value');
        assert.deepEqual((await leased.scanIterator().next()).value, [Buffer.from('key')]);
        assert.notEqual(
          await leased.executeIsolated((inner) => inner.clientId()),
          await leased.clientId(),
        );
        await leased.subscribe('a', () => assert.fail('heard'));
        await leased.publish('a', 'x');
        await until(() => client.errors[0].message === 'heard');
      });
      assert.equal(await setting.server.call('GET', 'app:key'), 'value');
    });

    it('is closed for good once the task has ended', async () => {
      const client = await connect(setting.options);
      const [kept] = await client.executeIsolated((leased) => [leased]);
      await assert.rejects(kept.ping(), { code: 'CLIENT_CLOSED' });
      await assert.rejects(kept.connect(), /lease has ended/);
      await assert.rejects(client.executeIsolated(), /task must be a function/);
    });

    it('finishes the commands that the task did not await, but for those that block', async () => {
      const client = await connect(setting.options);
      let blocked;
      await client.executeIsolated((leased) => void leased.set('key', 'value'));
      assert.equal(await client.get('key'), 'value');
      await client.executeIsolated(async (leased) => {
        blocked = assert.rejects(leased.blPop('q', 3), { code: 'DISCONNECTS_CLIENT' });
        await untilBlocked(setting.server, 1);
      });
      await blocked;
      await untilBlocked(setting.server, 0);
    });

    it('fails EXEC if the connection was lost after WATCH, but not that of the next task', async () => {
      const proxy = await startProxy(setting.server);
      const client = await connect({ ...setting.options, url: proxy.url });
      const loseWatch = async (leased) => {
        await leased.watch('key');
        await Promise.all([proxy.cutAfterCommand('GET'), leased.get('key')]);
      };
      await client.executeIsolated(async (leased) => {
        await loseWatch(leased);
        await assert.rejects(leased.multi().incr('key').exec(), WatchError);
      });
      await client.executeIsolated(loseWatch);
      assert.deepEqual(
        await client.executeIsolated((leased) => leased.multi().incr('key').exec()),
        [1],
      );
    });

    it('is waited for by close()', async () => {
      const client = await connect(setting.options);
      const task = client.executeIsolated(async (leased) => {
        await leased.incr('key');
        return leased.incr('key');
      });
      await client.close();
      assert.equal(await setting.server.call('GET', 'key'), '2');
      assert.equal(await task, 2);
    });

    it('ends its messages() when the client is destroyed', async () => {
      const client = await connect(setting.options);
      const task = client.executeIsolated((leased) => leased.messages({ channels: 'a' }).next());
      await until(() => setting.server.call('PUBSUB', 'CHANNELS').then(String));
      client.destroy();
      assert.equal((await task).done, true);
      await untilClients(setting.server, 0);
    });
  });
});

import { eachServerAndProtocol, startProxy, until } from '@keyrail/test-utils';
import fc from 'fast-check';
import { createClient } from 'keyrail';
import assert from 'node:assert/strict';
import { connect, eachProtocol, recorder, untilClients, watch } from './testing/clients';

describe('subscriptions', () => {
  eachServerAndProtocol((variant) => {
    it('delivers channels, patterns and shard channels, each to its own listener', async () => {
      const client = await connect(variant.options);
      const [plain, pattern, shard] = [recorder(), recorder(), recorder()];
      await client.subscribe(['news', 'other'], plain);
      await client.pSubscribe('ne*', pattern);
      await client.SSUBSCRIBE(['news', 'other'], shard);
      assert.equal(client.isPubSubActive, true);
      assert.equal(await client.publish('news', 'héllo'), 2);
      assert.equal(await client.sPublish('news', ''), 1);
      await until(() => shard.heard.length);
      assert.deepEqual(plain.heard, [['héllo', 'news']]);
      assert.deepEqual(pattern.heard, [['héllo', 'news']]);
      assert.deepEqual(shard.heard, [['', 'news']]);

      await Promise.all([client.unsubscribe(), client.PUNSUBSCRIBE('ne*'), client.sUnsubscribe()]);
      assert.equal(client.isPubSubActive, false);
      assert.equal((await client.publish('news', 'x')) + (await client.sPublish('other', 'x')), 0);
      assert.deepEqual(client.errors, []);
    });
  });

  eachProtocol((setting) => {
    it('gives each listener strings or Buffers, as it asked', async () => {
      const client = await connect(setting.options);
      const listener = recorder();
      const bytes = Buffer.of(0xff, 0, 13, 10);
      await client.subscribe('a', listener);
      await client.subscribe('a', listener, true);
      await client.publish('a', bytes);
      await until(() => listener.heard.length === 2);
      await client.unsubscribe('a', listener, true);
      await client.publish('a', 'text');
      await until(() => listener.heard.length === 3);
      assert.deepEqual(listener.heard, [
        [bytes.toString(), 'a'],
        [bytes, Buffer.from('a')],
        ['text', 'a'],
      ]);
    });

    it('tells apart binary names that decode to the same text', async () => {
      const client = await connect(setting.options);
      const names = [Buffer.of(0xfe), Buffer.of(0xff), '\ufffd'];
      const listeners = names.map(recorder);
      const pattern = recorder();
      await Promise.all(names.map((name, index) => client.subscribe(name, listeners[index])));
      await client.pSubscribe(Buffer.of(0xff, 42), pattern, true);
      for (const [index, name] of names.entries()) await client.publish(name, index);
      await until(() => listeners[2].heard.length);
      assert.deepEqual(
        listeners.map(({ heard }) => heard.map(([message]) => message)),
        [['0'], ['1'], ['2']],
      );
      assert.deepEqual(pattern.heard, [[Buffer.from('1'), names[1]]]);
      await client.unsubscribe(names[0]);
      assert.equal(await client.publish(names[0], 'x'), 0);
    });

    it('uses one connection to subscribe, and a second for commands', async () => {
      const client = await connect(setting.options);
      await client.subscribe('a', recorder());
      await client.pSubscribe('b*', recorder());
      assert.equal((await setting.server.clients()).length, 1);
      assert.equal(await client.set('key', 'value'), 'OK');
      assert.equal((await setting.server.clients()).length, 2);
    });

    it('leaves a WATCH on its connection when it subscribes after commands', async () => {
      const client = await connect(setting.options);
      await client.watch('key');
      await client.subscribe('a', recorder());
      assert.equal(client.stats().connections, 2);
      await setting.server.call('SET', 'key', 'changed');
      await assert.rejects(client.multi().get('key').exec(), { code: 'WATCH' });
    });

    it('lets the last call win, however the calls overlap', async () => {
      const client = await connect(setting.options);
      const call = fc.tuple(
        fc.boolean(),
        fc.subarray(['a', 'b', 'c'], { minLength: 1 }),
        fc.boolean(),
      );
      const property = fc.asyncProperty(fc.array(call, { minLength: 1 }), async (calls) => {
        await client.unsubscribe();
        const listener = recorder();
        const wanted = new Set();
        const pending = [];
        for (const [subscribes, names, pause] of calls) {
          pending.push(client[subscribes ? 'subscribe' : 'unsubscribe'](names, listener));
          for (const name of names) wanted[subscribes ? 'add' : 'delete'](name);
          if (pause) await new Promise(setImmediate);
        }
        await Promise.all(pending);
        const expected = [...wanted].sort();
        assert.deepEqual((await setting.server.call('PUBSUB', 'CHANNELS')).sort(), expected);
        for (const name of 'abc') await setting.server.call('PUBLISH', name, name);
        // Its confirmation comes behind the messages.
        await client.subscribe('fence', listener);
        assert.deepEqual(
          listener.heard.map(([message]) => message),
          expected,
        );
      });
      await fc.assert(property, { seed: 4, numRuns: 40 });
    });

    it('takes a list that looks like a message for the reply that it is', async () => {
      const client = await connect(setting.options);
      const listener = recorder();
      await client.subscribe('a', listener);
      await client.rPush('list', ['message', 'a', 'b']);
      const replies = await Promise.all([
        client.lRange('list', 0, -1),
        client.publish('a', 'real'),
        client.lRange('list', 0, -1),
      ]);
      assert.deepEqual(replies, [['message', 'a', 'b'], 1, ['message', 'a', 'b']]);
      await until(() => listener.heard.length);
      assert.deepEqual(listener.heard, [['real', 'a']]);
    });

    it('keeps messages and replies apart when they arrive byte by byte', async () => {
      const proxy = await startProxy(setting.server);
      const client = await connect({ ...setting.options, url: proxy.url });
      const listener = recorder();
      proxy.split(1);
      await client.subscribe('é', listener);
      const replies = await client.multi().publish('é', '🙂').echo('after').exec();
      assert.deepEqual(replies, [1, 'after']);
      await until(() => listener.heard.length);
      assert.deepEqual(listener.heard, [['🙂', 'é']]);
    });

    it('subscribes before connect() has resolved', async () => {
      const client = watch(createClient(setting.options));
      await Promise.all([client.connect(), client.subscribe('a', recorder()), client.ping()]);
      assert.equal(await client.publish('a', 'x'), 1);
    });

    it('forgets its subscriptions when it closes', async () => {
      const client = await connect(setting.options);
      await client.subscribe('a', recorder());
      await client.close();
      await assert.rejects(client.subscribe('a', recorder()), { code: 'CLIENT_CLOSED' });
      await client.unsubscribe('a');
      await untilClients(setting.server, 0);
      await client.connect();
      assert.equal(await client.publish('a', 'x'), 0);
      await client.subscribe('a', recorder());
      assert.equal(await client.publish('a', 'x'), 1);
    });
  });
});

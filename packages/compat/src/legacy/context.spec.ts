import { cleanUp, sharedServer, until } from '@keyrail/test-utils';
import { createClient } from 'keyrail';
import redis from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';

const OPENERS: Record<string, (url: string) => any> = {
  'keyrail/legacy': (url) => redis.createClient(url),
  'legacy()': async (url) => (await createClient({ url }).connect()).legacy(),
  legacyMode: (url) => v4.createClient({ url, legacyMode: true }).connect(),
  'the drop-in for redis 3': (url) =>
    require('keyrail/drop-in')
      .createLegacyDropIn({ isActive: () => false })
      .createClient(url),
};

for (const [title, open] of Object.entries(OPENERS)) {
  describe(`the async context of a callback of ${title}`, () => {
    const storage = new AsyncLocalStorage<string>();
    after(() => storage.disable());

    let client: any;
    beforeEach(async () => {
      const { url } = await sharedServer();
      const opened = (client = await storage.run('opener', open, url));
      cleanUp(() => opened.end(false));
    });

    /** Makes each call with its name as the store, all in one tick. */
    async function assertOwn(calls: Record<string, (callback: () => void) => unknown>) {
      const seen = {};
      const names = Object.keys(calls);
      for (const name of names)
        storage.run(name, calls[name], () => (seen[name] = storage.getStore()));
      await until(() => Object.keys(seen).length === names.length);
      assert.deepEqual(seen, Object.fromEntries(names.map((name) => [name, name])));
    }

    it('is that of its call, whatever the outcome', async () => {
      await assertOwn({
        first: (done) => client.get('context', done),
        second: (done) => client.send_command('ping', [], done),
        refused: (done) => client.get(done),
        invalid: (done) => client.get({}, done),
      });
      await assertOwn({
        info: (done) => client.info(done),
        select: (done) => client.select(1, done),
        quit: (done) => client.quit(done),
      });
      await assertOwn({ closed: (done) => client.get('context', done) });
    });

    it('is that of its own call in a batch or a transaction', async () => {
      const [batch, multi] = [client.batch(), client.multi()];
      await assertOwn({
        'part of a batch': (done) => batch.ping(done),
        batch: (done) => batch.exec(done),
        listed: (done) => client.batch([['ping', done]]).exec(),
        empty: (done) => client.batch().exec(done),
        ...(title !== 'legacyMode' && { 'part of a transaction': (done) => multi.ping(done) }),
        transaction: (done) => multi.ping().exec(done),
        aborted: (done) => client.multi().get().exec(done),
      });
    });

    it('is that of the call that subscribed, for its events too', async () => {
      const server = await sharedServer();
      const publish = (channel) => () => server.call('PUBLISH', channel, 'hello');
      await assertOwn({
        subscribe: (done) => client.subscribe('context:a', done),
        confirmation: (done) => client.once('psubscribe', done).psubscribe('context:b*'),
        message: (done) => client.on('message', done).subscribe('context:c', publish('context:c')),
        pmessage: (done) => client.on('pmessage', done).psubscribe('*:d', publish('context:d')),
      });
      await assertOwn({ unsubscribe: (done) => client.unsubscribe(done) });
    });

    if (!/keyrail|drop-in/.test(title)) return;

    it('is that of the call, for a duplicate', async () => {
      await assertOwn({
        duplicate: (done) => client.duplicate((_, copy) => (done(), copy.end(false))),
      });
    });
  });
}

import {
  cleanUp,
  eachServerAndProtocol,
  sharedServer,
  startSentinels,
  until,
} from '@keyrail/test-utils';
import {
  ClientClosedError,
  createClient,
  createClientPool,
  createSentinel,
  ErrorReply,
} from 'keyrail';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { promisify } from 'node:util';

const call = (view, name, ...args) => promisify(view[name]).call(view, ...args);

async function connect(options = {}) {
  const client = createClient({ url: (await sharedServer()).url, ...options });
  cleanUp(() => client.destroy());
  return client.connect();
}

describe('legacy()', () => {
  eachServerAndProtocol((variant) => {
    it("shares the client's connection and its order", async () => {
      const client = await connect(variant.options);
      const view = client.legacy();
      assert.equal(client.legacy(), view);
      view.hSet('h', 'f', 1);
      const replies = [
        client.hIncrBy('h', 'f', 1),
        call(view, 'hGetAll', 'h'),
        call(view, 'sendCommand', ['EXPIRE', 'h', 5]),
      ];
      assert.deepEqual(await Promise.all(replies), [2, { f: '2' }, 1]);
      assert.equal(await call(view, 'client', 'id'), await client.clientId());
    });
  });

  it("uses the client's keyPrefix as its named commands do", async () => {
    const client = await connect({ keyPrefix: 'view:' });
    await call(client.legacy(), 'mset', 'a', 1);
    assert.equal(await client.get('a'), '1');
    assert.deepEqual(await call(client.legacy(), 'keys', '*'), ['a']);
  });

  it('works on a pool and on a Sentinel client', async () => {
    const pool = createClientPool({ url: (await sharedServer()).url });
    const sentinel = createSentinel((await startSentinels({ sentinels: 1 })).options);
    for (const client of [pool, sentinel]) {
      cleanUp(() => client.destroy());
      const view = (await client.connect()).legacy();
      assert.equal(await call(view, 'set', 'viewed', 1), 'OK');
      assert.deepEqual(await call(view.multi().incr('viewed').get('viewed'), 'exec'), [2, '2']);
    }
  });

  it('takes options for its replies', async () => {
    const client = await connect();
    assert.deepEqual(
      await call(client.legacy({ return_buffers: true }), 'echo', 'a'),
      Buffer.from('a'),
    );
    assert.equal(await call(client.legacy(), 'echo', 'a'), 'a');
  });

  it('ignores an argument that is no options, as from map', async () => {
    const client = await connect();
    for (const view of [0, 'name'].map(client.legacy as never, client))
      assert.equal(await call(view, 'ping'), 'PONG');
  });

  it("has the client's errors, events and state", async () => {
    const client = await connect();
    const view = client.legacy();
    view.sendCommand('nosuch');
    assert.ok((await once(view, 'error'))[0] instanceof ErrorReply);
    await call(view, 'info');
    assert.deepEqual([view.connected, view.server_info.versions![0]], [true, 8]);
    await Promise.all([once(view, 'end'), call(view, 'quit')]);
    assert.deepEqual([view.connected, client.isOpen], [false, false]);
    await assert.rejects(call(view, 'get', 'a'), ClientClosedError);
  });

  it("leaves the client's own subscriptions alone, and counts anew after closing", async () => {
    const client = await connect();
    const view = client.legacy();
    const heard: unknown[] = [];
    view.on('subscribe', (...args) => heard.push(args));
    await client.subscribe('shared', (message) => heard.push(message));
    await call(view, 'subscribe', 'shared', 'other');
    await call(view, 'unsubscribe', 'shared');
    await client.publish('shared', 'still');
    await until(() => heard.includes('still'));
    await client.close();
    await client.connect();
    await call(view, 'subscribe', 'new');
    assert.deepEqual(heard, [['shared', 1], ['other', 2], 'still', ['new', 1]]);
  });
});

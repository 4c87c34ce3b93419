import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { connect, type Socket } from 'node:net';
import { sharedServer, startProxy, until, watchedClient } from '@keyrail/test-utils';
import { callSoon } from './request/handlers';

describe('the async context of a callback', () => {
  const storage = new AsyncLocalStorage<string>();
  after(() => storage.disable());

  let seen: Record<string, Set<string | undefined>>;
  beforeEach(() => (seen = {}));
  const note = (name: string) => void (seen[name] ??= new Set()).add(storage.getStore());
  const only = (store?: string) => new Set([store]);

  it('is that of the call that added it, for a listener of messages or of MONITOR', async () => {
    const { client } = watchedClient({ url: (await sharedServer()).url });
    await storage.run('opener', async () => {
      await client.connect();
      await client.subscribe('context', () => note('first'));
    });
    await storage.run('a', () => client.subscribe('context', () => note('channel')));
    await storage.run('b', () => client.pSubscribe('context*', () => note('pattern')));
    await storage.run('c', () => client.monitor(() => note('monitor')));
    await storage.run('publisher', () => client.publish('context', 'hello'));
    await until(() => Object.keys(seen).length === 4);
    assert.deepEqual(seen, {
      first: only('opener'),
      channel: only('a'),
      pattern: only('b'),
      monitor: only('c'),
    });
  });

  it('is that of connect(), for events, the strategy, the provider and the connector', async () => {
    const proxy = await startProxy(await sharedServer());
    let socket: Socket;
    const { client } = watchedClient({
      socket: {
        connector: () => (note('connector'), (socket = connect(proxy.port, proxy.host))),
        reconnectStrategy: () => (note('strategy'), 1),
      },
      credentialsProvider: {
        type: 'async-credentials-provider',
        credentials: async () => (note('provider'), {}),
      },
    });
    const events = ['connect', 'ready', 'error', 'reconnecting'] as const;
    for (const event of events) client.on(event, () => note(event));
    await storage.run('opener', () => client.connect());
    proxy.cut();
    await until(() => client.stats().reconnects === 1);
    // A write that fails reports its error in the writer's context.
    storage.run('writer', () => socket.destroy(new Error('EPIPE')));
    await until(() => client.stats().reconnects === 2);
    const names = [...events, 'connector', 'strategy', 'provider'];
    assert.deepEqual(seen, Object.fromEntries(names.map((name) => [name, only('opener')])));
  });

  it("is not another caller's, for the source of an upload", async () => {
    const { client } = watchedClient({ url: (await sharedServer()).url });
    await client.connect();
    async function* source() {
      note('source');
      yield Buffer.from('a');
    }
    // The first caller of a tick schedules the write for all.
    await Promise.all([
      storage.run('other', () => client.ping()),
      storage.run('uploader', () => client.setStream('context', source(), { length: 1 })),
    ]);
    assert.ok(!seen.source.has('other'));
  });

  it("is not the first handler's, for those that are due together", async () => {
    for (const name of ['a', 'b']) storage.run(name, () => callSoon(() => note(name), null, 1));
    await until(() => seen.b);
    assert.deepEqual(seen, { a: only(), b: only() });
  });
});

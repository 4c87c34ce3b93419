import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { connect } from 'node:net';
import { runProgram, sharedServer, until } from '@keyrail/test-utils';
import { eachKind, EVERY_KIND } from '../state/subjects';

const EVENTS = ['connect', 'ready', 'error', 'reconnecting', 'node-connect', 'node-ready'];

describe('The async context of what connect() sets off', () => {
  const storage = new AsyncLocalStorage<string>();
  after(() => storage.disable());

  /** The stores that each callback has seen. */
  let seen: Record<string, Set<string | undefined>>;
  beforeEach(() => (seen = {}));
  const note = (name: string) => void (seen[name] ??= new Set()).add(storage.getStore());

  function assertSeenOnly(store: string | undefined, ...expected: string[]) {
    const names = [...Object.keys(seen), ...expected];
    assert.deepEqual(seen, Object.fromEntries(names.map((name) => [name, new Set([store])])));
  }

  eachKind(EVERY_KIND, [2], (subject) => {
    function create(options = {}) {
      const client = storage.run('creator', () =>
        subject.create({
          socket: {
            connector: ({ host, port }) => (note('connector'), connect(port, host)),
            reconnectStrategy: () => (note('strategy'), 1),
          },
          credentialsProvider: {
            type: 'async-credentials-provider',
            credentials: async () => (note('provider'), {}),
          },
          ...options,
        }),
      );
      for (const event of EVENTS) client.on(event, () => note(event));
      return client;
    }

    it('is that of connect(), for events, the provider and the connector', async () => {
      const client = create();
      await storage.run('opener', () => client.connect());
      assertSeenOnly('opener', 'connect', 'ready', 'provider', 'connector');
    });

    it('is that of connect(), for a streaming provider', async () => {
      const subscribe = async () => (note('provider'), [{}, { dispose() {} }]);
      const type = 'streaming-credentials-provider';
      const client = create({ credentialsProvider: { type, subscribe } });
      await storage.run('opener', () => client.connect());
      assertSeenOnly('opener', 'provider');
    });

    it('is still that of connect() after a reconnect', async () => {
      const client = create();
      await storage.run('opener', () => client.connect());
      await storage.run('opener', () => client.get('a'));
      seen = {};
      await storage.run('request', () => subject.reconnect(client));
      assertSeenOnly('opener', 'strategy', 'provider', 'connector');
    });

    it('is that of the latest connect()', async () => {
      const client = create();
      await storage.run('first', () => client.connect());
      await client.close();
      seen = {};
      await storage.run('second', () => client.connect());
      assertSeenOnly('second', 'ready', 'provider', 'connector');
    });

    it("is that of a duplicate's own connect()", async () => {
      const client = create();
      await storage.run('opener', () => client.connect());
      await client.close();
      seen = {};
      const duplicate = client.duplicate().on('ready', () => note('ready'));
      await storage.run('other', () => duplicate.connect()).finally(() => duplicate.destroy());
      assertSeenOnly('other', 'ready', 'provider', 'connector');
    });

    it('is that of connect(), for a connection that a later call needs', async () => {
      const client = create();
      await storage.run('opener', () => client.connect());
      await storage.run('opener', () => client.get('a'));
      seen = {};
      await storage.run('blocker', () => client.blPop('list', 0.001));
      await storage.run('subscriber', () => client.subscribe('news', () => {}));
      await storage.run('leaser', () => client.executeIsolated((own) => own.get('a')));
      assertSeenOnly('opener', 'provider', 'connector');
    });

    it("is none after a connect() outside any, though a request's call finds the loss", async () => {
      const client = create();
      await client.connect();
      await client.get('a');
      const cut = subject.proxy.cutAfterCommand('GET');
      assert.equal(await storage.run('request', () => client.get('a')), 'A');
      await cut;
      assertSeenOnly(undefined, 'strategy', 'provider', 'connector');
    });

    it('is that of the call that closes, for the end event', async () => {
      const client = create().on('end', () => note('end'));
      await storage.run('opener', () => client.connect());
      seen = {};
      storage.run('closer', () => client.destroy());
      await until(() => seen.end);
      assert.deepEqual(seen.end, new Set(['closer']));
    });
  });

  it('is never that of the request that first imported Keyrail', async () => {
    const { url } = await sharedServer();
    const { stdout, stderr } = await runProgram(`
      import { AsyncLocalStorage } from 'node:async_hooks';
      const storage = new AsyncLocalStorage();
      const url = ${JSON.stringify(url)};
      const [{ createClient }, Redis, legacy] = storage.run('importer', () => [
        require('keyrail'),
        require('keyrail/ioredis').default,
        require('keyrail/legacy'),
      ]);
      const stores = new Set();
      const note = () => void stores.add(storage.getStore() ?? 'none');
      const called = (call) => new Promise((resolve) => call(() => resolve(note())));

      async function serve() {
        const client = createClient({
          url,
          socket: { reconnectStrategy: () => (note(), 1) },
          credentialsProvider: {
            type: 'async-credentials-provider',
            credentials: async () => (note(), {}),
          },
        });
        for (const event of ['connect', 'ready', 'error', 'reconnecting', 'end']) client.on(event, note);
        await client.connect();
        const redis = new Redis(url).on('ready', note);
        const old = legacy.createClient({ url }).on('ready', note);
        const id = await client.clientId();
        await Promise.all([called((done) => client.once('ready', done)), redis.client('KILL', 'ID', id)]);
        await called((done) => redis.ping(done));
        await called((done) => redis.pipeline().ping(done).exec());
        await called((done) => old.ping(done));
        await Promise.all([client.close(), redis.quit(), called((done) => old.quit(done))]);
      }
      await storage.run('request', serve);
      await serve();
      console.log(...stores);
    `);
    assert.equal(stdout, 'request none\n', stderr);
  });
});

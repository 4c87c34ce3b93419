import {
  cleanUp,
  failureOf,
  runProgram,
  sharedServer,
  startCluster,
  startServer,
  until,
} from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster, RESP_TYPES } from 'keyrail';
import assert from 'node:assert/strict';

async function connect(options, create: (options) => any = createClient) {
  const client = create({ clientSideCache: true, ...options }).on('error', () => {});
  cleanUp(() => client.destroy());
  return client.connect();
}

describe("the cache's size in bytes", () => {
  let server;
  before(async () => (server = await sharedServer()));
  beforeEach(() => server.call('FLUSHALL'));
  const limited = (maxBytes) => connect({ url: server.url, clientSideCache: { maxBytes } });

  for (const maxBytes of [-1, 1.5, '1mb']) {
    it(`cannot be ${maxBytes}`, () => {
      const options = { url: server.url, clientSideCache: { maxBytes } };
      assert.throws(() => createClient(options), { message: /option clientSideCache.maxBytes/ });
    });
  }

  const VALUES = {
    strings: ['SET', 'x'.repeat(100_000), (client, key) => client.get(key)],
    'strings of wide characters': ['SET', '€'.repeat(50_000), (client, key) => client.get(key)],
    elements: ['RPUSH', 'x'.repeat(100_000), (client, key) => client.lRange(key, 0, -1)],
    Buffers: [
      'SET',
      'x'.repeat(100_000),
      (client, key) => client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).get(key),
    ],
  } as const;
  for (const [name, [write, value, read]] of Object.entries(VALUES)) {
    it(`stays under maxBytes with ${name}, and frees what is invalidated`, async () => {
      const client = await limited(350_000);
      for (const round of [1, 2]) {
        for (const key of 'abcde') await server.call(write, key, value);
        await client.ping();
        for (const key of 'abcdecde') await read(client, key);
        const { cacheEntries, cacheHits } = client.stats();
        assert.deepEqual([cacheEntries, cacheHits], [3, 3 * round]);
        await server.call('DEL', ...'abcde');
      }
    });
  }

  it('keeps the others when one reply is larger than maxBytes', async () => {
    await server.call('MSET', 'small', 'x', 'large', 'x'.repeat(20_000));
    const client = await limited(10_000);
    for (const key of ['small', 'large', 'large', 'small']) await client.get(key);
    const { cacheEntries, cacheHits } = client.stats();
    assert.deepEqual([cacheEntries, cacheHits], [1, 1]);
  });

  it('follows the heap by default, however many clients share it', async () => {
    const { stdout } = await runProgram(
      `import { createClient } from 'keyrail';
      const entries = [];
      const clients = [];
      for (let count = 0; count < 4; count++) {
        const client = await createClient({ url: '${server.url}', clientSideCache: true }).connect();
        if (clients.push(client) === 1) await client.setRange('key', 1e6, 'x');
        for (let start = 0; start < 50; start++) await client.getRange('key', start, -1);
      }
      console.log(JSON.stringify(clients.map((client) => client.stats().cacheEntries)));
      for (const client of clients) client.destroy();`,
      { nodeArgs: ['--max-old-space-size=128'] },
    );
    assert.deepEqual(JSON.parse(stdout).sort(), [8, 8, 8, 9]);
  });
});

describe('cached reads on a frozen server', () => {
  const KINDS = {
    client: async (options) => {
      const server = await startServer();
      return [server, await connect({ url: server.url, ...options })];
    },
    pool: async (options) => {
      const server = await startServer();
      return [server, await connect({ url: server.url, ...options }, createClientPool)];
    },
    cluster: async (options) => {
      const servers = await startCluster({ primaries: 1 });
      const all = { ...servers.options, defaults: { ...servers.options.defaults, ...options } };
      return [servers.nodes[0], await connect(all, createCluster)];
    },
  };
  const outcomesOf = async (calls) =>
    (await Promise.allSettled(calls)).map((it) => (it.status === 'rejected' ? it.reason.code : 0));

  for (const [kind, start] of Object.entries(KINDS)) {
    it(`leave the queue of a ${kind} when they time out, and keep to its limit`, async () => {
      const [server, client] = await start({ commandsQueueMaxLength: 10 });
      await client.get('warm');
      server.freeze();
      const hasty = client.withCommandOptions({ timeout: 30 });
      // This one is written, and makes the connection silent.
      assert.equal((await failureOf(hasty.get('first'))).code, 'TIMEOUT');
      for (let round = 0; round < 5; round++) {
        const reads = [...'aabbcc'].map((key) => hasty.get(key + round));
        assert.deepEqual(await outcomesOf(reads), Array(6).fill('TIMEOUT'));
      }
      assert.equal(client.stats().waiting, 0);

      const reads = outcomesOf([...'a'.repeat(20), ...'bcd'].map((key) => client.get(key)));
      server.thaw();
      const outcomes = await reads;
      const served = outcomes.indexOf('QUEUE_FULL');
      // The first read is still in flight, unless a pool has left its connection to it.
      assert.ok(served === 9 || served === 10, String(outcomes));
      assert.deepEqual(outcomes.slice(served), Array(23 - served).fill('QUEUE_FULL'));
      await until(async () => (await client.get('b')) === null);
    });
  }

  it("make room for a newer reader with queueOverflow: 'drop-oldest'", async () => {
    const [, client] = await KINDS.client({
      commandsQueueMaxLength: 3,
      queueOverflow: 'drop-oldest',
    });
    const outcomes = await outcomesOf([...'aaaaa'].map((key) => client.get(key)));
    assert.deepEqual(outcomes, [0, 'QUEUE_FULL', 'QUEUE_FULL', 0, 0]);
  });
});

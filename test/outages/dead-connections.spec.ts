// With default options. A client has to tell a dead connection from a server that takes its time.
import assert from 'node:assert/strict';
import { tracingChannel } from 'node:diagnostics_channel';
import {
  cleanUp,
  itInNamespace,
  startCluster,
  startHost,
  startProxy,
  startSentinels,
  startServer,
  until,
} from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import { connected, forEach, reaching, sideBySide } from './support';

const BOUND = 5000;
/** Longer than the bound: by then, a client that mistakes slow for dead has acted. */
const SLOW = BOUND + 1000;

/** Writes ten times a second, as an application would, until three in a row have succeeded. */
async function assertServesInTime(client) {
  const outcomes = [];
  const write = () => {
    const index = outcomes.push('?') - 1;
    client.set('key', 'value').then(
      () => (outcomes[index] = '+'),
      () => (outcomes[index] = '-'),
    );
    return outcomes.join('').includes('+++');
  };
  await until(write, { timeout: BOUND, interval: 100, what: 'service to be back' });
}

const KINDS = {
  'a client': async (on) => createClient(reaching(await startServer({ on }))),
  'a client over TLS': async (on) => createClient(reaching(await startServer({ on, tls: true }))),
  'a pool': async (on) => createClientPool(reaching(await startServer({ on }))),
  'a cluster': async (on) => createCluster((await startCluster({ on, nodeTimeout: SLOW })).options),
  Sentinel: async (on) => createSentinel((await startSentinels({ on, downAfter: SLOW })).options),
};

describe('Service is back within 5 s', function () {
  this.timeout(30_000);

  it('when a proxy has forgotten the open connection', () => {
    const forgets = async ({ create, direction, moved, login }) => {
      const users = { app: 'on >secret ~key +@read +@write' };
      const proxy = await startProxy(await startServer({ users }));
      const client = await connected(create({ url: proxy.url, ...login }));
      await client.set('key', 'first');
      if (moved) proxy.retarget(await startServer());
      proxy.stall({ direction, openOnly: true });
      await assertServesInTime(client);
    };
    const cases = {
      'both ways': { create: createClient },
      'its commands': { create: createClient, direction: 'toServer' },
      'its replies': { create: createClient, direction: 'toClient' },
      "a pool's": { create: createClientPool },
      'of a user who may only read and write': {
        create: createClient,
        login: { username: 'app', password: 'secret' },
      },
      'and leads to another server now': { create: createClient, moved: true },
    };
    return sideBySide(forEach<any>(cases, forgets));
  });

  it('on the idle connections too, once one is found dead', () =>
    sideBySide({
      async "a subscriber's"() {
        const server = await startServer();
        const proxy = await startProxy(server);
        const client = await connected(createClient({ url: proxy.url }));
        const heard = [];
        await client.set('key', 'first');
        await client.subscribe('news', (message) => heard.push(message));
        proxy.stall({ openOnly: true });
        await Promise.all([
          assertServesInTime(client),
          until(async () => (await server.call('PUBLISH', 'news', 'back')) && heard.length, {
            timeout: BOUND,
            interval: 100,
          }),
        ]);
      },

      async "a pool's"() {
        const proxy = await startProxy(await startServer());
        const pool = await connected(createClientPool({ url: proxy.url }, { minimum: 5 }));
        await until(() => proxy.liveConnections === 5 && pool.idleClients === 5);
        proxy.stall({ openOnly: true });
        await pool.get('key');
        await Promise.all([1, 2, 3, 4, 5].map(() => pool.execute((it) => it.incr('count'))));
      },
    }));

  itInNamespace('when the packets of the open connections are dropped, or the host has gone', () =>
    sideBySide({
      ...forEach(KINDS, async (create) => {
        const host = await startHost();
        const client = await connected(await create(host));
        await client.set('key', 'first');
        await host.drop({ openOnly: true });
        await assertServesInTime(client);
      }),

      async 'its name has moved'() {
        const [gone, successor] = [await startHost(), await startHost()];
        const { port } = await startServer({ on: gone });
        const server = await startServer({ on: successor });
        await server.call('CONFIG', 'SET', 'port', port);
        let { address } = gone;
        const lookup = (_name, { all }, answer) =>
          all ? answer(null, [{ address, family: 4 }]) : answer(null, address, 4);
        const client = await connected(createClient({ socket: { host: 'db.test', port, lookup } }));
        await client.set('key', 'first');
        await gone.drop();
        address = successor.address;
        await assertServesInTime(client);
        assert.equal(await server.call('GET', 'key'), 'value');
      },
    }),
  );
});

describe('A server that is only slow', () => {
  const SPIN = `
    local function now() local time = redis.call('TIME') return time[1] * 1000 + time[2] / 1000 end
    local start = now()
    while now() - start < tonumber(ARGV[1]) do end
    return redis.call('INCR', KEYS[1])`;

  /** Each keeps the client waiting for a reply, and ends with the first INCR of `count`. */
  const DELAYS = {
    async paused(client, server) {
      await server.call('CLIENT', 'PAUSE', SLOW, 'ALL');
      return client.incr('count');
    },
    // A new connection is answered at once here, as it is when the old one is dead.
    async 'paused for writes'(client, server) {
      await server.call('CLIENT', 'PAUSE', SLOW, 'WRITE');
      return client.incr('count');
    },
    async 'paused for writes, for a user who may not list clients'(client, server) {
      await server.call('ACL', 'SETUSER', 'default', '-@dangerous', '+client|pause');
      await server.call('CLIENT', 'PAUSE', SLOW, 'WRITE');
      return client.incr('count');
    },
    async 'paused for writes, for a user who may run neither INFO nor EVAL'(client, server) {
      await server.call('ACL', 'SETUSER', 'default', '-info', '-eval');
      await server.call('CLIENT', 'PAUSE', SLOW, 'WRITE');
      return client.incr('count');
    },
    async 'busy with a script, and saying so to others'(client, server) {
      await server.call('CONFIG', 'SET', 'busy-reply-threshold', 500);
      return client.eval(SPIN, { keys: ['count'], arguments: [String(SLOW)] });
    },
    async 'busy with a script, for a user who may run neither INFO nor EVAL'(client, server) {
      const hash = await server.call('SCRIPT', 'LOAD', SPIN);
      await server.call('CONFIG', 'SET', 'busy-reply-threshold', 500);
      await server.call('ACL', 'SETUSER', 'default', '-info', '-eval');
      const options = { keys: ['count'], arguments: [String(SLOW)] };
      return (await Promise.all([client.get('count'), client.evalSha(hash, options)]))[1];
    },
    async "blocking for a user's own command, which does not say that it may"(client) {
      return (await Promise.all([client.jobs.take(SLOW / 1000), client.incr('count')]))[1];
    },
    async 'busy, and silent to all'(client) {
      const sleeping = client.sendCommand(['DEBUG', 'SLEEP', String(SLOW / 1000)]);
      return (await Promise.all([sleeping, client.incr('count')]))[1];
    },
    async 'waiting for a replica'(client) {
      return (await Promise.all([client.wait(1, SLOW), client.incr('count')]))[1];
    },
  };

  const take = { transformArguments: (seconds) => ['BLPOP', 'jobs', String(seconds)] };
  const modules: any = { jobs: { take } };

  it('may answer during a probe, which then ends and is not traced as a failure', async () => {
    const server = await startServer();
    const client = await connected(createClient(reaching(server)));
    const id = await client.clientId();
    const outcomes = [];
    const handlers: any = { asyncEnd: ({ error }) => outcomes.push(error) };
    const channel = tracingChannel('keyrail:connect');
    channel.subscribe(handlers);
    cleanUp(() => channel.unsubscribe(handlers));
    await server.call('CLIENT', 'PAUSE', 1500, 'WRITE');
    await client.incr('count');
    await until(() => outcomes.length > 0);
    assert.deepEqual([outcomes, await client.clientId()], [[undefined], id]);
  });

  it('is left alone', () =>
    sideBySide(
      forEach(DELAYS, async (delay) => {
        const server = await startServer();
        const client = await connected(createClient({ ...reaching(server), modules }));
        const id = await client.clientId();
        assert.equal(await delay(client, server), 1);
        assert.equal(await client.clientId(), id, 'The connection was replaced');
      }),
    ));
});

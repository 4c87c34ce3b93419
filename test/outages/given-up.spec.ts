// A socket that is merely closed goes on sending what it holds, for minutes if need be.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  failureOf,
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

/** More than a frozen server's socket takes, and less than the client's. So its end stays behind. */
const LARGE = 'x'.repeat(900_000);

const stalling = (options) => ({ ...options, stallTimeout: 500 });
const itself = (client, write) => write(client);
const inALease = (client, write) => client.executeIsolated(write);

/** Each has a write sent through `send`, and gives its connection up by itself or in `end`. */
const WAYS = {
  'a stall': { create: (options) => createClient(stalling(options)) },
  "a pool's stall": { create: (options) => createClientPool(stalling(options)) },
  "a lease's stall": { create: (options) => createClient(stalling(options)), send: inALease },
  'destroy()': { end: (client) => client.destroy() },
  "a pool's destroy()": { create: createClientPool, end: (client) => client.destroy() },
  'destroy() during a lease': { send: inALease, end: (client) => client.destroy() },
  'close() timing out': { end: (client) => client.close({ timeout: 50 }) },
};

/** Resolves once the write has been sent into `silence`, and has been given up. */
async function giveUp(way, server, value, silence) {
  const { create = createClient, send = itself, end = () => {} } = way;
  const client = await connected(create(reaching(server)));
  // So that the connection is there before the silence.
  await send(client, (via) => via.set('key', 'first'));
  await silence();
  const failure = failureOf(send(client, (via) => via.set('key', value)));
  await until(() => client.stats().inFlight > 0, { interval: 1 });
  await end(client);
  assert.equal((await failure).mayHaveRun, true);
}

/** Thaws the server, and waits until it has read to its end the connection that sent the SETs. */
async function thawAndDrain(server) {
  server.thaw();
  await until(async () => !(await server.clients()).some(({ cmd }) => cmd === 'set'));
}

/** How many a server has got whole, whether or not it still was the primary. */
async function setsSeenBy(server) {
  const { cmdstat_set: counts = '' } = await server.info('commandstats');
  return [...counts.matchAll(/(?:^|rejected_)calls=(\d+)/g)].reduce((sum, [, n]) => sum + +n, 0);
}

describe('A write that was given up', () => {
  for (const tls of [false, true]) {
    describe(tls ? 'over TLS' : 'over TCP', () => {
      for (const [title, way] of Object.entries(WAYS)) {
        it(`is sent no further after ${title}`, async () => {
          const server = await startServer({ tls });
          await giveUp(way, server, LARGE, () => server.freeze());
          await thawAndDrain(server);
          assert.equal(await setsSeenBy(server), 1, 'The write came back');
        });
      }

      it('is sent no further after a failover under Sentinel', async () => {
        const set = await startSentinels({ tls });
        const client = await connected(createSentinel(set.options));
        await assertLeftBehind(client, set.nodes[0]);
      });

      itInNamespace('does not overwrite a newer one when lost packets flow again', () =>
        sideBySide(
          forEach(WAYS, async (way) => {
            const host = await startHost();
            const server = await startServer({ on: host, tls });
            await giveUp(way, server, 'old', () => host.drop());
            await server.call('SET', 'key', 'new');
            await deliverAll(host, server);
            assert.equal(await server.call('GET', 'key'), 'new');
          }),
        ),
      );
    });
  }

  for (const [when, timeout] of [
    ['before', 100],
    ['after', 800],
  ] as const) {
    it(`is sent no further if it times out ${when} a pool turns to another connection`, async () => {
      const server = await startServer();
      const proxy = await startProxy(server, { lingering: true });
      const pool = await connected(createClientPool({ url: proxy.url }));
      await pool.set('key', 'first');
      proxy.stall({ openOnly: true });
      const failure = failureOf(pool.withCommandOptions({ timeout }).set('key', 'old'));
      await sleep(600);
      await Promise.all([pool.ping(), failure]);
      await pool.set('key', 'new');
      proxy.resume();
      await until(() => pool.stats().inFlight === 0);
      assert.equal(await server.call('GET', 'key'), 'new');
    });
  }

  it('is sent no further after a failover in a cluster', async () => {
    const cluster = await startCluster({ replicas: 1 });
    const client = await connected(createCluster(cluster.options));
    await assertLeftBehind(client, await cluster.primaryOf('key'));
  });

  itInNamespace('takes no element when it was an aborted blocking pop', async () => {
    const host = await startHost();
    const server = await startServer({ on: host });
    const client = await connected(createClient(reaching(server)));
    await client.blPop('list', 0.01);
    await host.drop();
    const aborter = new AbortController();
    const failure = failureOf(client.withAbortSignal(aborter.signal).blPop('list', 0));
    await until(() => host.undelivered > 0, { interval: 1 });
    aborter.abort();
    await failure;
    await server.call('RPUSH', 'list', 'job');
    await deliverAll(host, server);
    assert.equal(await server.call('LLEN', 'list'), 1);
  });
});

async function assertLeftBehind(client, primary) {
  await client.set('key', 'first');
  primary.freeze();
  assert.equal((await failureOf(client.set('key', LARGE))).mayHaveRun, true);
  await thawAndDrain(primary);
  assert.equal(await setsSeenBy(primary), 1, 'The write came back');
}

/** Ends the outage, and waits until the server has read all that the kernel still had to send. */
async function deliverAll(host, server) {
  await host.deliver();
  await until(() => host.undelivered === 0);
  await server.call('PING');
}

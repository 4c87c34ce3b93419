import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  cleanUp,
  readyClient,
  startProxy,
  startSentinels,
  startServer,
  until,
} from '@keyrail/test-utils';
import { createSentinel } from 'keyrail';
import { eachKind, EVERY_KIND } from '../state/subjects';

/** Longer than any reply may be late on the loopback before writing stops. */
const SILENCE = 150;

async function connectSentinel(set, options = {}): Promise<any> {
  const client = createSentinel({ ...set.options, ...options }).on('error', () => {});
  cleanUp(() => client.destroy());
  return client.connect();
}

describe('A connection whose reply is late', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    it('is sent nothing more, so what times out has not run and never will', async () => {
      const client = await subject.connect({ direct: true });
      for (let round = 0; round < 5; round++) await client.set('n', 0);
      subject.server.freeze();
      cleanUp(() => subject.server.thaw());
      const first = client.incr('n');
      await sleep(SILENCE);
      const hurried = client.withCommandOptions({ timeout: 50 });
      const outcomes = await Promise.allSettled(
        Array.from({ length: 100 }, () => hurried.incr('n')),
      );
      assert.deepEqual(new Set(outcomes.map((it: any) => it.reason.mayHaveRun)), new Set([false]));
      const patient = client.incr('n');
      subject.server.thaw();
      assert.deepEqual((await Promise.all([first, patient])).sort(), [1, 2]);
    });
  });

  it('is one that has waited for two round trips, on a slow link', async () => {
    const proxy = await startProxy(await startServer());
    proxy.delay(200);
    const { client } = await readyClient({ url: proxy.url });
    const first = client.ping();
    await sleep(60);
    const second = client.ping();
    await until(() => client.stats().waiting === 0, { interval: 1 });
    assert.equal(client.stats().inFlight, 2);
    await Promise.all([first, second]);
  });
});

describe('A failover under Sentinel', () => {
  it('takes the writes that a frozen primary was not sent to its successor', async () => {
    const set = await startSentinels();
    const client = await connectSentinel(set);
    for (let round = 0; round < 5; round++) await client.set('n', 0);
    await set.replicated();
    set.nodes[0].freeze();
    const inFlight = Promise.allSettled([client.incr('other'), client.get('n')]);
    await sleep(SILENCE);
    const counts = await Promise.all([1, 2, 3].map(() => client.incr('n')));
    const [write, read]: any[] = await inFlight;
    assert.deepEqual([write.reason.mayHaveRun, read.value, counts], [true, '0', [1, 2, 3]]);
  });

  it('loses and rejects no write if it is planned', async () => {
    const set = await startSentinels();
    const client = await connectSentinel(set);
    let isOver = false;
    const writers = [client, client.withCommandOptions({ isolated: true })].map(
      async (via, index) => {
        let count = 0;
        while (!isOver) assert.equal(await via.incr(`n${index}`), ++count);
        return String(count);
      },
    );
    const writing = Promise.all(writers);
    const primary = await Promise.race([set.failover(), writing]).finally(() => (isOver = true));
    assert.deepEqual(await writing, await (primary as any).call('MGET', 'n0', 'n1'));
  });

  it('is heard of by a user who may not hear it begin', async () => {
    const set = await startSentinels({ sentinels: 1 });
    const [sentinel] = set.sentinels;
    const channels = '&+switch-master &+promoted-slave &+slave &+sdown &-sdown &+sentinel';
    await sentinel.call('ACL', 'SETUSER', 'app', 'on', '>secret', '+@all', ...channels.split(' '));
    await connectSentinel(set, { sentinelClientOptions: { username: 'app', password: 'secret' } });
    await until(async () => (await sentinel.clients()).some(({ sub }) => sub === '6'));
  });

  it('lets writes go on when it is given up', async () => {
    const set = await startSentinels({ sentinels: 1, downAfter: 60_000 });
    const client = await connectSentinel(set);
    const [sentinel] = set.sentinels;
    await until(async () => (await sentinel.clients()).some(({ sub }) => Number(sub) > 1));
    await sentinel.call('SENTINEL', 'SET', set.name, 'failover-timeout', 700);
    await set.nodes[1].call('ACL', 'SETUSER', 'default', '-replicaof', '-slaveof');
    await sentinel.call('SENTINEL', 'FAILOVER', set.name);
    await until(() => sentinel.log.includes('+selected-slave'));
    const write = client.withCommandOptions({ timeout: 4000 }).set('key', 'value');
    assert.equal(await write, 'OK');
    assert.match(sentinel.log, /-failover-abort/);
  });
});

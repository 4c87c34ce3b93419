import assert from 'node:assert/strict';
import {
  failureOf,
  readyClient,
  startScriptedServer,
  startServer,
  until,
} from '@keyrail/test-utils';
import { beginEndlessScript, beginLoading, breakSaving } from './conditions';
import { assertInDatabaseOrRejected, outcomeOf, PATIENCE, promptly } from './outcomes';
import { ALICE, eachKind, EVERY_KIND, inTheViews } from './subjects';

describe('A server that refuses PING', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    it('serves reads on every connection when it cannot save', async () => {
      await breakSaving(subject.server);
      const client = await promptly(subject.connect());
      assert.equal(await client.get('a'), 'A');
      assert.equal(await promptly(client.executeIsolated((own) => own.get('a'))), 'A');
      await promptly(client.subscribe('news', () => {}));
      assert.equal((await failureOf(client.incr('key'))).code, 'MISCONF');
    });

    it('is reconnected to when it cannot save', async () => {
      const client = await subject.connect();
      await breakSaving(subject.server);
      subject.proxy.cut();
      assert.equal(await promptly(client.get('a')), 'A');
    });

    it('keeps its connection when it cannot save and the client pings it', async () => {
      const client = await subject.connect({ pingInterval: 5 });
      await client.get('a');
      await breakSaving(subject.server);
      const pings = subject.timesSent('PING');
      await until(() => subject.timesSent('PING') > pings + 3, PATIENCE);
      assert.equal(client.stats().reconnects, 0);
    });
  });

  eachKind(['client', 'pool'], [2, 3], (subject) => {
    it('can be sent scriptKill() when a script is stuck', async () => {
      await beginEndlessScript(subject.server);
      const client = await promptly(subject.connect(ALICE));
      assert.equal((await failureOf(client.get('alice:key'))).code, 'BUSY');
      assert.equal(await client.scriptKill(), 'OK');
      await until(() => client.incr('alice:key'));
    });

    it('gets no write in database 0 when a stuck script made it refuse SELECT', async () => {
      const kill = await beginEndlessScript(subject.server);
      const client = subject.create({ database: 1 });
      const connected = outcomeOf(client.connect());
      const early = outcomeOf(client.incr('early'));
      await until(() => subject.timesSent('SELECT'));
      await until(() => client.isReady || subject.errors.length > 0, PATIENCE);
      await kill();
      assert.ifError((await connected).error);
      await assertInDatabaseOrRejected(subject.server, early, 'early', 1);
      await until(() => client.incr('later'), PATIENCE);
      await assertInDatabaseOrRejected(subject.server, Promise.resolve({}), 'later', 1);
    });

    it('is waited for while it is loading', async () => {
      const loading = await beginLoading(subject.server);
      const client = subject.create();
      const calls = Promise.all([client.connect(), client.get('a')]);
      await until(() => subject.timesSent('PING') > 1);
      assert.equal(client.isReady, false);
      await loading.finishAfterRefusing('ping');
      assert.equal((await promptly(calls))[1], 'A');
    });
  });

  it('can be promoted when it is a replica that has lost its primary', async () => {
    const primary = await startScriptedServer(() => null);
    const config = [`replicaof ${primary.host} ${primary.port}`, 'replica-serve-stale-data no'];
    const { url } = await startServer({ config });
    const { client } = await promptly(readyClient({ url }));
    assert.equal((await failureOf(client.get('key'))).code, 'MASTERDOWN');
    await client.sendCommand(['REPLICAOF', 'NO', 'ONE']);
    assert.equal(await client.incr('key'), 1);
  });

  inTheViews((subject) => {
    it('serves reads to ioredis and node_redis when it cannot save', async () => {
      await breakSaving(subject.server);
      assert.equal(await promptly(subject.ioredis().get('a')), 'A');
      const read = new Promise((resolve) =>
        subject.legacy().get('a', (_, reply) => resolve(reply)),
      );
      assert.equal(await promptly(read), 'A');
    });
  });
});

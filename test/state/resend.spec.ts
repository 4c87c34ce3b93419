import assert from 'node:assert/strict';
import { failureOf, startSentinels, unanswered, until, cleanUp } from '@keyrail/test-utils';
import { commandOptions, createSentinel } from 'keyrail';
import { databasesWith, outcomeOf, promptly } from './outcomes';
import { eachKind, EVERY_KIND, WITH_DATABASES, WITH_ONE_CONNECTION } from './subjects';

const LOST = 'SOCKET_CLOSED_UNEXPECTEDLY';
const resend = { resend: true };

// INCR is not safe to repeat, which is why it shows how often it ran.
describe('A write with `resend: true`', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    const runs = async () => Number(await subject.server.call('GET', 'key'));
    const cutAfter = (name: string) => void subject.proxy.cutAfterCommand(name);

    const CALLS = {
      'commandOptions()': (client) => client.incr(commandOptions(resend), 'key'),
      'withCommandOptions()': (client) => client.withCommandOptions(resend).incr('key'),
      "sendCommand's options": (client) => client.sendCommand(['INCR', 'key'], resend),
      'an isolated call': (client) =>
        client.incr(commandOptions({ ...resend, isolated: true }), 'key'),
      'a view of a view': (client) =>
        client.withCommandOptions(resend).withCommandOptions({ timeout: 5000 }).incr('key'),
    };
    for (const [name, call] of Object.entries(CALLS)) {
      it(`is sent again after a lost connection, through ${name}`, async () => {
        const client = await subject.connect();
        cutAfter('INCR');
        assert.equal(await promptly(call(client)), 2);
      });
    }

    it('is sent again as a default of the client, unless the call says otherwise', async () => {
      const client = await subject.connect({ commandOptions: resend });
      cutAfter('INCR');
      assert.equal(await promptly(client.incr('key')), 2);
      cutAfter('INCR');
      await unanswered(client.incr(commandOptions({ resend: false }), 'key'), LOST, true);
      assert.equal(await runs(), 3);
    });

    it('is sent again only once', async () => {
      const client = await subject.connect();
      cutAfter('INCR');
      cutAfter('INCR');
      await unanswered(client.withCommandOptions(resend).incr('key'), LOST, true);
      assert.equal(await runs(), 2);
    });

    it('is sent again in a pipeline, in order', async () => {
      const client = await subject.connect();
      cutAfter('INCR');
      const batch = client.withCommandOptions(resend).pipeline().incr('key').get('key').decr('key');
      assert.deepEqual(await promptly(batch.exec()), [2, '2', 1]);
    });

    it('is sent again as a whole transaction', async () => {
      const client = await subject.connect();
      const transaction = client.withCommandOptions(resend).multi().incr('key').incr('key');
      cutAfter('EXEC');
      assert.deepEqual(await promptly(transaction.exec()), [3, 4]);
      cutAfter('INCR');
      assert.deepEqual(await promptly(transaction.exec()), [5, 6]);
    });

    it('is not sent again as a transaction that a WATCH guards', async () => {
      const client = await subject.connect({ commandOptions: resend });
      const task = async (own) => {
        await own.watch('key');
        cutAfter('EXEC');
        return own.multi().incr('key').exec();
      };
      assert.equal((await failureOf(client.executeIsolated(task))).mayHaveRun, true);
      assert.equal(await runs(), 1);
    });

    it('says that it may have run if it is aborted before it is sent again', async () => {
      const client = await subject.connect();
      await client.ping();
      const aborter = new AbortController();
      subject.proxy.stall({ direction: 'toClient' });
      const write = client.withCommandOptions({ ...resend, signal: aborter.signal }).incr('key');
      const aborted = unanswered(write, 'ABORT', true);
      aborted.catch(() => {});
      await until(runs);
      const connections = subject.proxy.totalConnections;
      subject.proxy.cut();
      await until(() => subject.proxy.totalConnections > connections);
      aborter.abort();
      await aborted;
    });

    it('changes nothing for the writes without it', async () => {
      const client = await subject.connect();
      client.withCommandOptions(resend);
      const batches = [client.pipeline(), client.multi()].map((batch) => batch.incr('key'));
      for (const [last, write] of [
        ['INCR', () => client.incr('key')],
        ['INCR', () => batches[0].exec()],
        ['EXEC', () => batches[1].exec()],
      ] as const) {
        cutAfter(last);
        await unanswered(write(), LOST, true);
      }
      assert.equal(await runs(), 3);
    });

    it('is still a write to the cache', async () => {
      const client = await subject.connect({
        RESP: 3,
        clientSideCache: true,
        commandOptions: resend,
      });
      for (const expected of [1, 2]) {
        assert.equal(await client.incr('key'), expected);
        assert.equal(await client.get('key'), String(expected));
      }
    });
  });

  eachKind(WITH_DATABASES, [2], (subject) => {
    it('is sent again in its own database, not that of a later select', async () => {
      const client = await subject.connect();
      void subject.proxy.cutAfterCommand('INCR');
      const calls = [client.withCommandOptions(resend).incr('key'), client.select(1)];
      assert.deepEqual(await promptly(Promise.all(calls)), [2, 'OK']);
      assert.deepEqual(await databasesWith(subject.server, 'key'), [0]);
    });
  });

  eachKind(WITH_ONE_CONNECTION, [3], (subject) => {
    it('is sent again without the plain write beside it', async () => {
      const client = await subject.connect();
      void subject.proxy.cutAfterCommand('INCR');
      const plain = unanswered(client.decr('other'), LOST, true);
      const [, reply] = await Promise.all([plain, client.withCommandOptions(resend).incr('key')]);
      assert.deepEqual([reply, await client.get('other')], [2, '-1']);
    });

    it('is not sent again behind a WATCH on the shared connection', async () => {
      const client = await subject.connect({ commandOptions: resend });
      await client.watch('key');
      void subject.proxy.cutAfterCommand('EXEC');
      assert.equal((await failureOf(client.multi().incr('key').exec())).mayHaveRun, true);
      assert.equal(await client.get('key'), '1');
    });

    it('is not sent again outside the bare MULTI that it was a part of', async () => {
      const client = await subject.connect({ commandOptions: resend });
      await client.sendCommand(['MULTI']);
      void subject.proxy.cutAfterCommand('INCR');
      await failureOf(client.incr('key'));
      await failureOf(client.sendCommand(['EXEC']));
      assert.equal(await client.get('key'), null);
    });
  });

  eachKind(['Sentinel client'], [2], (subject) => {
    it('goes to the primary when reads go to a replica', async () => {
      const client = await subject.connect({ readFrom: 'replica', commandOptions: resend });
      for (let count = 1; count <= 20; count++) assert.equal(await client.incr('key'), count);
    });
  });

  it('reaches the new primary when the old one dies with it in flight', async () => {
    const servers = await startSentinels({ sentinels: 1 });
    const client = createSentinel({ ...servers.options, commandOptions: resend });
    cleanUp(() => client.destroy());
    await client.on('error', () => {}).connect();
    const [primary, replica] = servers.nodes;
    await primary.call('CLIENT', 'PAUSE', 10_000, 'WRITE');
    const write = outcomeOf(client.set('key', 'value'), 15_000);
    await until(async () => (await primary.clients()).some(({ cmd }) => cmd === 'set'));
    await primary.kill();
    assert.deepEqual(await write, { reply: 'OK' });
    assert.equal(await replica.call('GET', 'key'), 'value');
  });
});

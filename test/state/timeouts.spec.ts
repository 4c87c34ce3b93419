import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { failureOf, until } from '@keyrail/test-utils';
import { outcomeOf, promptly } from './outcomes';
import { eachKind, EVERY_KIND, inTheViews } from './subjects';

describe('A default timeout', () => {
  const commandOptions = { timeout: 400 };

  eachKind(EVERY_KIND, [3], (subject) => {
    it("is added to a blocking command's own wait, unless it has no end or the call has its own", async () => {
      const client = await subject.connect({ commandOptions });
      const own = client.withCommandOptions({ timeout: 100 });
      const outcomes = await Promise.all(
        [
          client.xRead({ key: 'stream', id: '0' }, { BLOCK: 500 }),
          client.withTypeMapping({}).sendCommand(['BLPOP', 'list', '0.5']),
          client.pipeline().blPop('list', 0.5).get('a').exec(),
          client.blPop('list', 0),
          own.blPop('list', 5),
        ].map((call) => outcomeOf(call)),
      );
      assert.deepEqual(
        outcomes.map(({ reply, error }) => error?.code ?? reply),
        [null, null, [null, 'A'], 'TIMEOUT', 'TIMEOUT'],
      );
    });
  });

  eachKind(['client'], [3], (subject) => {
    it('still ends a blocking command whose server is silent', async () => {
      const client = await subject.connect({ commandOptions });
      subject.proxy.stall();
      assert.match((await failureOf(client.blPop('list', 0.05))).message, /within 450 ms/);
    });
  });

  inTheViews((subject) => {
    it("is not added to ioredis's commandTimeout", async () => {
      const redis = subject.ioredis({ commandTimeout: 300 });
      await until(() => redis.ping());
      assert.match((await promptly(failureOf(redis.blpop('list', 60)))).message, /timed out/);
    });
  });
});

describe('A busy process', () => {
  eachKind(['client'], [3], (subject) => {
    it('times out at most two turns of the event loop late', async () => {
      const client = await subject.connect();
      subject.proxy.stall();
      await nextTurn();
      let error;
      client
        .withCommandOptions({ timeout: 600 })
        .get('a')
        .catch((it) => (error = it));
      let turns = 0;
      for (; !error; turns++) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
        await nextTurn();
      }
      assert.equal(error.code, 'TIMEOUT');
      assert.ok(turns <= 3, `It took ${turns} turns`);
    });
  });
});

describe('An abort signal', () => {
  const ONE = { isolationPoolOptions: { max: 1 }, pool: { maximum: 1, acquireTimeout: 0 } };
  const never = () => assert.fail('The task has run');

  eachKind(['client', 'pool', 'Sentinel client'], [3], (subject) => {
    it("ends a task's wait for a connection, and costs the pool none", async () => {
      const client = await subject.connect(ONE);
      const aborter = new AbortController();
      await client.executeIsolated(async () => {
        const waiting = failureOf(client.withAbortSignal(aborter.signal).executeIsolated(never));
        await nextTurn();
        aborter.abort('enough');
        const { code, cause, mayHaveRun } = await promptly(waiting);
        assert.deepEqual([code, cause, mayHaveRun], ['ABORT', 'enough', false]);
        assert.equal(client.tasksQueueLength ?? 0, 0);
      });
      assert.equal(await promptly(client.executeIsolated((own) => own.get('a'))), 'A');
    });
  });

  eachKind(EVERY_KIND, [3], (subject) => {
    it('keeps a task from running if it has fired, and is let go of if it never does', async () => {
      const client = await subject.connect(ONE);
      const aborted = client.withAbortSignal(AbortSignal.abort());
      assert.equal((await failureOf(aborted.executeIsolated(never))).code, 'ABORT');
      const { signal } = new AbortController();
      assert.equal(
        await client.withAbortSignal(signal).executeIsolated((own) => own.get('a')),
        'A',
      );
      assert.deepEqual(getEventListeners(signal, 'abort'), []);
    });

    it('ends the wait of a task behind a change of state, and that of drained()', async () => {
      const client = await subject.connect({ commandsQueueMaxLength: 1, ...ONE });
      await client.get('a');
      subject.proxy.stall();
      const named = client.clientSetName('held');
      const aborter = new AbortController();
      const view = client.withAbortSignal(aborter.signal);
      const waits = [view.executeIsolated(never), view.drained()].map((it) => failureOf(it));
      aborter.abort();
      for (const { code } of await promptly(Promise.all(waits))) assert.equal(code, 'ABORT');
      subject.proxy.resume();
      await named;
      assert.equal(await promptly(client.executeIsolated((own) => own.get('a'))), 'A');
    });
  });
});

import assert from 'node:assert/strict';
import { failureOf, until } from '@keyrail/test-utils';
import { blockedClients } from './conditions';
import { outcomeOf, PATIENCE, promptly } from './outcomes';
import { commands } from './routes';
import { eachKind, EVERY_KIND, inTheViews, WITH_ONE_CONNECTION } from './subjects';

/** More than any server here has, so a WAIT lasts as long as it may. */
const REPLICAS = 9;

const ENDLESS_WAITS = {
  'wait()': (client) => client.wait(REPLICAS, 0),
  'waitAof()': (client) => client.waitAof(0, REPLICAS, 0),
  'a raw WAIT': (client) => client.sendCommand(['wait', Buffer.from(`${REPLICAS}`), '0']),
  'a WAIT of its own definition': (client) => client.own(['WAIT', `${REPLICAS}`, '0']),
  'a WAIT in a pipeline': (client) => client.pipeline().wait(REPLICAS, 0).exec(),
};

const ENDLESS_POPS = {
  'a BLPOP in a pipeline': (client) => client.pipeline().blPop('list', 0).exec(),
  'a BLPOP of its own definition': (client) => client.own(['BLPOP', 'list', '0']),
};

describe('A command that blocks a shared connection', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    const options = { commands, pool: { maximum: 1 } };
    const blocked = (count: number) =>
      until(async () => (await blockedClients(subject.server)) === count, PATIENCE);
    const replicas = subject.kind === 'Sentinel client' ? 1 : 0;
    beforeEach(() => blocked(0));

    it('frees the client when wait() times out', async () => {
      const client = await subject.connect(options);
      const waited = failureOf(client.withCommandOptions({ timeout: 50 }).wait(REPLICAS, 0));
      const behind = outcomeOf(client.incr('key'));
      assert.equal((await waited).code, 'TIMEOUT');
      assert.equal(await promptly(client.get('a')), 'A');
      assert.deepEqual(await behind, { reply: 1 });
    });

    for (const [name, block] of Object.entries({ ...ENDLESS_WAITS, ...ENDLESS_POPS })) {
      it(`frees the client and the server when ${name} is aborted`, async () => {
        const client = await subject.connect(options);
        const aborter = new AbortController();
        const aborted = failureOf(block(client.withAbortSignal(aborter.signal)));
        await blocked(1);
        const behind = outcomeOf(client.incr('key'));
        aborter.abort();
        assert.equal((await aborted).code, 'ABORT');
        assert.equal(await promptly(client.get('a')), 'A');
        assert.deepEqual(await behind, { reply: 1 });
        await blocked(0);
      });
    }

    it('frees a task whose wait() times out', async () => {
      const client = await subject.connect(options);
      const task = async (own) => {
        await own.get('a');
        await failureOf(own.withCommandOptions({ timeout: 50 }).wait(REPLICAS, 0));
        return own.get('a');
      };
      assert.equal(await promptly(client.executeIsolated(task)), 'A');
    });

    it('gets its time from close(), as do the writes behind it', async () => {
      const client = await subject.connect(options);
      await client.ping();
      const calls = [client.incr('key'), client.wait(REPLICAS, 100), client.incr('key')];
      const [replies] = await promptly(Promise.all([Promise.all(calls), client.close()]));
      assert.deepEqual(replies, [1, replicas, 2]);
    });

    it('gets its time from a close() that finds it on the server, in a pipeline', async () => {
      const client = await subject.connect(options);
      const batch = outcomeOf(client.pipeline().wait(REPLICAS, 150).incr('key').exec());
      await until(() => subject.timesSent('WAIT'));
      await promptly(client.close());
      assert.deepEqual(await batch, { reply: [replicas, 1] });
    });

    it('does not hold close() up if it has no end', async () => {
      const client = await subject.connect(options);
      const waited = failureOf(client.wait(REPLICAS, 0));
      await blocked(1);
      await promptly(client.close({ timeout: 60_000 }));
      assert.equal((await waited).code, 'DISCONNECTS_CLIENT');
    });
  });

  eachKind(WITH_ONE_CONNECTION, [3], (subject) => {
    it('leaves the database and the subscriptions as they were when it is abandoned', async () => {
      const client = await subject.connect();
      const heard: string[] = [];
      await client.select(1);
      await client.subscribe('news', (message) => heard.push(message));
      await failureOf(client.withCommandOptions({ timeout: 50 }).wait(REPLICAS, 0));
      assert.equal(await promptly(client.get('a')), null);
      await until(async () => (await client.publish('news', 'hello')) && heard[0], PATIENCE);
    });

    it('does not let a transaction run without its WATCH when it is abandoned', async () => {
      const client = await subject.connect();
      await client.watch('a');
      await failureOf(client.withCommandOptions({ timeout: 50 }).wait(REPLICAS, 0));
      await subject.server.call('SET', 'a', 'changed');
      assert.equal((await outcomeOf(client.multi().incr('key').exec())).error?.code, 'WATCH');
    });

    it('does not block inside a transaction, so close() lets that finish', async () => {
      const client = await subject.connect();
      const replies = client.multi().blPop('list', 0).incr('key').exec();
      assert.deepEqual((await Promise.all([replies, client.close()]))[0], [null, 1]);
    });

    it('holds up no select() when it is on a connection of its own', async () => {
      const client = await subject.connect();
      const popped = outcomeOf(client.blPop('list', 0));
      await promptly(client.select(1));
      await subject.server.call('RPUSH', 'list', 'element');
      assert.equal((await popped).reply?.element, 'element');
    });
  });

  inTheViews((subject) => {
    it("frees the client when ioredis's commandTimeout ends a WAIT", async () => {
      const redis = subject.ioredis({ commandTimeout: 200 });
      await until(() => redis.ping());
      await failureOf(redis.wait(REPLICAS, 0));
      await until(() => redis.get('a'), PATIENCE);
    });

    it("gets its time from ioredis's quit(), as do the writes behind it", async () => {
      const redis = subject.ioredis();
      await redis.ping();
      const calls = [redis.wait(REPLICAS, 100), redis.incr('key'), redis.quit()];
      assert.deepEqual(await promptly(Promise.all(calls)), [0, 1, 'OK']);
    });
  });
});

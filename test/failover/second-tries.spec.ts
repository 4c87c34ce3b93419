import assert from 'node:assert/strict';
import {
  failureOf,
  readyClient,
  startScriptedServer,
  unanswered,
  until,
} from '@keyrail/test-utils';
import { eachKind, EVERY_KIND, inTheViews, WITH_ONE_CONNECTION } from '../state/subjects';

const LOST = 'SOCKET_CLOSED_UNEXPECTEDLY';
const DELETE = "return redis.call('DEL', KEYS[1])";

/** Each gives what shows that it has run, and starts it. */
const WRITES = {
  DEL: (client) => client.del('a'),
  EXEC: (client) => client.multi().del('a').exec(),
  EVAL: (client) => client.eval(DELETE, { keys: ['a'] }),
};

describe('A read whose reply was lost', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    /** Lets the commands run, and cuts the connection before any reply has passed. */
    async function loseReplies(client, start) {
      await client.get('c');
      subject.proxy.stall({ direction: 'toClient', openOnly: true });
      const outcomes = Promise.allSettled(start());
      await until(async () => (await subject.server.call('EXISTS', 'a')) === 0);
      subject.proxy.cut();
      return (await outcomes).map((it: any) => it.reason?.code ?? it.value);
    }

    for (const [name, write] of Object.entries(WRITES)) {
      for (const clientSideCache of [false, true]) {
        it(`does not see a later ${name}${clientSideCache ? ', with the cache on' : ''}`, async () => {
          const client = await subject.connect({ clientSideCache });
          const start = () => [client.get('a'), client.get('b'), write(client)];
          assert.deepEqual(await loseReplies(client, start), [LOST, 'B', LOST]);
        });
      }
    }

    it('is sent again behind an earlier write', async () => {
      const client = await subject.connect();
      const start = () => [client.del('a'), client.get('a')];
      assert.deepEqual(await loseReplies(client, start), [LOST, null]);
    });

    it('does not see a later write if it reads every key', async () => {
      const client = await subject.connect();
      const start = () => [client.sendCommand(['DBSIZE']), client.del('a')];
      const [size] = await loseReplies(client, start);
      assert.ok(size === LOST || size === 3, String(size));
    });
  });

  inTheViews((subject) => {
    it('does not see a later write in the ioredis view', async () => {
      const redis = subject.ioredis();
      await redis.ping();
      subject.proxy.stall({ direction: 'toClient', openOnly: true });
      const outcomes = Promise.allSettled([redis.get('a'), redis.get('b'), redis.del('a')]);
      await until(async () => (await subject.server.call('EXISTS', 'a')) === 0);
      subject.proxy.cut();
      assert.deepEqual(
        (await outcomes).map((it) => it.status),
        ['rejected', 'fulfilled', 'rejected'],
      );
    });
  });
});

describe('A write that may have run', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    it("says so in its second try's error", async () => {
      const client = await subject.connect({ commandOptions: { resend: true } });
      void subject.proxy.cutAfterCommand('RENAME');
      await subject.server.call('SET', '{k}old', 'value');
      const error = await failureOf(client.rename('{k}old', '{k}new'));
      assert.deepEqual([error.message, error.mayHaveRun], ['ERR no such key', true]);
    });
  });
});

describe('A watched transaction that did not run', () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    async function failOffline() {
      const client = await subject.connect({ offlineTimeout: 300 });
      await client.watch('a');
      await subject.proxy.refuse();
      subject.proxy.cut();
      await until(() => !client.isReady);
      await unanswered(client.multi().set('a', 'stale').exec(), 'CLIENT_OFFLINE', false);
      await subject.proxy.accept();
      await until(() => client.isReady);
      return client;
    }

    it('does not commit unguarded when it is tried again', async () => {
      const client = await failOffline();
      await unanswered(client.multi().set('a', 'stale').exec(), 'WATCH', false);
      assert.deepEqual(await client.multi().get('a').exec(), ['A']);
    });

    it('does not fail the transaction behind a new WATCH', async () => {
      const client = await failOffline();
      await client.watch('a');
      assert.deepEqual(await client.multi().set('a', 'fresh').exec(), ['OK']);
    });

    it('is still guarded by its WATCH if that has lasted', async () => {
      const client = await subject.connect();
      await client.watch('a');
      const aborter = new AbortController();
      const aborted = client.withAbortSignal(aborter.signal).multi().set('a', 'stale').exec();
      aborter.abort();
      await unanswered(aborted, 'ABORT', false);
      await subject.server.call('SET', 'a', 'changed');
      await unanswered(client.multi().set('a', 'stale').exec(), 'WATCH', false);
    });
  });
});

// No real server can be made to finish loading between two commands of one write.
describe('A command that a loading server turned away', () => {
  /** The server refuses only the first command. It returns the commands that ran. */
  async function loadingOnce() {
    const ran = [];
    let isLoading = true;
    const server = await startScriptedServer((args) => {
      if (args[0] === 'PING') return;
      if (isLoading) return ((isLoading = false), '-LOADING Redis is loading\r\n');
      ran.push(args.join(' '));
      return args[0] === 'GET' ? `+after ${ran.length - 1}\r\n` : undefined;
    });
    return { ran, ...(await readyClient({ url: server.url })) };
  }

  it('does not run after a later write to its key', async () => {
    const { client, ran } = await loadingOnce();
    const [first, second] = [client.set('k', 'old'), client.set('k', 'new')];
    assert.match((await unanswered(first, 'CLIENT_OFFLINE', false)).message, /later write/);
    await Promise.all([second, client.ping()]);
    assert.deepEqual(ran, ['SET k new']);
  });

  it('runs after a later write to another key', async () => {
    const { client, ran } = await loadingOnce();
    await Promise.all([client.set('k', 'v'), client.set('other', 'v')]);
    assert.deepEqual(ran, ['SET other v', 'SET k v']);
  });

  it('has a later read of its key done again', async () => {
    const { client, ran } = await loadingOnce();
    assert.deepEqual(await Promise.all([client.set('k', 'v'), client.get('k')]), ['OK', 'after 2']);
    assert.deepEqual(ran, ['GET k', 'SET k v', 'GET k']);
  });
});

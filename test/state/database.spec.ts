import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import { failureOf, until } from '@keyrail/test-utils';
import { defineScript } from 'keyrail';
import { beginLoading, configure } from './conditions';
import {
  assertInDatabaseOrRejected,
  assertNeverRan,
  assertOwnReply,
  callIn,
  databasesWith,
  outcomeOf,
  PATIENCE,
  promptly,
} from './outcomes';
import { commands, ROUTES, TRANSACTION_ROUTES, WRITES } from './routes';
import {
  eachKind,
  inTheViews,
  NO_SELECT,
  sentinels,
  WITH_DATABASES,
  WITH_ONE_CONNECTION,
  type Subject,
} from './subjects';

/** Calls every kind of write at once, each on a key that starts with `prefix`. */
function writeEveryWay(client, prefix: string) {
  return Object.entries(WRITES).map(([name, write]) => {
    const key = `${prefix} ${name}`;
    return { key, outcome: outcomeOf(write(client, key)) };
  });
}

type Writes = ReturnType<typeof writeEveryWay>;

async function assertAllIn({ server }: Subject, writes: Writes, database: number): Promise<void> {
  for (const { key, outcome } of writes) {
    assert.ifError((await outcome).error);
    const found = await databasesWith(server, key);
    assert.deepEqual(found, [database], `"${key}" is in database ${found}, not ${database}`);
  }
}

async function assertNoneRan({ server }: Subject, writes: Writes): Promise<void> {
  for (const { key, outcome } of writes) {
    assert.ok(
      (await outcome).error,
      `"${key}" ran in database ${await databasesWith(server, key)}`,
    );
    assert.deepEqual(await databasesWith(server, key), []);
  }
}

describe('The database of a command', () => {
  eachKind([...WITH_DATABASES, 'v4 client'], [2], (subject) => {
    it('is the one selected before it, when nothing is awaited', async () => {
      const client = await subject.connect();
      const rounds = [0, 1, 2, 0].map((database, round) => {
        if (round > 0) void outcomeOf(client.select(database));
        return { database, writes: writeEveryWay(client, `round ${round}`) };
      });
      for (const { database, writes } of rounds) await assertAllIn(subject, writes, database);
    });

    for (const [title, select] of Object.entries({
      'select(undefined)': (client) => client.select(undefined),
      'select(NaN)': (client) => client.select(NaN),
      'a raw SELECT of an object': (client) => client.sendCommand(['select', {}]),
      'auth() without a password': (client) => client.auth({ password: undefined }),
      'hello() without one': (client) => client.hello(2, { auth: { username: 'alice' } }),
    })) {
      it(`is none behind ${title}, which cannot be sent`, async () => {
        const client = await subject.connect();
        const change = failureOf(select(client));
        await assertNoneRan(subject, writeEveryWay(client, 'behind'));
        assert.equal((await change).code, 'INVALID_ARGUMENT');
        await assertAllIn(subject, writeEveryWay(client, 'later'), 0);
      });
    }

    it('is none behind a raw SELECT in a pipeline that cannot be sent', async () => {
      const client = await subject.connect();
      const batch = client.multi().addCommand(['SELECT', undefined]).set('key', 'value');
      await failureOf(batch.execAsPipeline());
      assert.deepEqual(await databasesWith(subject.server, 'key'), []);
    });

    it('is the one selected before it, while the client is still connecting', async () => {
      const client = subject.create();
      void outcomeOf(client.connect());
      const before = writeEveryWay(client, 'before');
      void outcomeOf(client.select(1));
      const after = writeEveryWay(client, 'after');
      await assertAllIn(subject, before, 0);
      await assertAllIn(subject, after, 1);
    });

    it('is not that of a later asap select', async () => {
      const client = await subject.connect();
      const write = outcomeOf(client.incr('key'));
      await promptly(client.asap().select(1));
      await assertInDatabaseOrRejected(subject.server, write, 'key', 0);
    });

    it('is not that of a later select, for a blocking command', async () => {
      const client = await subject.connect();
      for (const db of [0, 1]) await callIn(subject.server, db, 'RPUSH', 'list', `from ${db}`);
      const popped = outcomeOf(client.blPop('list', 1));
      await promptly(client.select(1));
      await assertOwnReply(popped, { key: 'list', element: 'from 0' });
    });

    it('is not that of a later select, for a script that the server has yet to load', async () => {
      const touch = defineScript({
        SCRIPT: "return redis.call('INCR', KEYS[1])",
        NUMBER_OF_KEYS: 1,
        transformArguments: (key: string) => [key],
      });
      const client = await subject.connect({ scripts: { touch } });
      await subject.server.call('SCRIPT', 'FLUSH');
      const write = outcomeOf(client.touch('key'));
      await promptly(client.select(1));
      await assertInDatabaseOrRejected(subject.server, write, 'key', 0);
    });

    it('is not that of a later select, for a read that is sent again', async () => {
      const client = await subject.connect();
      await callIn(subject.server, 1, 'SET', 'a', 'from 1');
      void subject.proxy.cutAfterCommand('GET');
      const read = outcomeOf(client.get('a'));
      await promptly(client.select(1));
      await assertOwnReply(read, 'A');
    });

    it('is the selected one when the reply to SELECT was lost', async () => {
      const client = await subject.connect();
      void subject.proxy.cutAfterCommand('SELECT');
      const selected = outcomeOf(client.select(1));
      await assertAllIn(subject, writeEveryWay(client, 'behind'), 1);
      assert.deepEqual(await selected, { reply: 'OK' });
    });
  });

  describe('while the server is loading', () => {
    eachKind(WITH_DATABASES, [2], (subject) => {
      for (const name of ['a command', 'a transaction', 'a pipeline']) {
        it(`is not that of a later select, for ${name}`, async () => {
          const client = await subject.connect();
          const loading = await beginLoading(subject.server);
          const before = outcomeOf(WRITES[name](client, 'before'));
          const selected = outcomeOf(client.select(1));
          const after = outcomeOf(WRITES[name](client, 'after'));
          await loading.finishAfterRefusing('incr');
          await assertInDatabaseOrRejected(subject.server, before, 'before', 0);
          await assertInDatabaseOrRejected(subject.server, after, 'after', 1);
          assert.deepEqual(await selected, { reply: 'OK' });
        });
      }
    });

    eachKind(['client'], [2, 3], (subject) => {
      it('is not that of a later RESET', async () => {
        const client = await subject.connect({ database: 1 });
        const loading = await beginLoading(subject.server);
        const write = outcomeOf(client.incr('key'));
        void outcomeOf(client.reset());
        await loading.finishAfterRefusing('incr');
        await assertInDatabaseOrRejected(subject.server, write, 'key', 1);
      });

      it('is not that of a later select in the same pipeline', async () => {
        const client = await subject.connect();
        const loading = await beginLoading(subject.server);
        const batch = outcomeOf(client.pipeline().incr('before').select(1).incr('after').exec());
        await loading.finishAfterRefusing('incr');
        await batch;
        assert.ok(!(await databasesWith(subject.server, 'before')).includes(1), 'It is in 1');
        assert.ok(!(await databasesWith(subject.server, 'after')).includes(0), 'It is in 0');
      });
    });
  });

  describe('behind a select that fails', () => {
    eachKind(WITH_DATABASES, [2], (subject) => {
      it('is none, if the server refuses it', async () => {
        const client = await subject.connect({ database: 2 });
        const refused = failureOf(client.select(99));
        const behind = writeEveryWay(client, 'behind');
        assert.match((await refused).message, /DB index/);
        const later = writeEveryWay(client, 'later');
        await assertNoneRan(subject, behind);
        for (const { outcome } of behind) await assertNeverRan(outcome);
        await assertAllIn(subject, later, 2);
      });

      it('is none, if an ACL forbids it', async () => {
        const client = await subject.connect(NO_SELECT);
        const refused = failureOf(client.select(1));
        await assertNoneRan(subject, writeEveryWay(client, 'behind'));
        assert.equal((await refused).code, 'NOPERM');
      });

      it('is none, for the rest of its pipeline', async () => {
        const client = await subject.connect();
        await failureOf(client.pipeline().select(99).incr('key').exec());
        assert.deepEqual(await databasesWith(subject.server, 'key'), []);
      });

      it('is none, if it is aborted before it is sent', async () => {
        const client = await subject.connect();
        const aborter = new AbortController();
        const aborted = failureOf(client.withAbortSignal(aborter.signal).select(1));
        const behind = writeEveryWay(client, 'behind');
        aborter.abort();
        assert.equal((await aborted).code, 'ABORT');
        await assertNoneRan(subject, behind);
        await assertAllIn(subject, writeEveryWay(client, 'later'), 0);
      });

      for (const ending of ['times out', 'is aborted']) {
        it(`is the old one again, once a select that the server ran ${ending}`, async () => {
          const client = await subject.connect({ database: 2 });
          const aborter = new AbortController();
          const options = ending === 'times out' ? { timeout: 100 } : { signal: aborter.signal };
          subject.proxy.stall({ direction: 'toClient', openOnly: true });
          const failed = failureOf(client.withCommandOptions(options).select(1));
          const behind = writeEveryWay(client, 'behind');
          if (options.signal) await until(() => subject.timesSent('SELECT') > 1);
          aborter.abort();
          await failed;
          const later = writeEveryWay(client, 'later');
          subject.proxy.resume();
          await assertAllIn(subject, later, 2);
          await assertNoneRan(subject, behind);
          await subject.reconnect(client);
          await assertAllIn(subject, writeEveryWay(client, 'reconnected'), 2);
        });
      }
    });
  });

  describe('when the `database` option has to wait for auth()', () => {
    eachKind(WITH_DATABASES, [2], (subject) => {
      beforeEach(() => configure(subject.server, 'requirepass', 'secret'));

      it('is that database, when nothing is awaited', async () => {
        const client = await subject.connect({ database: 2 });
        void outcomeOf(client.auth('secret'));
        await assertAllIn(subject, writeEveryWay(client, 'behind'), 2);
      });

      const LOGINS = {
        'does not exist': [99, (client) => client.auth('secret')],
        'is forbidden to the user': [1, (client) => client.auth(NO_SELECT)],
        'does not exist, after HELLO AUTH': [
          99,
          (client) => client.hello(subject.RESP, { AUTH: { password: 'secret' } }),
        ],
      } as const;
      for (const [title, [database, logIn]] of Object.entries(LOGINS)) {
        it(`is never 0, if that database ${title}`, async () => {
          const client = await subject.connect({ database, offlineTimeout: 100 });
          const loggedIn = outcomeOf(logIn(client));
          const behind = writeEveryWay(client, 'behind');
          await loggedIn;
          await assertNoneRan(subject, behind);
          await assertNoneRan(subject, writeEveryWay(client, 'later'));
        });
      }

      it('is that of a select which succeeds after the refusal', async () => {
        const client = await subject.connect({ database: 99, offlineTimeout: 200 });
        await outcomeOf(client.auth('secret'));
        const { error } = await outcomeOf(client.select(1));
        const writes = writeEveryWay(client, 'later');
        await (error ? assertNoneRan(subject, writes) : assertAllIn(subject, writes, 1));
      });
    });
  });

  describe('after a SELECT that the program spells itself', () => {
    eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
      for (const [name, send] of Object.entries({ ...ROUTES, ...TRANSACTION_ROUTES })) {
        it(`is the selected one on every connection, through ${name}`, async () => {
          const client = await subject.connect({ commands });
          const selected = outcomeOf(send(client, ['SELECT', '1']));
          const behind = writeEveryWay(client, 'behind');
          assert.ifError((await selected).error);
          await assertAllIn(subject, behind, 1);
          await subject.reconnect(client);
          await assertAllIn(subject, writeEveryWay(client, 'reconnected'), 1);
        });
      }

      for (const [end, database] of [['EXEC', 1] as const, ['DISCARD', 0] as const]) {
        it(`is ${database} after a bare MULTI, SELECT 1 and ${end}`, async () => {
          const client = await subject.connect();
          for (const args of [['MULTI'], ['SELECT', '1'], [end]]) await client.sendCommand(args);
          await assertAllIn(subject, writeEveryWay(client, 'later'), database);
          await subject.reconnect(client);
          await assertAllIn(subject, writeEveryWay(client, 'reconnected'), database);
        });
      }

      it('is the old one after a transaction with SELECT that a WATCH has stopped', async () => {
        const client = await subject.connect();
        await client.watch('a');
        await subject.server.call('SET', 'a', 'changed');
        assert.equal((await failureOf(client.multi().select(1).exec())).code, 'WATCH');
        await subject.reconnect(client);
        await assertAllIn(subject, writeEveryWay(client, 'later'), 0);
      });
    });

    eachKind(['pool'], [2], (subject) => {
      for (const [name, send] of Object.entries({ ...ROUTES, ...TRANSACTION_ROUTES })) {
        it(`is the same on every connection, through ${name}`, async () => {
          const pool = await subject.connect({ commands, pool: { minimum: 3 } });
          await outcomeOf(send(pool, ['SELECT', '1']));
          await Promise.all(Array.from({ length: 12 }, () => pool.incr('key')));
          assert.equal((await databasesWith(subject.server, 'key')).length, 1);
        });
      }
    });
  });

  eachKind(WITH_DATABASES, [2], (subject) => {
    it('is not one that a task has selected on its own connection', async () => {
      const client = await subject.connect({ commands });
      for (const [name, send] of Object.entries({ ...ROUTES, ...TRANSACTION_ROUTES })) {
        await client.executeIsolated((own) => send(own, ['SELECT', '1']));
        await assertAllIn(subject, writeEveryWay(client, name), 0);
      }
    });

    it('stays the same throughout a task, when the client selects another', async () => {
      const client = await subject.connect();
      await client.executeIsolated(async (own) => {
        await own.incr('key');
        await promptly(client.select(1));
        await subject.reconnect(client);
        await outcomeOf(own.incr('key'));
      });
      assert.deepEqual(await databasesWith(subject.server, 'key'), [0]);
    });
  });

  eachKind(['Sentinel client'], [2], (subject) => {
    it('is the same on a replica', async () => {
      const [, replica] = (await sentinels()).nodes;
      await callIn(subject.server, 1, 'SET', 'a', 'from 1');
      await until(() => callIn(replica, 1, 'GET', 'a'));
      const client = await subject.connect({ readFrom: 'replica' });
      await replica.call('CONFIG', 'RESETSTAT');
      const readsFromReplica = async () =>
        (await client.get('a')) && (await replica.info('commandstats')).cmdstat_get;
      await until(readsFromReplica, PATIENCE);
      const replies = await Promise.all([client.get('a'), client.select(1), client.get('a')]);
      assert.deepEqual([...replies, await client.get('a')], ['A', 'OK', 'from 1', 'from 1']);
    });
  });

  inTheViews((subject) => {
    const VIEWS = {
      ioredis() {
        const redis = subject.ioredis();
        return (name: string, ...args) => redis[name](...args);
      },
      node_redis() {
        const client = subject.legacy();
        return (name: string, ...args) => promisify(client[name]).call(client, ...args);
      },
    };
    for (const [view, open] of Object.entries(VIEWS)) {
      it(`is not that of a later select while the server is loading, for ${view}`, async () => {
        const call = open();
        await call('ping');
        const loading = await beginLoading(subject.server);
        const write = outcomeOf(call('incr', 'key'));
        void outcomeOf(call('select', 1));
        await loading.finishAfterRefusing('incr');
        await assertInDatabaseOrRejected(subject.server, write, 'key', 0);
      });

      it(`is none behind a select that the server refuses, for ${view}`, async () => {
        const call = open();
        await call('ping');
        void outcomeOf(call('select', 99));
        await assertNoneRan(subject, [{ key: 'key', outcome: outcomeOf(call('incr', 'key')) }]);
      });
    }
  });
});

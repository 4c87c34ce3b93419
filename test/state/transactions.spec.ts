import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { failureOf, until } from '@keyrail/test-utils';
import { MultiErrorReply } from 'keyrail';
import { beginLoading } from './conditions';
import { assertNeverRan, outcomeOf, PATIENCE, promptly } from './outcomes';
import { commands, ROUTES } from './routes';
import { eachKind, EVERY_KIND, inTheViews, NO_MULTI, WITH_ONE_CONNECTION } from './subjects';

const admitsRunning = (error) => error.mayHaveRun === true || error instanceof MultiErrorReply;

describe('A transaction behind a WATCH that cannot be sent', () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('does not run unguarded, and the next one runs', async () => {
      const client = await subject.connect();
      const watch = failureOf(client.watch(undefined));
      await assertNeverRan(outcomeOf(client.multi().incr('key').exec()));
      assert.equal((await watch).code, 'INVALID_ARGUMENT');
      assert.deepEqual(await client.multi().incr('key').exec(), [1]);
    });
  });
});

describe("A transaction while another caller's bare MULTI is open", () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    for (const [name, send] of Object.entries(ROUTES)) {
      it(`is not sent and commits nothing, with MULTI through ${name}`, async () => {
        const client = await subject.connect({ commands });
        await send(client, ['MULTI']);
        await client.sendCommand(['INCR', 'theirs']);
        const ours = outcomeOf(client.multi().incr('ours').exec());
        await ours;
        assert.equal(await subject.server.call('EXISTS', 'theirs', 'ours'), 0, 'It has committed');
        await assertNeverRan(ours);
        await client.sendCommand(['INCR', 'theirs']);
        assert.deepEqual(await client.sendCommand(['EXEC']), [1, 2]);
        assert.deepEqual(await client.multi().incr('ours').exec(), [1]);
      });
    }

    for (const options of [{}, { asap: true }, { isolated: true }]) {
      it(`commits nothing of theirs when nothing is awaited: ${inspect(options)}`, async () => {
        const client = await subject.connect();
        const [, , ours, discarded] = await Promise.all([
          outcomeOf(client.sendCommand(['MULTI'])),
          outcomeOf(client.sendCommand(['INCR', 'theirs'])),
          outcomeOf(client.withCommandOptions(options).multi().incr('ours').exec()),
          outcomeOf(client.sendCommand(['DISCARD'])),
        ]);
        assert.equal(await subject.server.call('GET', 'theirs'), null);
        assert.equal(await subject.server.call('GET', 'ours'), ours.error ? null : '1');
        assert.deepEqual(discarded, { reply: 'OK' });
      });
    }

    it('runs if it was called before the MULTI or after the EXEC', async () => {
      const client = await subject.connect();
      const replies = await Promise.all([
        client.multi().incr('key').exec(),
        ...[['MULTI'], ['INCR', 'key'], ['EXEC']].map((args) => client.sendCommand(args)),
        client.multi().incr('key').exec(),
      ]);
      assert.deepEqual(replies, [[1], 'OK', 'QUEUED', [2], [3]]);
    });
  });

  eachKind(['pool', 'cluster'], [2], (subject) => {
    for (const [name, send] of Object.entries(ROUTES)) {
      it(`never meets one, with MULTI through ${name}`, async () => {
        const client = await subject.connect({ commands, pool: { maximum: 1 } });
        await outcomeOf(send(client, ['MULTI']));
        assert.equal(await promptly(client.incr('key')), 1);
        assert.deepEqual(await promptly(client.multi().incr('key').exec()), [2]);
      });
    }
  });

  inTheViews((subject) => {
    it('commits nothing of theirs in ioredis', async () => {
      const redis = subject.ioredis();
      await redis.multi({ pipeline: false });
      await redis.incr('theirs');
      await outcomeOf(redis.multi().incr('ours').exec());
      assert.equal(await subject.server.call('GET', 'theirs'), null);
    });
  });
});

describe('Where an ACL forbids MULTI', () => {
  eachKind(EVERY_KIND, [2, 3], (subject) => {
    for (const isolated of [false, true]) {
      it(`no part of ${isolated ? 'an isolated' : 'a'} transaction runs, or the error says so`, async () => {
        const client = (await subject.connect(NO_MULTI)).withCommandOptions({ isolated });
        const error = await failureOf(client.multi().incr('key').incr('key').exec());
        const runs = await subject.server.call('GET', 'key');
        assert.ok(runs === null || admitsRunning(error), `The parts ran, and it says: ${error}`);
        assert.match(inspect(error), /NOPERM/);
        assert.equal(await promptly(client.get('a')), 'A');
      });
    }
  });

  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('a bare MULTI leaves no transaction behind', async () => {
      const client = await subject.connect(NO_MULTI);
      assert.equal((await failureOf(client.sendCommand(['MULTI']))).code, 'NOPERM');
      // Inside a transaction, a blocking command would hold up the shared connection.
      const popped = outcomeOf(client.blPop('list', 0));
      await promptly(client.rPush('list', 'element'));
      assert.equal((await popped).reply?.element, 'element');
      await promptly(client.auth('default', 'any'));
      assert.deepEqual(await client.multi().incr('key').exec(), [1]);
    });

    it('a refused bare MULTI makes no command reject after a reconnect', async () => {
      const client = await subject.connect(NO_MULTI);
      await failureOf(client.sendCommand(['MULTI']));
      subject.proxy.cut();
      await until(() => client.stats().reconnects > 0 && client.get('a'), PATIENCE);
    });

    it('a SELECT that ran as a part does not leave the connections at odds', async () => {
      const client = await subject.connect(NO_MULTI);
      await failureOf(client.multi().select(1).exec());
      const isolated = client.withCommandOptions({ isolated: true });
      assert.equal(await client.get('a'), await isolated.get('a'));
    });
  });
});

describe('A bare transaction', () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('runs as a whole or not at all when the server is loading', async () => {
      const client = await subject.connect();
      const loading = await beginLoading(subject.server);
      const steps = [['MULTI'], ['INCR', 'key'], ['INCR', 'key'], ['EXEC']];
      const calls = Promise.all(steps.map((args) => outcomeOf(client.sendCommand(args))));
      await loading.finishAfterRefusing('incr');
      const { error } = (await calls)[3];
      assert.equal(await subject.server.call('GET', 'key'), error ? null : '2');
    });

    it('does not take in an asap command that was called after its EXEC', async () => {
      const client = await subject.connect();
      await client.sendCommand(['MULTI']);
      const replies = await Promise.all([client.sendCommand(['EXEC']), client.asap().get('a')]);
      assert.deepEqual(replies, [[], 'A']);
    });
  });
});

describe('A bare EXEC that the server refuses', () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('ends its transaction, for the client as for the server', async () => {
      const client = await subject.connect();
      for (const args of [['MULTI'], ['INCR', 'key'], ['NO-SUCH-COMMAND'], ['EXEC']]) {
        await outcomeOf(client.sendCommand(args));
      }
      assert.deepEqual(await client.multi().incr('key').exec(), [1]);
    });
  });
});

describe('A bare DISCARD that the server refuses', () => {
  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('commits nothing, and gives a later transaction no other reply than its own', async () => {
      const rules = ['on', '>secret', '~*', '+@all', '-discard'];
      await subject.server.call('ACL', 'SETUSER', 'no-discard', ...rules);
      const client = await subject.connect({ username: 'no-discard', password: 'secret' });
      for (const args of [['MULTI'], ['INCR', 'theirs'], ['DISCARD']]) {
        await outcomeOf(client.sendCommand(args));
      }
      const { reply, error } = await outcomeOf(client.multi().get('a').exec());
      if (!error) assert.deepEqual(reply, ['A']);
      assert.equal(await subject.server.call('GET', 'theirs'), null);
    });
  });
});

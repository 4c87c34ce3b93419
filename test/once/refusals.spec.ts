import assert from 'node:assert/strict';
import {
  eachFlavor,
  failureOf,
  startServer,
  unanswered,
  type TestServer,
} from '@keyrail/test-utils';
import { behindProxy, isWrite, ledgersOf } from './support';

describe('exactlyOnce on a server that refuses', () => {
  eachFlavor(['redis-6.2', 'redis-8.8', 'valkey-9.1'], (flavor) => {
    let server: TestServer;
    before(async () => {
      server = await startServer({ flavor });
    });
    beforeEach(() => server.call('FLUSHALL'));

    const allow = (rules: string) => server.call('ACL', 'SETUSER', 'ada', ...rules.split(' '));
    async function asUser(rules: string, options = {}) {
      await allow(`reset on >secret +@all ${rules}`);
      return behindProxy(server, { username: 'ada', password: 'secret', ...options });
    }

    const states: Record<string, [enter: string, leave: string]> = {
      OOM: ['CONFIG SET maxmemory 1', 'CONFIG SET maxmemory 0'],
      NOREPLICAS: ['CONFIG SET min-replicas-to-write 1', 'CONFIG SET min-replicas-to-write 0'],
    };
    for (const [code, [enter, leave]] of Object.entries(states)) {
      // Redis 6 lets every script write without its replicas.
      if (code === 'NOREPLICAS' && flavor === 'redis-6.2') continue;
      it(`gives ${code} as the plain command does, and records nothing`, async () => {
        const { client: used } = await behindProxy(server);
        const { client: unused } = await behindProxy(server);
        const plain = used.withCommandOptions({ exactlyOnce: false });
        await used.incr('n');
        await server.call(...enter.split(' '));
        try {
          for (const call of [(it) => it.incr('n'), (it) => it.multi().del('n').incr('n').exec()]) {
            const { message } = await failureOf(call(plain));
            assert.ok(message.startsWith(code));
            for (const client of [used, unused]) await assert.rejects(call(client), { message });
          }
          const script = used.eval('return redis.call("INCR", KEYS[1])', { keys: ['n'] });
          await assert.rejects(script, { code });
          assert.equal(await used.eval('return redis.call("GET", KEYS[1])', { keys: ['n'] }), '1');
        } finally {
          await server.call(...leave.split(' '));
        }
        assert.equal(await used.incr('n'), 2);
      });
    }

    it('says that the first copy may have run when the second is refused', async () => {
      const { proxy, client } = await behindProxy(server);
      await client.incr('n');
      await server.call('CONFIG', 'SET', 'maxmemory', 1);
      void proxy.cutBeforeCommand(isWrite);
      const error = await failureOf(client.incr('n'));
      await server.call('CONFIG', 'SET', 'maxmemory', 0);
      assert.deepEqual([error.code, error.mayHaveRun], ['OOM', true]);
    });

    it('names the cause, and runs nothing, if an ACL forbids what it needs', async () => {
      for (const rules of ['~n', '~* -@scripting', '~* -hset', '~* -hget', '~* -pexpire']) {
        const { client } = await asUser(rules);
        const [error, read] = await Promise.all([
          unanswered(client.incr('n'), 'EXACTLY_ONCE', false),
          client.get('n'),
        ]);
        assert.match(
          error.message,
          /needs EVAL.*keyrail:once:.*The server said: .*(NOPERM|ACL|can't)/,
        );
        assert.equal(read, null);
        assert.deepEqual(await ledgersOf(server), []);
      }
    });

    it('names the cause if the ACL changes later', async () => {
      const { client } = await asUser('~*');
      await client.incr('n');
      await allow('-evalsha');
      await unanswered(client.incr('n'), 'EXACTLY_ONCE', false);
    });

    it('does not run a write twice that an ACL has kept it from recording', async () => {
      const { proxy, client } = await asUser('~*');
      await client.incr('n');
      await allow('-hset');
      void proxy.cutAfterCommand(isWrite);
      await unanswered(client.incr('n'), 'EXACTLY_ONCE', true);
      assert.equal(await server.call('GET', 'n'), '2');
    });

    it("works within an ACL for the keyPrefix, and gives that ACL's errors as they are", async () => {
      const { proxy, client } = await asUser('~app:* -decr', { keyPrefix: 'app:' });
      const plain = client.withCommandOptions({ exactlyOnce: false });
      void proxy.cutAfterCommand(isWrite);
      assert.equal(await client.incr('n'), 1);
      for (const call of [
        (it) => it.decr('n'),
        (it) => it.sendCommand(['INCR', 'other']),
        (it) => it.multi().incr('n').decr('n').exec(),
      ]) {
        const { message } = await failureOf(call(plain));
        await assert.rejects(call(client), { code: 'NOPERM', message });
      }
      assert.equal(await client.get('n'), '1');
    });

    it('leaves transactions uncovered for a user who may not look commands up', async () => {
      const { proxy, client } = await asUser('~* -command');
      assert.deepEqual(await client.multi().incr('n').exec(), [1]);
      void proxy.cutAfterCommand('EXEC');
      await unanswered(client.multi().incr('n').exec(), 'SOCKET_CLOSED_UNEXPECTEDLY', true);
    });
  });

  it('gives READONLY on a replica', async () => {
    const server = await startServer();
    const { client } = await behindProxy(server, { offlineTimeout: 200 });
    await client.incr('n');
    await server.call('REPLICAOF', server.host, (await startServer()).port);
    await assert.rejects(client.incr('n'), { code: 'READONLY' });
    const { client: unused } = await behindProxy(server, { offlineTimeout: 200 });
    await assert.rejects(unused.incr('n'), { code: 'READONLY' });
  });
});

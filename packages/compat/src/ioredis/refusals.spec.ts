// A server that answers, and yet takes no command or no password.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cleanUp, runProgram, startServer, until, Witness } from '@keyrail/test-utils';
import { agree, failure, next, ours, record, recordWarnings, sideOf } from './testing/compare';

const dropIn = sideOf(require(join(__dirname, '../../../drop-ins/ioredis')));

async function busyServer(password?: string) {
  const server = await startServer({ password, args: ['--busy-reply-threshold', '1'] });
  const hog = new Witness(server);
  cleanUp(() => hog.close());
  await server.call('PING');
  hog.call('EVAL', 'while true do end', 0).catch(() => {});
  await until(() =>
    server
      .call('PING')
      .then(Boolean, String)
      .then((it) => /BUSY/.test(`${it}`)),
  );
  return server;
}

describe('keyrail/ioredis on a server that refuses', () => {
  for (const password of [undefined, 'secret']) {
    it(`is not ready while a script keeps it busy, ${password ? 'with' : 'without'} a password`, async () => {
      const server = await busyServer(password);
      const redis = ours.connect(server.url, {
        retryStrategy: () => 5,
        maxRetriesPerRequest: null,
      });
      const log = record(redis);
      const reply = redis.incr('n');
      await next(redis, 'reconnecting');
      assert.deepEqual(log, ['connecting', 'connect', 'error BUSY', 'close', 'reconnecting 5']);
      await server.call('SCRIPT', 'KILL');
      assert.equal(await reply, 1);
    });
  }

  it('rejects what waits for a busy server, as the drop-in', async () => {
    const { url } = await busyServer();
    const [error] = await agree(async (side) => {
      const redis = side.connect(url);
      const log = record(redis, 'connect ready close');
      const [error] = await Promise.all([failure(redis.get('k')), next(redis, 'close')]);
      return [error, log];
    }, dropIn);
    assert.match(String(error), /^ReplyError: BUSY/);
  });

  it('gets SCRIPT KILL through to a busy server', async () => {
    const redis = ours.connect((await busyServer()).url, { db: 1 });
    assert.equal(await redis.script('KILL'), 'OK');
  });

  it('lets a BullMQ worker wait for a busy server, and leaves the event loop free', async () => {
    const server = await busyServer();
    const { stdout } = await runProgram(`
      import { Queue, Worker } from 'bullmq';
      import Redis from 'keyrail/ioredis';
      const connection = new Redis('${server.url}', { maxRetriesPerRequest: null });
      connection.on('error', () => {});
      const worker = new Worker('jobs', async () => {}, { connection }).on('error', () => {});
      for (let count = 0; count < 2; count++)
        await new Promise((resolve) => connection.once('reconnecting', resolve));
      const rescuer = connection.duplicate();
      await rescuer.script('KILL');
      const queue = new Queue('jobs', { connection });
      const completed = new Promise((resolve) => worker.once('completed', resolve));
      await queue.add('job', {});
      console.log((await completed).name);
      await Promise.all([worker.close(), queue.close()]);
      for (const client of [connection, rescuer]) client.disconnect();`);
    assert.equal(stdout.trim(), 'job');
  });

  it('runs the commands behind an auth() that it has no use for', async () => {
    const { url } = await startServer();
    const warnings = recordWarnings();
    for (const imitation of [ours, dropIn]) {
      const outcomes = await agree(async (side) => {
        const redis = side.connect(url);
        const signIn = () => Promise.all([failure(redis.auth('x')), redis.set('k', 'v')]);
        return [await signIn(), await signIn()];
      }, imitation);
      assert.equal(outcomes[1][1], 'OK');
    }
    assert.deepEqual(warnings, []);
  });

  it('signs in by an auth() that waits, when the password of its options has expired', async () => {
    const server = await startServer({ users: { app: 'on >old ~* +@all' } });
    const redis = ours.connect(server.url, { username: 'app', password: 'old' });
    await redis.ping();
    await server.call('ACL', 'SETUSER', 'app', 'resetpass', '>fresh');
    redis.stream.destroy();
    await next(redis, 'error');
    const replies = await Promise.all([redis.auth('app', 'fresh'), redis.acl('WHOAMI')]);
    assert.deepEqual(replies, ['OK', 'app']);
  });

  it('says that it has no room for one more client', async () => {
    const server = await startServer({ args: ['--maxclients', '1'] });
    await server.call('PING');
    const [error] = await next(ours.connect(server.url), 'error');
    assert.match(String(error), /max number of clients/);
  });
});

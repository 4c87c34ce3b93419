import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { once } from 'node:events';
import {
  ALL_FLAVORS,
  cleanUp,
  eachFlavor,
  findRediSearch,
  runProgram,
  startServer,
  startTwemproxy,
  until,
  Witness,
} from '.';

describe('startServer', () => {
  eachFlavor(ALL_FLAVORS, (flavor) => {
    it('runs with a password, users, TLS and a unix socket', async () => {
      const users = { alice: 'on >secret ~* +@all' };
      const server = await startServer({
        flavor,
        password: 'a "b',
        users,
        tls: true,
        unixSocket: true,
      });
      const info = await server.info('server');
      assert.equal(server.version, info.valkey_version ?? info.redis_version);
      assert.ok(server.version.startsWith(flavor.split('-')[1]));
      assert.deepEqual(await server.call('ACL', 'USERS'), ['alice', 'default']);

      const socket = connect(server.path).end('PING\r\n');
      assert.match(String(await once(socket, 'data')), /NOAUTH/);
    });
  });

  it('restarts on the same port with what was saved, and leaves nothing when stopped', async () => {
    const server = await startServer();
    await server.call('SET', 'saved', 1);
    await server.call('SAVE');
    await server.call('SET', 'unsaved', 1);
    await server.restart();
    assert.deepEqual(await server.call('KEYS', '*'), ['saved']);

    await server.stop();
    await assert.rejects(server.call('PING'), /ECONNREFUSED/);
    assert.equal(existsSync(server.folder), false);
  });

  it('can hand over a server that is still loading', async () => {
    const server = await startServer();
    await server.call('DEBUG', 'POPULATE', 2000);
    await server.call('SAVE');
    const args = ['--key-load-delay', 5000, '--loading-process-events-interval-bytes', 1024];
    await server.restart({ args, loading: true });
    await assert.rejects(server.call('GET', 'key'), /LOADING/);
  });

  it('is silent while frozen', async () => {
    const server = await startServer();
    server.freeze();
    const pong = server.call('PING');
    await assert.rejects(
      until(() => pong, { timeout: 50 }),
      /Waited 50 ms/,
    );
    server.thaw();
    assert.equal(await pong, 'PONG');
  });

  it("rejects with the server's words if it cannot start", async () => {
    await assert.rejects(startServer({ args: ['--no-such-option', 1] }), /no-such-option/);
  });

  it('loads RediSearch', async () => {
    const args = ['--loadmodule', await findRediSearch()];
    const server = await startServer({ flavor: 'redis-7.0', args });
    assert.equal(await server.call('FT.CREATE', 'index', 'SCHEMA', 'title', 'TEXT'), 'OK');
  });

  it('can stand behind twemproxy', async () => {
    const server = await startServer({ password: 'secret' });
    const witness = new Witness({ ...(await startTwemproxy(server)), password: 'secret' });
    cleanUp(() => witness.close());
    await witness.call('SET', 'key', 'value');
    assert.equal(await server.call('GET', 'key'), 'value');
  });

  for (const [ending, statement, outcome] of [
    ['throws', 'throw new Error()', 1],
    ['is interrupted', "process.kill(process.pid, 'SIGINT')", 'SIGINT'],
  ]) {
    it(`does not outlive a program that ${ending}`, async () => {
      const { code, signal, stdout } = await runProgram(`
        import { startServer } from '@keyrail/test-utils';
        const { host, port, folder } = await startServer();
        console.log(JSON.stringify({ host, port, folder }));
        ${statement};
      `);
      assert.equal(code ?? signal, outcome);
      const { host, port, folder } = JSON.parse(stdout);
      assert.equal(existsSync(folder), false);
      await until(() => assert.rejects(new Witness({ host, port }).call('PING')).then(() => true));
    });
  }
});

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, startCluster, startSentinels, startServer, until } from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';
import { installed, PATIENCE, type Project } from '../package/support';
import { installTools, type Tools } from './tools';
import { startWorker } from './workerd';

const STEP_COUNT = 14;
const WORKER_DATES = ['2026-12-01'];

describe('the installed package', function () {
  this.timeout(PATIENCE);
  let project: Project, tools: Tools, server: TestServer, ca: string;
  let servers: Record<string, unknown>;

  const sourceOf = (file: string) => readFileSync(join(__dirname, file), 'utf8');

  before(async () => {
    const starting = Promise.all([
      startServer(),
      startServer({ tls: true }),
      startCluster(),
      startSentinels({ sentinels: 1, replicas: 0 }),
    ]);
    [{ project }, tools] = await Promise.all([installed(), installTools(), starting]);
    const [plain, secure, cluster, sentinels] = await starting;
    server = plain;
    ca = secure.tls!.ca;
    servers = {
      url: plain.url,
      tls: { url: secure.url, socket: { ca } },
      nowhere: `redis://127.0.0.1:${await freePort()}`,
      cluster: cluster.options,
      sentinel: sentinels.options,
    };
    for (const file of ['program.mjs', 'worker.mjs'])
      project.write(`runtimes/${file}`, sourceOf(file));
  });

  /** Rejects unless the program exits by itself, and with success. */
  function execute(command: string, args: string[], env = {}) {
    const quiet = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
    return promisify(execFile)(command, args, {
      cwd: project.path('runtimes'),
      env: { PATH: process.env.PATH, HOME: project.folder, ...quiet, ...env },
      timeout: 25_000,
    });
  }

  const RUNTIMES: Record<string, () => [string, ...string[]]> = {
    Node: () => [process.execPath],
    Bun: () => [tools.bun, '--no-install'],
    Deno: () => [tools.deno, 'run', '--allow-net', '--allow-read', '--no-prompt'],
  };

  for (const [name, commandLine] of Object.entries(RUNTIMES)) {
    describe(`on ${name}`, () => {
      function runSource(source: string, env = {}) {
        const [command, ...args] = commandLine();
        return execute(command, [...args, project.write('runtimes/main.mjs', source)], env);
      }

      it('runs the program, logs nothing and exits', async () => {
        const output = await runSource(`import { runSteps } from './program.mjs';
          console.log((await runSteps(${JSON.stringify(servers)})).length);`);
        assert.deepEqual({ ...output }, { stdout: `${STEP_COUNT}\n`, stderr: '' });
      });

      it('logs when asked, and lets the process end after unref()', async () => {
        const source = `import { createClient } from 'keyrail';
          const client = await createClient({ url: '${server.url}', pingInterval: 50 }).connect();
          await client.echo('logged');
          client.unref();`;
        const { stderr } = await runSource(source, { NODE_DEBUG: 'keyrail' });
        assert.match(stderr, /ECHO.*logged/);
      });
    });
  }

  for (const date of WORKER_DATES) {
    describe(`on workerd, as of ${date}`, () => {
      const start = (debug?: string) => startWorker(tools.workerd, project, { date, ca, debug });

      it('runs the program and logs nothing', async () => {
        const worker = await start();
        const tls = { url: (servers.tls as { url: string }).url };
        assert.equal((await worker.ask('steps', { ...servers, tls })).length, STEP_COUNT);
        assert.doesNotMatch(worker.output, /keyrail|INCR/i);
      });

      it('logs when asked', async () => {
        const worker = await start('keyrail');
        await worker.ask('kept', { url: server.url, command: ['ECHO', 'logged'] });
        await until(() => /ECHO.*logged/.test(worker.output));
      });

      it('answers with a client that is kept across requests, or says why it cannot', async () => {
        const worker = await start();
        const ask = (...command: string[]) => worker.ask('kept', { url: server.url, command });
        assert.equal(await ask('SET', 'kept', '1'), 'OK');
        assert.equal(await ask('GET', 'kept'), '1');
        assert.match(await ask('INCR', 'kept'), /^SOCKET_CLOSED.*on behalf of a different request/);
        assert.equal(await ask('GET', 'kept'), '1');
      });

      it('goes on connecting after the request that began it has ended', async () => {
        const worker = await start();
        assert.equal(await worker.ask('abandoned', { url: server.url }), 'left');
        assert.equal(await worker.ask('abandoned', {}), 'PONG');
      });

      it('times a command out after an earlier request has left a timeout behind', async () => {
        const worker = await start();
        const ask = (timeout: number, ...command: string[]) =>
          worker.ask('timeout', { url: server.url, timeout, command });
        assert.equal(await ask(300, 'PING'), 'PONG');
        assert.match(await ask(300, 'BLPOP', 'nothing', '0'), /^TIMEOUT/);
      });
    });
  }
});

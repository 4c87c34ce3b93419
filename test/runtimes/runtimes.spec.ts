import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, startCluster, startSentinels, startServer, until } from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';
import { transform } from 'esbuild';
import { installed, PATIENCE, ROOT, type Project } from '../package/support';
import { installTools, type Tools } from './tools';
import { startWorker } from './workerd';

const JEST = join(ROOT, 'node_modules/.bin/jest');
const STEP_COUNT = 14;
/** The oldest compatibility date that the manual names, and that of the installed workerd. */
const WORKER_DATES = ['2025-04-01', '2026-12-01'];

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

  describe('under fake timers', () => {
    const testOf = (runner: string) => `
      test('the program', async () => {
        ${runner}.useFakeTimers();
        expect(await runSteps(${JSON.stringify(servers)})).toHaveLength(${STEP_COUNT});
      }, 15_000);

      test('a client that outlives them', async () => {
        ${runner}.useFakeTimers();
        const client = await createClient({ url: '${server.url}' }).connect();
        const popped = client.blPop('faked', 0);
        const echoed = client.echo('fake');
        expect(${runner}.getTimerCount()).toBe(0);
        ${runner}.advanceTimersByTime(3_600_000);
        expect(await echoed).toBe('fake');
        ${runner}.useRealTimers();
        await client.rPush('faked', 'real');
        expect((await popped).element).toBe('real');
        await client.close();
      });`;

    for (const early of [false, true]) {
      const when = `installed ${early ? 'before' : 'after'} it is loaded`;

      it(`runs the program with Jest's, ${when}`, async () => {
        const { code } = await transform(sourceOf('program.mjs'), { format: 'cjs' });
        project.write('runtimes/program.cjs', code);
        project.write(
          'runtimes/jest.test.js',
          `const { createClient } = require('keyrail');
          const { runSteps } = require('./program.cjs');
          ${testOf('jest')}`,
        );
        const config = {
          testMatch: ['**/runtimes/jest.test.js'],
          rootDir: project.folder,
          transform: {},
          cacheDirectory: project.path('node_modules/.cache'),
          fakeTimers: { enableGlobally: early },
        };
        const args = [JEST, '--json', '--config', JSON.stringify(config)];
        const { stdout } = await execute(process.execPath, args);
        assert.equal(JSON.parse(stdout).numPassedTests, 2);
      });

      it(`runs the program with Vitest's, ${when}`, async () => {
        project.write('runtimes/setup.mjs', early ? 'vi.useFakeTimers();' : '');
        project.write(
          'runtimes/vitest.test.mjs',
          `import { createClient } from 'keyrail';
          import { runSteps } from './program.mjs';
          ${testOf('vi')}`,
        );
        const test = { globals: true, include: ['vitest.test.mjs'], setupFiles: ['./setup.mjs'] };
        project.write('runtimes/vitest.config.mjs', `export default ${JSON.stringify({ test })}`);
        const { stdout } = await execute(process.execPath, [tools.vitest, 'run']);
        assert.match(stdout, /Tests +2 passed \(2\)/);
      });
    }
  });
});

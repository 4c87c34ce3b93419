// Runs the specs, or with --installed those that install the package, and ends with the counts.
// Given paths, it runs the specs under those. With --skip-nothing, a missing server or a skipped test
// is a failure.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findUncovered, instrument } from './coverage.mjs';
import { ROOT } from './project.mjs';
import { listSuites } from './suites.mjs';

/** One more than the cores, since a suite spends much of its time waiting for servers. */
const WORKERS = Number(process.env.TEST_WORKERS) || Math.min(availableParallelism() + 1, 6);
const TIME_LIMIT = 10 * 60_000;
const MOCHA = ['node_modules/mocha/bin/mocha.js', '--exit', '--forbid-only', '-R', 'json'];

const { values: flags, positionals: paths } = parseArgs({
  options: { installed: { type: 'boolean' }, 'skip-nothing': { type: 'boolean' } },
  allowPositionals: true,
});

const reports = mkdtempSync(join(tmpdir(), 'keyrail-reports-'));
process.once('exit', () => rmSync(reports, { recursive: true, force: true }));

const total = { passed: 0, failed: 0, skipped: 0 };

async function runSuite({ name, files }, env) {
  const report = join(reports, `${name.replaceAll('/', '-')}.json`);
  const start = performance.now();
  const child = spawn(process.execPath, [...MOCHA, '-O', `output=${report}`, ...files], {
    cwd: ROOT,
    env,
    stdio: 'inherit',
    timeout: TIME_LIMIT,
  });
  const [code, signal] = await once(child, 'close');

  const {
    passes = [],
    pending = [],
    failures = [],
  } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
  if (code !== 0 && failures.length === 0) {
    failures.push({ fullTitle: name, err: { message: `mocha ended with ${signal ?? code}` } });
  }
  if (flags['skip-nothing']) {
    for (const test of pending.splice(0)) failures.push({ ...test, err: { message: 'Skipped' } });
  }
  total.passed += passes.length;
  total.failed += failures.length;
  total.skipped += pending.length;

  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(
    `${failures.length ? '✗' : '✓'} ${name}: ${passes.length} of ${passes.length + failures.length} in ${seconds} s`,
  );
  for (const { fullTitle, file, err } of failures) {
    console.log(
      `\n  ${fullTitle} (${file ?? 'no file'})\n${String(err.stack ?? err.message).replace(/^/gm, '    ')}\n`,
    );
  }
}

/** Fetches the servers once for all workers, and says what this machine lacks and how to get it. */
function fetchServers() {
  const args = ['-r', 'tsx/cjs', 'packages/test-utils/src/fetch-servers.ts'];
  return execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }).trim();
}

const queue = listSuites({ installed: flags.installed, paths });
const measuring = queue.some((suite) => suite.isMeasured) ? instrument() : undefined;

const missing = fetchServers();
if (missing && flags['skip-nothing']) {
  console.log(`Cannot test, for lack of ${missing}`);
  process.exit(1);
}

await Promise.all(
  Array.from({ length: WORKERS }, async () => {
    while (queue.length > 0) {
      const suite = queue.shift();
      await runSuite(suite, suite.isMeasured ? await measuring : process.env);
    }
  }),
);

console.log();
const uncovered = measuring && paths.length === 0 ? await findUncovered() : [];
if (uncovered.length > 0) console.log(`Too little coverage in ${uncovered.join(', ')}`);
if (total.skipped > 0)
  console.log(`${total.skipped} skipped${missing && `, for lack of ${missing}`}`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || total.passed === 0 || uncovered.length > 0 ? 1 : 0;

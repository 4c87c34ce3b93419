// Runs every spec, or those whose paths start with an argument, and ends with the counts.
// With --skip-nothing, a missing server or a skipped test is a failure.
// Mocha's own parallel mode would start the shared servers anew for each file, so this runs one
// mocha for each folder instead, two at a time.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles, ROOT } from './project.mjs';

const WORKERS = Number(process.env.TEST_WORKERS) || 2;
const TIME_LIMIT = 8 * 60_000;
const COVERED = ['client', 'cluster', 'pubsub'];

/** These read the sources with the compiler, which must not be given instrumented ones. */
const UNMEASURED = ['test/docs', 'test/package'];

const NYC = 'node_modules/nyc/bin/nyc.js';
const MOCHA = 'node_modules/mocha/bin/mocha.js';
const OUTPUT = join(ROOT, '.nyc_output');

const { values: flags, positionals: filters } = parseArgs({
  options: { 'skip-nothing': { type: 'boolean' } },
  allowPositionals: true,
});
const specs = listFiles('packages', 'test', 'soak').filter(
  (file) =>
    file.endsWith('.spec.ts') &&
    (filters.length === 0 || filters.some((start) => file.startsWith(start))),
);

const suites = new Map();
for (const spec of specs) {
  const [name] =
    /^(packages\/(client|compat)\/src\/[^/]+(?=\/)|packages\/[^/]+|test\/[^/]+(?=\/)|test|soak)/.exec(
      spec,
    );
  suites.set(name, [...(suites.get(name) ?? []), spec]);
}

const hook = JSON.stringify(join(ROOT, 'scripts/coverage-hook.cjs'));
const measuring = {
  ...process.env,
  KEYRAIL_COVERAGE: OUTPUT,
  NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${hook}`,
};
const nyc = (...args) =>
  spawnSync(process.execPath, [NYC, ...args], { cwd: ROOT, stdio: 'inherit' }).status === 0;

const total = { passed: 0, failed: 0, skipped: 0 };

async function runSuite(name, files) {
  const report = join(OUTPUT, 'reports', `${name.replaceAll('/', '-')}.json`);
  const mocha = [
    MOCHA,
    '--exit',
    '--forbid-only',
    '-R',
    'json',
    '-O',
    `output=${report}`,
    ...files,
  ];
  const env = UNMEASURED.includes(name) ? process.env : measuring;
  const start = performance.now();
  const child = spawn(process.execPath, mocha, {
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

/** Prints a package's coverage, and says whether it reaches the thresholds of .nycrc.json. */
function isCovered(name) {
  console.log(`\nCoverage of @keyrail/${name}`);
  return nyc('report', '--check-coverage', '--include', `packages/${name}/src/**`);
}

/** Fetches the servers once for all workers, and says what this machine lacks and how to get it. */
function fetchServers() {
  const args = ['-r', 'tsx/cjs', 'packages/test-utils/src/fetch-servers.ts'];
  return execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }).trim();
}

const missing = fetchServers();
if (missing && flags['skip-nothing']) {
  console.log(`Cannot test, for lack of ${missing}`);
  process.exit(1);
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(join(OUTPUT, 'reports'), { recursive: true });
const include = `packages/{${COVERED}}/src/**`;
if (!nyc('instrument', '--include', include, 'packages', join(OUTPUT, 'instrumented')))
  process.exit(1);

// The longest go first, so that no worker is left with one at the end.
const isLong = ([name]) => /^(test\/|packages\/(commands|cluster))/.test(name);
const queue = [...suites].sort((a, b) => isLong(b) - isLong(a));
await Promise.all(
  Array.from({ length: WORKERS }, async () => {
    while (queue.length > 0) await runSuite(...queue.shift());
  }),
);

const uncovered = filters.length === 0 ? COVERED.filter((name) => !isCovered(name)) : [];
if (uncovered.length > 0) console.log(`\nToo little coverage in ${uncovered.join(', ')}`);
if (missing) console.log(`\n${total.skipped} skipped, for lack of ${missing}`);
else if (total.skipped > 0) console.log(`\n${total.skipped} skipped`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || total.passed === 0 || uncovered.length > 0 ? 1 : 0;

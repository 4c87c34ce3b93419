// Measures which lines and branches the specs reach, and holds each package to .nycrc.json's shares.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readJson, ROOT } from './project.mjs';

const COVERED = ['client', 'cluster', 'pubsub', 'compat'];
const OUTPUT = join(ROOT, '.nyc_output');

const nyc = (...args) =>
  promisify(execFile)(process.execPath, ['node_modules/nyc/bin/nyc.js', ...args], { cwd: ROOT });

/** Instruments the sources, and resolves to the environment in which a process is measured. */
export async function instrument() {
  rmSync(OUTPUT, { recursive: true, force: true });
  const include = `packages/{${COVERED}}/src/**`;
  await nyc('instrument', '--include', include, 'packages', join(OUTPUT, 'instrumented'));
  const hook = JSON.stringify(join(ROOT, 'scripts/coverage-hook.cjs'));
  return {
    ...process.env,
    KEYRAIL_COVERAGE: OUTPUT,
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${hook}`,
  };
}

/** Prints each package's coverage, and resolves to the names of those that have too little. */
export async function findUncovered() {
  // One report for all, since merging the processes' counts takes seconds.
  await nyc('report', '--reporter', 'json-summary', '--report-dir', join(OUTPUT, 'summary'));
  const files = Object.entries(readJson('.nyc_output/summary/coverage-summary.json'));
  const wanted = readJson('.nycrc.json');

  return COVERED.filter((name) => {
    const own = files.filter(([file]) => file.startsWith(join(ROOT, 'packages', name, 'src')));
    const sum = (kind, count) => own.reduce((total, [, file]) => total + file[kind][count], 0);
    const [lines, branches] = ['lines', 'branches'].map(
      (kind) => (100 * sum(kind, 'covered')) / sum(kind, 'total'),
    );
    console.log(
      `@keyrail/${name}: ${lines.toFixed(2)} % of lines, ${branches.toFixed(2)} % of branches`,
    );
    return !(lines >= wanted.lines && branches >= wanted.branches);
  });
}

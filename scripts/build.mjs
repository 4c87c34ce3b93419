// Builds dist/, which is all that the package `keyrail` ships.
// With --if-changed it does nothing when dist/ was built from these very sources.
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { fingerprint } from './build/fingerprint.mjs';
import { ROOT, write } from './project.mjs';

const DIST = join(ROOT, 'dist');
const STAMP = join(ROOT, '.cache', 'built-from');

const sources = fingerprint();
const isCurrent = existsSync(DIST) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources;
if (isCurrent && process.argv.includes('--if-changed')) process.exit();

// Not on standard output, which `npm pack` uses for its result.
console.error('Building dist/…');
mkdirSync(join(ROOT, '.cache'), { recursive: true });
const scratch = mkdtempSync(join(ROOT, '.cache', 'build-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
const dist = join(scratch, 'dist');

async function buildJavaScript() {
  const { buildForNode } = await import('./build/node.mjs');
  const { buildForBundlers } = await import('./build/bundlers.mjs');
  await Promise.all([buildForNode(dist), buildForBundlers(dist)]);
}

// The types take as long as all the rest, so they get a thread of their own.
const types = new Worker(new URL('./build/types.mjs', import.meta.url), {
  workerData: { dist, scratch },
});
await Promise.all([once(types, 'exit'), buildJavaScript()]);

// Only a whole build takes the place of the last one.
rmSync(DIST, { recursive: true, force: true });
renameSync(dist, DIST);
write(STAMP, sources);

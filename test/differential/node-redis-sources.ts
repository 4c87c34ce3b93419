// The drop-ins for `@redis/client`, put together as they are shipped, but running on Keyrail's sources.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../scripts/build/drop-ins.mjs';
import { ROOT } from '../../scripts/project.mjs';

const paths = new Map<number, string>();

/** The entry file of the drop-in for this major version of node-redis. */
export function dropInPath(major: number) {
  if (!paths.has(major)) {
    // Inside the project, where `keyrail` stands for the sources.
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    const folder = mkdtempSync(join(ROOT, '.cache', 'drop-in-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    assemble(`redis-client${major === 4 ? 1 : major}`, folder);
    paths.set(major, join(folder, 'dist', 'index.js'));
  }
  return paths.get(major)!;
}

// The drop-ins for node-redis, put together as they are shipped, but running on Keyrail's sources.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../scripts/build/drop-ins.mjs';
import { ROOT } from '../../scripts/project.mjs';

const NAMES = { 3: 'redis3', 4: 'redis-client1', 5: 'redis-client5', 6: 'redis-client6' };
const paths = new Map<number, string>();

/** The entry file of the drop-in for this major version. */
export function sourcePath(major: number) {
  if (!paths.has(major)) {
    // Inside the project and outside node_modules, where `keyrail` stands for the sources.
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    const folder = mkdtempSync(join(ROOT, '.cache', 'drop-in-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    assemble(NAMES[major], folder);
    // It stands for both `redis` and the `@redis/client` inside that.
    mkdirSync(join(folder, 'node_modules/@redis'), { recursive: true });
    symlinkSync(folder, join(folder, 'node_modules/@redis/client'));
    paths.set(major, require.resolve(folder));
  }
  return paths.get(major)!;
}

import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PROJECT_ROOT } from './processes';

export const CACHE = join(PROJECT_ROOT, '.cache');

/**
 * Resolves to `target`, a folder of the cache. If it is missing, `fill` makes it as `root`, and may
 * keep whatever else it needs in `work`.
 *
 * Each process works in a folder of its own and publishes the result with one rename, so none ever
 * sees half a result and there is no lock to go stale.
 */
export async function cachedFolder(
  target: string,
  fill: (root: string, work: string) => Promise<void>,
): Promise<string> {
  if (existsSync(target)) return target;
  await mkdir(dirname(target), { recursive: true });
  const work = await mkdtemp(join(dirname(target), 'fetching-'));
  try {
    const root = join(work, 'root');
    await fill(root, work);
    await rename(root, target);
  } catch (error) {
    if (!existsSync(target)) throw error;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
  return target;
}

// Unpacks Debian packages into the project's cache, without root and without installing them.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CACHE, cachedFolder } from './cache';

const run = promisify(execFile);

/** `packages` come with all that they depend on, down to the C library; `bare` ones with nothing. */
const BUNDLES = {
  bookworm: {
    suite: 'bookworm',
    packages: ['redis-tools', 'nutcracker'],
    bare: ['redis-redisearch'],
  },
  trixie: { suite: 'trixie', packages: ['redis-tools', 'valkey-tools'], bare: [] },
  network: { suite: 'trixie', packages: ['iproute2', 'nftables'], bare: [] },
};

/** Packages that share a folder of the cache. */
export type Bundle = keyof typeof BUNDLES;

/** A program and the arguments that have to precede the caller's own. */
export interface Executable {
  command: string;
  args: string[];
}

const unpacked = new Map<Bundle, Promise<string>>();

/** The folder that holds the files of a bundle's packages, which are fetched on first need. */
export function unpack(bundle: Bundle): Promise<string> {
  if (!unpacked.has(bundle)) unpacked.set(bundle, fetchIfMissing(bundle));
  return unpacked.get(bundle)!;
}

/** Runs a bundle's program under `name`, with the bundle's own loader and libraries. */
export async function debianExecutable(
  bundle: Bundle,
  path: string,
  name: string,
): Promise<Executable> {
  const root = await unpack(bundle);
  const libraries = ['lib', 'usr/lib']
    .flatMap((folder) => entries(join(root, folder), /-linux-gnu/))
    .sort();
  const [loader] = libraries.flatMap((folder) => entries(folder, /^ld-linux/));
  const args = ['--library-path', libraries.join(':'), '--argv0', name, join(root, path)];
  return { command: loader, args };
}

function entries(folder: string, pattern: RegExp): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

function fetchIfMissing(bundle: Bundle): Promise<string> {
  return cachedFolder(join(CACHE, bundle), async (root, work) => {
    for (const file of await download(bundle, work)) await run('dpkg', ['-x', file, root]);
  });
}

async function download(bundle: Bundle, work: string): Promise<string[]> {
  const { suite, packages, bare } = BUNDLES[bundle];
  const archives = join(work, 'archives');
  for (const folder of ['archives/partial', 'lists/partial', 'empty']) {
    await mkdir(join(work, folder), { recursive: true });
  }
  await writeFile(join(work, 'status'), '');
  await writeFile(join(work, 'sources.list'), `deb ${await mirror()} ${suite} main\n`);

  const settings = [
    `Dir::Etc::sourcelist=${work}/sources.list`,
    `Dir::Etc::sourceparts=${work}/empty`,
    `Dir::State::lists=${work}/lists`,
    `Dir::State::status=${work}/status`,
    `Dir::Cache=${work}`,
    `Dir::Cache::archives=${archives}`,
    'Debug::NoLocking=true',
    'Acquire::Languages=none',
  ].flatMap((setting) => ['-o', setting]);
  const apt = (...args: string[]): Promise<unknown> =>
    run('apt-get', [...settings, '-qq', ...args], { cwd: archives });

  await apt('update');
  await apt('install', '--download-only', '--no-install-recommends', '-t', suite, ...packages);
  if (bare.length > 0) await apt('download', ...bare);
  const files = await readdir(archives);
  return files.filter((file) => file.endsWith('.deb')).map((file) => join(archives, file));
}

/** The Debian mirror that this machine's own apt uses. */
async function mirror(): Promise<string> {
  const format = ['--no-release-info', '--format', '$(RELEASE) $(COMPONENT) $(REPO_URI)'];
  const { stdout } = await run('apt-get', ['indextargets', ...format]);
  const releases = /^(?:bullseye|bookworm|trixie|forky|sid|\w*stable|testing) main (\S+)$/gm;
  const uris = Array.from(stdout.matchAll(releases), (match) => match[1]);
  const uri = uris.find((candidate) => /\/debian\/?$/.test(candidate)) ?? uris[0];
  if (!uri) throw new Error('apt is not set up with a Debian mirror');
  return uri;
}

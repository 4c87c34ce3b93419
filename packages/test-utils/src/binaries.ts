// Finds programs: by an environment variable, then on the PATH, then in the project's cache.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { canInstallFromConda, installFromConda } from './conda';
import { debianExecutable, unpack } from './debian';
import type { Bundle, Executable } from './debian';

/** The servers that Debian has. Every run has them. */
export const FLAVORS = ['redis-7.0', 'redis-8.0', 'valkey-8.1'] as const;

/** The newest Redis and the newest Valkey. They come from conda-forge: see `isAvailable`. */
export const NEWEST_FLAVORS = ['redis-8.8', 'valkey-9.1'] as const;

export const ALL_FLAVORS = ['redis-6.2', ...FLAVORS, ...NEWEST_FLAVORS] as const;
export type Flavor = (typeof ALL_FLAVORS)[number];

interface Program {
  name: string;
  variable: string;
  /** What `--version` has to print for the one on the PATH to do. */
  version: RegExp;
  /** For a program that does not know `--version`. */
  versionFlag?: string;
  /** Debian's package with Homebrew's formula as a hint, or conda-forge's package. */
  source: { bundle: Bundle; path: string; formula?: string } | { conda: string };
}

// Debian ships the server and the RDB checker as one binary, which looks at the name it runs under.
const PROGRAMS = {
  'redis-7.0': {
    name: 'redis-server',
    variable: 'KEYRAIL_REDIS_7_0',
    version: /^Redis server v=7\.0\./,
    source: { bundle: 'bookworm', path: 'usr/bin/redis-check-rdb', formula: 'redis' },
  },
  'redis-8.0': {
    name: 'redis-server',
    variable: 'KEYRAIL_REDIS_8_0',
    version: /^Redis server v=8\.0\./,
    source: { bundle: 'trixie', path: 'usr/bin/redis-check-rdb', formula: 'redis' },
  },
  'valkey-8.1': {
    name: 'valkey-server',
    variable: 'KEYRAIL_VALKEY_8_1',
    version: /v=8\.1\./,
    source: { bundle: 'trixie', path: 'usr/bin/valkey-check-rdb', formula: 'valkey' },
  },
  'redis-6.2': {
    name: 'redis-server',
    variable: 'KEYRAIL_REDIS_6_2',
    version: /^Redis server v=6\.2\./,
    source: { conda: 'redis-server=6.2' },
  },
  'redis-8.8': {
    name: 'redis-server',
    variable: 'KEYRAIL_REDIS_8_8',
    version: /^Redis server v=8\.8\./,
    source: { conda: 'redis-server=8.8' },
  },
  'valkey-9.1': {
    name: 'valkey-server',
    variable: 'KEYRAIL_VALKEY_9_1',
    version: /v=9\.1\./,
    source: { conda: 'valkey-server=9.1' },
  },
  twemproxy: {
    name: 'nutcracker',
    variable: 'KEYRAIL_TWEMPROXY',
    version: /nutcracker-0\.5/,
    source: { bundle: 'bookworm', path: 'usr/sbin/nutcracker', formula: 'nutcracker' },
  },
  'redis-benchmark': {
    name: 'redis-benchmark',
    variable: 'KEYRAIL_REDIS_BENCHMARK',
    version: /benchmark/,
    source: { bundle: 'trixie', path: 'usr/bin/redis-benchmark', formula: 'redis' },
  },
  ip: {
    name: 'ip',
    variable: 'KEYRAIL_IP',
    version: /iproute2/,
    versionFlag: '-V',
    source: { bundle: 'network', path: 'usr/bin/ip' },
  },
  tc: {
    name: 'tc',
    variable: 'KEYRAIL_TC',
    version: /iproute2/,
    versionFlag: '-V',
    source: { bundle: 'network', path: 'usr/sbin/tc' },
  },
  nft: {
    name: 'nft',
    variable: 'KEYRAIL_NFT',
    version: /nftables/,
    source: { bundle: 'network', path: 'usr/sbin/nft' },
  },
} satisfies Record<string, Program>;

type ProgramName = keyof typeof PROGRAMS;

const found = new Map<ProgramName, Promise<Executable>>();

/** How to run a server, twemproxy, redis-benchmark or a network tool: `spawn(command, [...args, ...yours])`. */
export function findExecutable(program: ProgramName): Promise<Executable> {
  if (!Object.hasOwn(PROGRAMS, program)) {
    throw new TypeError(`Unknown program ${program}: use ${Object.keys(PROGRAMS).join(', ')}`);
  }
  if (!found.has(program)) found.set(program, locate(program));
  return found.get(program)!;
}

/** False for a flavor from conda-forge that is not here, on a machine with no tool to fetch it. */
export function isAvailable(flavor: Flavor): boolean {
  const { name, variable, version, source }: Program = PROGRAMS[flavor];
  if (!('conda' in source) || process.env[variable]) return true;
  return canInstallFromConda(flavor) || version.test(versionOf(name));
}

/** Fetches every available server. If one fails, the tests that need it say so, and the others run. */
export async function fetchServers(): Promise<void> {
  await Promise.allSettled(ALL_FLAVORS.filter(isAvailable).map(findExecutable));
}

/** The newest Redis, for clusters and Sentinel sets. Undefined where it cannot be had. */
export function newestRedis(): Promise<Flavor | undefined> {
  const [flavor] = NEWEST_FLAVORS;
  return findExecutable(flavor).then(
    () => flavor,
    () => undefined,
  );
}

/** Redis 8.0 or, where that cannot be had, whichever server is installed. */
export async function findAnyServer(): Promise<Executable> {
  try {
    return await findExecutable('redis-8.0');
  } catch (error) {
    for (const command of ['redis-server', 'valkey-server']) {
      if (versionOf(command)) return { command, args: [] };
    }
    throw error;
  }
}

/** The path of RediSearch 1.2, for `--loadmodule` on Redis 7.0. */
export async function findRediSearch(): Promise<string> {
  const named = process.env.KEYRAIL_REDISEARCH;
  return named || join(await unpack('bookworm'), 'usr/lib/redis/modules/redisearch.so');
}

async function locate(program: ProgramName): Promise<Executable> {
  const { name, variable, version, versionFlag, source }: Program = PROGRAMS[program];
  const named = process.env[variable];
  if (named) return { command: named, args: [] };
  if (version.test(versionOf(name, versionFlag))) return { command: name, args: [] };
  try {
    if ('bundle' in source) return await debianExecutable(source.bundle, source.path, name);
    return { command: join(await installFromConda(program, source.conda), name), args: [] };
  } catch (cause) {
    throw new Error(`Cannot find or fetch ${program}. ${advice(PROGRAMS[program])}`, { cause });
  }
}

function advice({ name, variable, source }: Program): string {
  if ('conda' in source) return `Install micromamba, or set ${variable} to the path of its ${name}`;
  if (!source.formula) return `Set ${variable} to the path of ${name}`;
  const install =
    process.platform === 'darwin'
      ? `brew install ${source.formula}`
      : `sudo apt-get install ${name}`;
  return `Run: ${install} && export ${variable}=$(command -v ${name})`;
}

/** Empty if there is no such program. */
function versionOf(command: string, flag = '--version'): string {
  const { status, stdout, stderr } = spawnSync(command, [flag], { encoding: 'utf8' });
  return status === 0 ? stdout + stderr : '';
}

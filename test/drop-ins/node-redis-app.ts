import { createRequire } from 'node:module';
import { join } from 'node:path';
import { sourcePath } from './node-redis-sources';
import { installApplication, ROOT, type Project } from './support';

let installing: Promise<Project> | undefined;

let isInstalled = true;

/** Inside the calling suite, nothing is installed and the drop-ins run on the sources. */
export function useSources() {
  before(() => (isInstalled = false));
  after(() => (isInstalled = true));
}

/** The application whose libraries ask for four versions of node-redis, installed once a run. */
export function application() {
  if (!isInstalled) return undefined as never;
  return (installing ??= installApplication(join(__dirname, 'node-redis-app'), {
    'redis@6': 'redis6',
    'redis@4': 'redis4',
    'redis@3': 'redis3',
    '@redis/client@5': 'redis-client5',
    '@redis/client@1': 'redis-client1',
  }));
}

const resolveFrom = (folder: string, library: string, name: string) =>
  createRequire(join(folder, 'node_modules', library, 'package.json')).resolve(name);

/** Where each version is for the library that asks for it. */
const installedPath = ({ folder }: Project, major: number) =>
  ({
    3: () => resolveFrom(folder, 'bee-queue', 'redis'),
    4: () => resolveFrom(folder, 'redis-om', 'redis'),
    5: () => resolveFrom(folder, '@keyv/redis', '@redis/client'),
    6: () => resolveFrom(folder, '..', 'redis'),
  })[major]!();

export const dropInPath = (project: Project, major: number) =>
  isInstalled ? installedPath(project, major) : sourcePath(major);

export const originalPath = (major: number) =>
  major === 5
    ? resolveFrom(ROOT, '@keyv/redis', '@redis/client')
    : resolveFrom(ROOT, '..', major === 6 ? 'redis' : `redis${major}`);

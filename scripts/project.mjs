// What the scripts need to know about the project's layout.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The entry points of `keyrail`, each a file in src/. */
export const ENTRIES = [
  'index',
  'core',
  'commands',
  'v4',
  'ioredis',
  'legacy',
  'opentelemetry',
  'drop-in',
];

/** For these, `require` gives the default export with the named ones on it, as the originals do. */
export const ASSIGNED_ENTRIES = ['ioredis', 'legacy'];

/** Where an entry's exports are in dist/, without the extension. */
export const exportsPath = (entry) =>
  ENTRIES.includes(entry) && !ASSIGNED_ENTRIES.includes(entry) ? entry : `lib/${entry}`;

/** The workspaces that can be packed, each after those that it imports. */
export const WORKSPACES = ['commands', 'pubsub', 'client', 'cluster', 'compat'];

export const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const { paths } = readJson('tsconfig.json').compilerOptions;

/** The source file of `@keyrail/…`, by the first of tsconfig.json's paths that fits. */
export function sourceOf(specifier) {
  for (const [pattern, [target]] of Object.entries(paths)) {
    const match = new RegExp(`^${pattern.replace('*', '(.+)')}$`).exec(specifier);
    if (match) return join(ROOT, target.replace('*', match[1]));
  }
}

/** The files below these folders, as sorted paths from the root. */
export function listFiles(...folders) {
  return folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        if (!entry.isDirectory()) return path;
        return ['node_modules', 'dist'].includes(entry.name) ? [] : listFiles(path);
      }),
    )
    .sort();
}

/** Writes a generated file or, with --check, fails the process if it would change. */
export function keepCurrent(path, text, command) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (process.argv.includes('--check')) {
    console.error(`${relative(ROOT, path)} is out of date: run ${command}`);
    process.exitCode = 1;
  } else {
    // A rename, so that a test run in another terminal never loads half a file.
    write(`${path}.${process.pid}`, text);
    renameSync(`${path}.${process.pid}`, path);
  }
}

// The runtimes and test runners of this folder's package.json, installed into .cache/ on first need.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../package/support';

const manifest = readFileSync(join(__dirname, 'package.json'));

export async function installTools() {
  const version = createHash('sha256').update(manifest).digest('hex').slice(0, 12);
  const folder = join(ROOT, '.cache', `runtimes-${version}`);
  const done = join(folder, 'installed');
  if (!existsSync(done)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), manifest);
    const flags = ['--no-audit', '--no-fund', '--no-package-lock', '--ignore-scripts'];
    await run(folder, 'npm', 'install', '--prefer-offline', ...flags);
    writeFileSync(done, '');
  }
  const modules = join(folder, 'node_modules');
  // Each maker has a package for each platform in its scope, and npm installs the one that fits.
  const binary = (scope: string, file: string) =>
    join(modules, scope, readdirSync(join(modules, scope))[0], file);
  return {
    bun: binary('@oven', 'bin/bun'),
    deno: binary('@deno', 'deno'),
    workerd: binary('@cloudflare', 'bin/workerd'),
    vitest: join(modules, 'vitest/vitest.mjs'),
  };
}

export type Tools = Awaited<ReturnType<typeof installTools>>;

// An application in a temporary folder whose package.json overrides its Redis clients with drop-ins.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ROOT, run } from '../package/support';

export { errorsOf, PATIENCE, Project, ROOT, run } from '../package/support';

const readManifest = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

let packed: Promise<Project> | undefined;

/** The tarball of a folder of packages/drop-ins, or of `'keyrail'`. All are packed once a run. */
export async function tarballOf(dropIn: string) {
  const store = await (packed ??= (async () => {
    const project = new Project();
    await run(ROOT, process.execPath, 'scripts/pack-drop-ins.mjs', project.folder);
    return project;
  })());
  const folder = dropIn === 'keyrail' ? ROOT : join(ROOT, 'packages/drop-ins', dropIn);
  const { name, version } = readManifest(folder);
  return store.path(`${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/**
 * Copies the application in `fixture` and installs it with the lines of docs/drop-ins.md.
 * `dropIns` maps each package that is replaced to a folder of packages/drop-ins, as in
 * `{ ioredis: 'ioredis' }` or `{ 'redis@4': 'redis4' }`.
 */
export async function installApplication(fixture: string, dropIns: Record<string, string>) {
  const project = new Project();
  cpSync(fixture, project.folder, { recursive: true });
  const manifest = readManifest(fixture);
  manifest.overrides ??= {};
  for (const [original, dropIn] of Object.entries({ ...dropIns, keyrail: 'keyrail' })) {
    const source = `file:${await tarballOf(dropIn)}`;
    manifest.overrides[original] = source;
    // npm refuses an override that differs from the application's own dependency.
    const [, name, major = ''] = /^(.+?)(?:@(\d+))?$/.exec(original)!;
    if (manifest.dependencies?.[name]?.startsWith(major)) manifest.dependencies[name] = source;
  }
  project.write('package.json', JSON.stringify(manifest, null, 2));
  await project.install();
  return project;
}

/** Runs publint and attw on a drop-in's tarball, and rejects with what either finds. */
export async function lintTarball(project: Project, dropIn: string, ...attwArgs: string[]) {
  const tarball = await tarballOf(dropIn);
  await project.tool('publint', 'run', tarball, '--strict');
  await project.tool('attw', tarball, '--no-definitely-typed', ...attwArgs);
}

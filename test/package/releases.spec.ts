// Each folder of releases/ has the programs that a release was tested with. They never change: if one
// fails, the package has broken it.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withEsbuild, withRollup } from './bundlers';
import { errorsOf, installed, PATIENCE, startServers, type Project } from './support';

const FOLDER = join(__dirname, 'releases');
const RELEASES = readdirSync(FOLDER).filter((name) => name !== 'SHA256SUMS');

/** For each way to run a program, the file that is run. */
const BUILDS: Record<string, (project: Project, file: string) => Promise<{ outfile: string }>> = {
  'unbundled, on the build for Node': async (_, file) => ({ outfile: file }),
  'bundled by esbuild as esm': withEsbuild,
  'bundled by esbuild as cjs': (project, file) => withEsbuild(project, file, { format: 'cjs' }),
  'bundled by esbuild as esm, with the dependencies external': (project, file) =>
    withEsbuild(project, file, { external: ['generic-pool', 'cluster-key-slot', 'yallist'] }),
  'bundled by Rollup with node-resolve alone': withRollup,
};

const RESOLUTIONS = [
  { type: 'module', moduleResolution: 'node16', module: 'node16', declaration: true },
  { type: 'commonjs', moduleResolution: 'node16', module: 'node16', declaration: true },
  { type: 'commonjs', moduleResolution: 'bundler', module: 'preserve' },
  { type: 'commonjs', moduleResolution: 'node10', module: 'commonjs', ignoreDeprecations: '6.0' },
];

describe('the programs of the releases', function () {
  this.timeout(PATIENCE);
  let project: Project, servers: string;

  before(async () => {
    [{ project }, servers] = await Promise.all([installed(), startServers()]);
    cpSync(FOLDER, project.path('releases'), { recursive: true });
  });

  it('are as they were released', () => {
    const toSum = (file: string) =>
      `${createHash('sha256')
        .update(readFileSync(join(FOLDER, file)))
        .digest('hex')}  ${file}`;
    const files = (readdirSync(FOLDER, { recursive: true }) as string[])
      .filter((file) => file !== 'SHA256SUMS' && statSync(join(FOLDER, file)).isFile())
      .sort();
    const sums = readFileSync(join(FOLDER, 'SHA256SUMS'), 'utf8').trim().split('\n');
    assert.deepEqual(files.map(toSum), sums);
  });

  for (const release of RELEASES) {
    for (const [how, build] of Object.entries(BUILDS)) {
      it(`run every part of ${release}, ${how}`, async () => {
        const { outfile } = await build(
          project,
          project.path('releases', release, 'everything.mjs'),
        );
        assert.equal(await project.node(outfile, servers), 'done');
      });
    }
  }

  for (const { type, ...options } of RESOLUTIONS) {
    it(`compile as ${type} under moduleResolution ${options.moduleResolution}`, () => {
      project.write('releases/package.json', JSON.stringify({ type }));
      const files = RELEASES.flatMap((release) => {
        const folder = project.path('releases', release, 'types');
        return readdirSync(folder).map((file) => join(folder, file));
      });
      const program = project.compile(files, options);
      assert.deepEqual(
        errorsOf(program, (file) => files.includes(file)),
        [],
      );
    });
  }
});

import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { startServer } from '@keyrail/test-utils';
import ts from 'typescript';
import { errorsOf, installApplication, lintTarball, PATIENCE, ROOT, type Project } from './support';

const ORIGINAL = join(ROOT, 'node_modules/ioredis5');

describe('an application whose ioredis is overridden', function () {
  this.timeout(PATIENCE);
  let project: Project;
  let url: string;

  /** What the program prints. It has to end by itself, and to give no warning. */
  async function outputOf(program: string, ...args: string[]) {
    const strict =
      'data:text/javascript,process.on("warning", (it) => { if (it.name === "KeyrailWarning") throw it; })';
    return JSON.parse(await project.node('--import', strict, program, url, ...args));
  }

  before(async () => {
    ({ url } = await startServer());
    project = await installApplication(join(__dirname, 'ioredis-application'), {
      ioredis: 'ioredis',
    });
    // In this folder, `ioredis` is the original.
    const fromOriginal = createRequire(join(ORIGINAL, 'package.json'));
    cpSync(ORIGINAL, project.path('original/node_modules/ioredis'), { recursive: true });
    for (const name of Object.keys(fromOriginal('./package.json').dependencies)) {
      const folder = dirname(fromOriginal.resolve(`${name}/package.json`));
      project.link(`original/node_modules/${name}`, folder);
    }
  });

  it('has the drop-in, and no other ioredis', () => {
    const { packages } = JSON.parse(project.read('package-lock.json'));
    const copies = Object.keys(packages).filter((path) => path.endsWith('node_modules/ioredis'));
    assert.deepEqual(
      copies.map((path) => packages[path].name),
      ['@keyrail/ioredis'],
    );
  });

  for (const [title, program, expected] of [
    ['BullMQ 6', ['bullmq.mjs', 'bullmq'], [42, 6, 'no good']],
    ['BullMQ 5', ['bullmq.mjs', 'bullmq5'], [42, 6, 'no good']],
    ['Bull', ['bull.mjs'], [2, 4, 2]],
    ['NestJS microservices', ['nest.mjs'], [6, 'hello']],
    ['the Socket.IO adapter', ['socket-io.mjs'], [['visitor'], 'hello']],
    [
      'ioredis-mock',
      ['mock.mjs'],
      [
        [
          [null, 'hello'],
          [null, 2],
        ],
        { name: 'Ada' },
        'mocked',
      ],
    ],
  ] as const) {
    it(`runs ${title}`, async () => {
      assert.deepEqual(await outputOf(program[0], ...program.slice(1)), expected);
    });
  }

  it("gives the original's spans, and publishes on its diagnostics channels", async () => {
    project.write('original/telemetry.cjs', project.read('telemetry.cjs'));
    const expected = await outputOf('original/telemetry.cjs');
    const actual = await outputOf('telemetry.cjs');
    const sorted = (spans) => spans.map((span) => JSON.stringify(span)).sort();
    assert.deepEqual(sorted(actual.spans), sorted(expected.spans));
    assert.deepEqual(actual.published, expected.published);
    assert.ok(actual.spans.length > 12 && actual.published.length > 12);
  });

  it("shows an ES module the original's names, each for one class", async () => {
    project.write('original/imports.mjs', project.read('imports.mjs'));
    assert.deepEqual(await outputOf('imports.mjs'), await outputOf('original/imports.mjs'));
  });

  it("compiles the libraries' declarations and its own, and has all the original's type names", () => {
    const built = project.path('node_modules/ioredis/built');
    const deep = readdirSync(built, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.d.ts'))
      .map((file) => join(built, file));
    const theirs = join(ORIGINAL, 'built/index.d.ts');
    const original = ts.createProgram([theirs], { noResolve: true, noLib: true, types: [] });
    const checker = original.getTypeChecker();
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(original.getSourceFile(theirs)!)!)
      .map(({ name }) => name)
      .filter((name) => name !== 'default');
    assert.ok(names.includes('DNSLookupFunction'));
    const lists = ['names.mts', 'names.cts'].map((file) =>
      project.write(file, `export type { ${names.join(', ')} } from 'ioredis';`),
    );
    const program = project.compile([project.path('declarations.mts'), ...lists, ...deep], {
      module: 'nodenext',
    });
    // A library's other declarations are none of the drop-in's business.
    const concernsIoredis = (file: string) =>
      file.includes('/node_modules/ioredis/') ||
      /['"]ioredis['"/]/.test(program.getSourceFile(file)!.text);
    assert.deepEqual(errorsOf(program, concernsIoredis), []);
  });

  it('passes publint and attw', () => lintTarball(project, 'ioredis'));
});

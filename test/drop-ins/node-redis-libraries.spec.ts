import { encode, sharedServer, startCluster, startScriptedServer } from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { application, dropInPath, originalPath } from './node-redis-app';
import { errorsOf, lintTarball, PATIENCE, ROOT, type Project } from './support';

const ALBUM = { title: 'Kind of Blue', year: 1959 };
const FROM_KEYV = [[{ name: 'Ada' }, 1], true, false];

/** What each of the application's programs prints. */
const PROGRAMS = {
  'keyv.mjs': [...FROM_KEYV, ...FROM_KEYV],
  'cache-manager.mjs': [{ loads: 1 }, { loads: 1 }, 1, ['app:a', 'app:page']],
  'redis-om.mjs': [ALBUM, {}],
  'bee-queue.cjs': [5, 1],
  'socket-io.mjs': ['hello', 2],
  'names.mjs': [
    [null, 'GET', 0, true, true],
    ['node-redis:command', 'TAG', 'TokenManager', true],
  ],
};

describe('an application whose node-redis is overridden', function () {
  this.timeout(PATIENCE);
  let project: Project, server, cluster, typeErrors: string[];

  before(async () => {
    [project, server, cluster] = await Promise.all([application(), sharedServer(), startCluster()]);
    const sources = readdirSync(project.folder).filter((file) => /\.[cm]ts$/.test(file));
    const program = project.compile(sources, { noEmit: false, lib: ['esnext'] });
    // Keyrail's own declarations are checked with its package, and other libraries' are not at stake.
    typeErrors = errorsOf(program, (file) =>
      /redis|bee-queue|^[\w-]+\.[cm]ts$/.test(relative(project.folder, file)),
    );
    program.emit();
  });

  beforeEach(() => server.call('FLUSHALL'));

  it('has no original left', () => {
    const { packages } = JSON.parse(project.read('package-lock.json'));
    const clients = Object.keys(packages).filter((path) =>
      /node_modules\/(redis|@redis\/client)$/.test(path),
    );
    const installed = new Set(
      clients.map((path) => `${packages[path].name}@${packages[path].version[0]}`),
    );
    assert.deepEqual([...installed].sort(), [
      '@keyrail/redis-client@1',
      '@keyrail/redis-client@5',
      '@keyrail/redis3@3',
      '@keyrail/redis4@4',
      '@keyrail/redis@6',
    ]);
  });

  it('compiles, with the declarations of its libraries', () => assert.deepEqual(typeErrors, []));

  for (const [file, expected] of Object.entries(PROGRAMS)) {
    it(`runs ${file}`, async () => {
      assert.deepEqual(JSON.parse(await project.node(file, server.url)), expected);
    });
  }

  it('sends redis-om’s JSON and Search commands, and reads their replies', async () => {
    const document = JSON.stringify(ALBUM);
    const replies = {
      GET: null,
      'JSON.GET': `[${document}]`,
      'FT.SEARCH': [1, 'album:1', ['year', '1959', '$', document]],
    };
    const modules = await startScriptedServer(([name]) =>
      name in replies ? encode(replies[name]) : undefined,
    );
    assert.deepEqual(JSON.parse(await project.node('redis-om-search.mjs', modules.url)), [
      ALBUM,
      [ALBUM],
    ]);
    assert.deepEqual(
      modules.commands.map((args) => args.join(' ')).filter((line) => /^(FT|JSON)\./.test(line)),
      [
        'FT.DROPINDEX album:index',
        'FT.CREATE album:index ON JSON PREFIX 1 album: SCHEMA $["title"] AS title TEXT $["year"] AS year NUMERIC SORTABLE',
        `JSON.SET album:1 $ ${document}`,
        'FT.SEARCH album:index (@year:[-inf (1960]) RETURN 1 $ SORTBY year ASC LIMIT 0 5',
        'JSON.GET album:1 $',
      ],
    );
  });

  /** The instrumentation knows node_redis only in a folder named `redis`. */
  function tracedOriginal(major: number) {
    if (major > 3) return originalPath(major);
    cpSync(dirname(originalPath(3)), project.path('original/node_modules/redis'), {
      recursive: true,
    });
    for (const name of ['denque', 'redis-commands', 'redis-errors', 'redis-parser']) {
      project.link(`original/node_modules/${name}`, join(ROOT, 'node_modules', name));
    }
    return project.path('original/node_modules/redis');
  }

  for (const major of [3, 4, 5, 6]) {
    it(`gives OpenTelemetry the spans that node-redis ${major} does`, async () => {
      const spansOf = async (path: string) =>
        JSON.parse(
          await project.node('spans.cjs', path, server.url, JSON.stringify(cluster.options)),
        );
      const expected = await spansOf(tracedOriginal(major));
      assert.ok(expected.length >= 8, `The original has ${expected.length} spans`);
      assert.deepEqual(await spansOf(dropInPath(project, major)), expected);
    });
  }

  it('has tarballs that satisfy publint and Are the Types Wrong', async () => {
    const dropIns = readdirSync(join(ROOT, 'packages/drop-ins')).filter((it) => /^redis/.test(it));
    assert.equal(dropIns.length, 7);
    for (const dropIn of dropIns) await lintTarball(project, dropIn);
  });
});

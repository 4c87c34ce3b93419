import assert from 'node:assert/strict';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { sharedServer, startServer } from '@keyrail/test-utils';
import * as modules from 'keyrail/commands';
import { assertUsable, ENTRIES, installed, PATIENCE, type Project } from './support';

describe('the package, installed from its tarball', function () {
  this.timeout(PATIENCE);
  let project: Project, tarball: string, files: string[], url: string;

  before(async () => {
    ({ project, tarball, files } = await installed());
    ({ url } = await sharedServer());
  });

  it('does SET and GET through import and require, with types', () => assertUsable(project, url));

  it('holds the build and the manual, and nothing of the tests', () => {
    const stray = files.filter(
      (file) => !/^((dist|docs|examples)\/|([A-Z]+\.md|LICENSE|package\.json)$)/.test(file),
    );
    assert.deepEqual(stray, []);
    assert.deepEqual(
      files.filter((file) => /\.spec\.|test-utils|testing\//.test(file)),
      [],
    );
  });

  it('holds all that its README links to', () => {
    const links = project.read('node_modules/keyrail/README.md').matchAll(/\]\(([^):#]+)[)#]/g);
    const targets = [...links].map(([, target]) => target);
    assert.ok(targets.includes('docs/client.md'));
    assert.deepEqual(
      targets.filter((target) => !files.some((file) => `${file}/`.startsWith(`${target}/`))),
      [],
    );
  });

  it('imports its own files, Node’s modules and exactly the dependencies that it declares', () => {
    const specifiers = files
      .filter((file) => /^dist\/.*\.m?[jt]s$/.test(file))
      .flatMap((file) => [
        ...project
          .read(`node_modules/keyrail/${file}`)
          .matchAll(/^(?!\s*\/?\*).*(?:\bfrom |\bimport[ (]|\brequire\()['"]([^'"\s]+)['"]/gm),
      ])
      .map((match) => match[1]);
    assert.ok(specifiers.includes('node:net'));
    const { dependencies, peerDependencies, peerDependenciesMeta } = JSON.parse(
      project.read('node_modules/keyrail/package.json'),
    );
    const packages = new Set(specifiers.filter((specifier) => !/^(\.|#|node:)/.test(specifier)));
    for (const peer of Object.keys(peerDependencies)) {
      assert.ok(packages.delete(peer) && peerDependenciesMeta[peer].optional, peer);
    }
    assert.deepEqual([...packages].sort(), ['cluster-key-slot', 'generic-pool', 'yallist']);
    assert.deepEqual(Object.keys(dependencies), [...packages].sort());
  });

  it('gives the very same exports to import and require', async () => {
    const output = await project.execute(
      'same.mjs',
      `
      import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      for (const entry of ${JSON.stringify(ENTRIES)}) {
        const [{ default: whole, ...named }, required] = [await import(entry), require(entry)];
        assert.equal(whole, required, entry);
        assert.ok(Object.keys(named).length > 2, entry);
        for (const name in named) assert.ok(named[name] && named[name] === required[name], name);
      }
      const Redis = require('keyrail/ioredis');
      assert.ok(Redis === Redis.Redis && Redis === Redis.default);
      for (const entry of ['keyrail/core', 'keyrail/v4']) {
        assert.equal(require(entry).ErrorReply, require('keyrail').ErrorReply);
      }
      console.log('same');`,
    );
    assert.equal(output, 'same');
  });

  it('loads no TLS, crypto, pool or command until one is used', async () => {
    const output = await project.execute(
      'loads.cjs',
      `
      const loaded = () => [...process.moduleLoadList, ...Object.keys(require.cache)]
        .map((name) => /^NativeModule (tls|crypto)$|(generic-pool(?=.index)|commands.(?!shared)[\\w-]+|ioredis|v4|(?:link-)?pool|view)(?:.index)?\\.js$/.exec(name))
        .filter(Boolean).map((match) => match[1] ?? match[2]);
      const before = loaded();
      const news = () => loaded().filter((name) => !before.includes(name));
      const client = require('keyrail').createClient();
      const atFirst = news();
      client.get('key').catch(() => console.log(JSON.stringify([atFirst, news()])));`,
    );
    assert.deepEqual(JSON.parse(output), [[], ['commands/string']]);
  });

  it('has every command module under each of the names that the source has', async () => {
    const output = await project.execute(
      'table.cjs',
      `
      const { ALL_COMMANDS } = require('./node_modules/keyrail/dist/lib/all-commands.js');
      const names = new Map(Object.entries(require('keyrail/commands')).map(([name, module]) => [module, name]));
      console.log(JSON.stringify(Object.entries(ALL_COMMANDS).map(([method, module]) => [method, names.get(module)])));`,
    );
    const names = new Map(Object.entries(modules).map(([name, module]) => [module, name]));
    assert.deepEqual(
      Object.fromEntries(JSON.parse(output)),
      Object.fromEntries(
        Object.entries(ALL_COMMANDS).map(([method, module]) => [method, names.get(module)]),
      ),
    );
  });

  it('works under Jest’s default setup, TLS included', async () => {
    const secure = await startServer({ tls: true });
    project.write(
      'keyrail.test.js',
      `
      const { createClient, defineScript, ErrorReply } = require('keyrail');
      const url = '${url}';
      test('keyrail', async () => {
        const one = defineScript({ SCRIPT: 'return 1', NUMBER_OF_KEYS: 0, transformArguments: () => [] });
        const socket = { ca: ${JSON.stringify(secure.tls!.ca)} };
        const client = await createClient({ url: '${secure.url}', socket, scripts: { one } }).connect();
        await client.set('jest', new Uint8Array([104, 105]));
        await client.hSet('hash', new Map([['a', 'b']]));
        expect(await client.multi().get('jest').one().hGetAll('hash').exec()).toEqual(['hi', 1, { a: 'b' }]);
        expect(await client.blPop('nothing', 0.01)).toBe(null);
        await expect(client.incr('jest')).rejects.toBeInstanceOf(ErrorReply);
        await client.close();
      });
      test('keyrail/v4', async () => {
        const client = await require('keyrail/v4').createClient({ url }).connect();
        expect(await client.expire('nothing', 1)).toBe(false);
        await client.quit();
      });
      test('keyrail/ioredis', async () => {
        const redis = new (require('keyrail/ioredis'))(url);
        expect(await redis.echo('hi')).toBe('hi');
        await redis.quit();
      });
      test('keyrail/legacy', (done) => {
        const client = require('keyrail/legacy').createClient(url);
        client.echo('hi', (error, reply) => client.quit(() => done(reply === 'hi' ? undefined : error ?? reply)));
      });`,
    );
    const report = JSON.parse(
      await project.tool('jest', '--json', '--cacheDirectory', project.path('node_modules/.cache')),
    );
    assert.deepEqual([report.numPassedTests, report.numFailedTests], [4, 0]);
  });

  it('satisfies publint', async () => {
    assert.match(
      await project.tool('publint', 'run', tarball, '--strict', '--level', 'warning'),
      /All good/,
    );
  });

  it('satisfies Are the Types Wrong', async () => {
    assert.match(await project.tool('attw', tarball, '--no-definitely-typed'), /No problems found/);
  });
});

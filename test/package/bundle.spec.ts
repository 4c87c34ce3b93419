import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withEsbuild } from './bundlers';
import { installed, PATIENCE, startServers, type Project } from './support';

/** In bytes. They guard against growth: docs/bundling.md has the sizes. */
const LIMITS = { client: 111_000, error: 1000, ioredis: 314_000 };

const EVERYTHING = join(__dirname, 'releases/0.2.0/everything.mjs');

const GET_AND_SET = `
  import { createClient } from 'keyrail/core';
  import { GET, SET } from 'keyrail/commands';
  const client = createClient({ url: process.argv[2], commands: { get: GET, set: SET } });
  client.connect().then(async () => {
    await client.set('bundled', 'small');
    console.log(await client.get('bundled'));
    await client.close();
  });`;

/** For each factory of keyrail/core: the options of its client, and the limit of its bundle. */
const FACTORIES = {
  clusterFactory: ['servers.cluster', 174_000],
  sentinelFactory: ['servers.sentinel', 122_000],
  poolFactory: ['{ url: servers.url }', 142_000],
} as const;

const matching = (files: string[], pattern: RegExp) => files.filter((file) => pattern.test(file));

describe('a bundle made by esbuild from the installed package', function () {
  this.timeout(PATIENCE);
  let project: Project, url: string, servers: string;

  before(async () => {
    [{ project }, servers] = await Promise.all([installed(), startServers()]);
    ({ url } = JSON.parse(servers));
  });

  const bundle = (name: string, source: string, format: 'esm' | 'cjs' = 'esm') =>
    withEsbuild(project, project.write(name, source), { format });

  for (const format of ['esm', 'cjs'] as const) {
    it(`does GET and SET on keyrail/core as ${format}, with only what that needs`, async () => {
      const { outfile, bytes, files } = await bundle('get-and-set.mjs', GET_AND_SET, format);
      assert.equal(await project.node(outfile, url), 'small');
      assert.deepEqual(
        matching(files, /\/(cluster|compat|pubsub|sentinel|cache|pool|vendor|hash)\//),
        [],
      );
      assert.ok(bytes <= LIMITS.client, `It has ${bytes} bytes`);
    });

    it(`runs every part of the package as ${format}`, async () => {
      const source = readFileSync(EVERYTHING, 'utf8');
      const { outfile, files } = await bundle('everything.mjs', source, format);
      assert.deepEqual(matching(files, /dist\/lib\//), []);
      assert.equal(await project.node(outfile, servers), 'done');
    });
  }

  for (const entry of ['keyrail', 'keyrail/core', 'keyrail/v4']) {
    it(`takes an error class from ${entry} without the client`, async () => {
      const source = `import { ErrorReply } from '${entry}';
        console.log(new ErrorReply('OOM no memory').code);`;
      const { outfile, bytes } = await bundle('error.mjs', source);
      assert.equal(await project.node(outfile), 'OOM');
      assert.ok(bytes <= LIMITS.error, `It has ${bytes} bytes`);
    });
  }

  for (const [factory, [options, limit]] of Object.entries(FACTORIES)) {
    it(`does GET and SET through ${factory}, without the features`, async () => {
      const source = `import { ${factory} } from 'keyrail/core';
        import { GET, SET } from 'keyrail/commands';
        const servers = JSON.parse(process.argv[2]);
        const create = ${factory}({ features: [] });
        const client = await create({ ...${options}, commands: { get: GET, set: SET } }).connect();
        await client.set('bundled', '${factory}');
        console.log(await client.get('bundled'));
        await client.close();`;
      const { outfile, bytes, files } = await bundle(`${factory}.mjs`, source);
      assert.equal(await project.node(outfile, servers), factory);
      assert.deepEqual(matching(files, /\/(compat|features|cache|hash)\//), []);
      assert.ok(bytes <= limit, `It has ${bytes} bytes`);
    });
  }

  it('runs keyrail/ioredis on the facts of the commands, without their modules', async () => {
    const source = `import Redis from 'keyrail/ioredis';
      const redis = new Redis(process.argv[2], { keyPrefix: 'facts:' });
      await redis.mset('a', 1, 'b', 2);
      console.log((await redis.keys('facts:*')).sort().join());
      await redis.quit();`;
    const { outfile, bytes, files } = await bundle('ioredis.mjs', source);
    assert.equal(await project.node(outfile, url), 'facts:a,facts:b');
    assert.deepEqual(matching(files, /\/(all|HGETALL|generic-pool|link-pool)\.mjs$/), []);
    assert.ok(bytes <= LIMITS.ioredis, `It has ${bytes} bytes`);
  });

  it('gives require the class of keyrail/ioredis, and still holds one copy of it', async () => {
    const source = `import Imported from 'keyrail/ioredis';
      const Required = require('keyrail/ioredis');
      console.log(Required === Imported, typeof Required.Cluster);`;
    assert.equal(
      await project.node((await bundle('mixed.js', source, 'cjs')).outfile),
      'true function',
    );
  });

  it('runs that same program unbundled, on the build for Node', async () => {
    const source = readFileSync(EVERYTHING, 'utf8');
    assert.equal(await project.execute('everything.mjs', source, servers), 'done');
  });
});

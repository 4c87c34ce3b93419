import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedServer, startCluster, startSentinels, startServer } from '@keyrail/test-utils';
import { build } from 'esbuild';
import { installed, PATIENCE, type Project } from './support';

/** It guards against growth. The aim is 74,000 bytes, which the bundle misses: see docs/bundling.md. */
const SIZE_GUARD = 81_000;

const GET_AND_SET = `
  import { createClient } from 'keyrail/core';
  import { GET, SET } from 'keyrail/commands';
  const client = createClient({ url: process.argv[2], commands: { get: GET, set: SET } });
  client.connect().then(async () => {
    await client.set('bundled', 'small');
    console.log(await client.get('bundled'));
    await client.close();
  });`;

describe('a bundle made by esbuild from the installed package', function () {
  this.timeout(PATIENCE);
  let project: Project, url: string, servers: string;

  before(async () => {
    const starting = Promise.all([startServer(), startCluster(), startSentinels({ sentinels: 1 })]);
    ({ project } = await installed());
    ({ url } = await sharedServer());
    const [server, cluster, sentinels] = await starting;
    servers = JSON.stringify({
      url: server.url,
      cluster: cluster.options,
      sentinel: sentinels.options,
    });
  });

  async function bundle(name: string, source: string, format: 'esm' | 'cjs') {
    const outfile = project.path('out', `${name}.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const { metafile, warnings } = await build({
      entryPoints: [project.write(name, source)],
      absWorkingDir: project.folder,
      bundle: true,
      minify: true,
      platform: 'node',
      metafile: true,
      format,
      outfile,
    });
    assert.deepEqual(warnings, []);
    const [{ bytes, inputs }] = Object.values(metafile.outputs);
    return {
      outfile,
      bytes,
      files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
    };
  }

  for (const format of ['esm', 'cjs'] as const) {
    it(`does GET and SET on keyrail/core as ${format}, with only what that needs`, async () => {
      const { outfile, bytes, files } = await bundle('get-and-set.mjs', GET_AND_SET, format);
      assert.equal(await project.node(outfile, url), 'small');
      assert.deepEqual(
        files.filter((file) =>
          /\/(cluster|compat|pubsub|sentinel|cache|pool|generic-pool|hash)\//.test(file),
        ),
        [],
      );
      assert.ok(bytes <= SIZE_GUARD, `It has ${bytes} bytes`);
    });

    it(`runs every part of the package as ${format}`, async () => {
      const source = readFileSync(join(__dirname, 'everything.mjs'), 'utf8');
      const { outfile, files } = await bundle('everything.mjs', source, format);
      assert.deepEqual(
        files.filter((file) => file.includes('dist/lib/')),
        [],
      );
      assert.equal(await project.node(outfile, servers), 'done');
    });
  }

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
    const source = readFileSync(join(__dirname, 'everything.mjs'), 'utf8');
    assert.equal(await project.execute('everything.mjs', source, servers), 'done');
  });
});

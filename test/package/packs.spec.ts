import assert from 'node:assert/strict';
import { PACKS } from '@keyrail/commands';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { build } from 'esbuild';
import { installed, PATIENCE, type Project } from './support';

describe('the packs of the installed package', function () {
  this.timeout(PATIENCE);
  let project: Project;

  before(async () => ({ project } = await installed()));

  it('leave all but the chosen commands out of a bundle', async () => {
    const file = project.write(
      'json-get.mjs',
      `import { JSON_GET } from 'keyrail/commands';
      import { createClient } from 'keyrail/core';
      console.log(createClient({ modules: { json: { get: JSON_GET } } }));`,
    );
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      minify: true,
      platform: 'node',
      write: false,
    });
    assert.deepEqual(outputFiles[0].text.match(/"(JSON|FT|TS|BF|CF|CMS|TOPK|TDIGEST)\.\w+"/g), [
      '"JSON.GET"',
    ]);
  });

  for (const entry of ['keyrail', 'keyrail/v4']) {
    it(`load on first use, one at a time, in ${entry}`, async () => {
      const output = await project.execute(
        'packs.cjs',
        `
        const loaded = () => Object.keys(require.cache)
          .flatMap((name) => /commands.(json|search|time-series|probabilistic)\\.js$/.exec(name)?.[1] ?? []);
        const client = require('${entry}').createClient();
        const batch = client.multi();
        const atFirst = loaded();
        batch.ft.search('index', '*');
        const afterSearch = loaded();
        const methods = ['json', 'ft', 'ts', 'bf', 'cf', 'cms', 'topK', 'tDigest']
          .flatMap((pack) => Object.keys(Object.getPrototypeOf(client[pack])));
        console.log(JSON.stringify([atFirst, afterSearch, methods.length]));`,
      );
      const methods = Object.values(ALL_COMMANDS[PACKS]).flatMap(Object.keys);
      assert.deepEqual(JSON.parse(output), [[], ['search'], methods.length]);
    });
  }
});

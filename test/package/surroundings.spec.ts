import assert from 'node:assert/strict';
import { sharedServer } from '@keyrail/test-utils';
import { withEsbuild } from './bundlers';
import { installed, PATIENCE, Project, run } from './support';

describe('the package, among what a user already has', function () {
  this.timeout(PATIENCE);
  let project: Project, tarball: string, url: string;

  before(async () => {
    [{ project, tarball }, { url }] = await Promise.all([installed(), sharedServer()]);
  });

  it('installs beside @opentelemetry/api 1.4, and traces with it', async () => {
    const user = new Project();
    await user.install('--save-exact', '@opentelemetry/api@1.4.1');
    await user.install(tarball);
    const source = `import { trace } from '@opentelemetry/api';
      import { createClient } from 'keyrail';
      import { instrument } from 'keyrail/opentelemetry';
      const idle = trace.getTracer('idle');
      const startSpan = (name) => (console.log(name), idle.startSpan(name));
      instrument({ tracerProvider: { getTracer: () => ({ startSpan }) } });
      const client = await createClient({ url: '${url}' }).connect();
      await client.echo('traced');
      await client.close();`;
    assert.equal(await user.execute('traces.mjs', source), 'ECHO');
  });

  for (const version of ['0.21.0', '1.0.0', '2.0.0-rc.1']) {
    it(`installs beside @opentelemetry/api ${version}`, async () => {
      const user = new Project();
      user.write('api/package.json', JSON.stringify({ name: '@opentelemetry/api', version }));
      await user.install('./api', tarball);
      // It fails for a dependency that npm has let through, but takes for invalid.
      assert.match(await run(user.folder, 'npm', 'ls', '@opentelemetry/api'), /keyrail@/);
    });
  }

  it('has no script that npm would run as it installs the package', () => {
    const { scripts } = JSON.parse(project.read('node_modules/keyrail/package.json'));
    assert.deepEqual(
      Object.keys(scripts).filter((name) => /^(pre|post)?(install|prepare)$/.test(name)),
      [],
    );
  });

  for (const bundled of [false, true]) {
    const how = bundled ? 'in a bundle' : 'unbundled';

    async function runAfter(prelude: string, source: string) {
      const program = project.write('surrounded.mjs', source);
      const file = bundled ? (await withEsbuild(project, program)).outfile : program;
      return project.node('--require', project.write('prelude.cjs', prelude), file);
    }

    it(`sends and reads long text without buffer.transcode, ${how}`, async () => {
      const source = `import { createClient } from 'keyrail';
        const client = await createClient({ url: '${url}' }).connect();
        const text = 'Crème brûlée, '.repeat(20_000);
        console.log((await client.echo(text)) === text);
        await client.close();`;
      assert.equal(await runAfter(`delete require('node:buffer').transcode;`, source), 'true');
    });

    it(`pools connections where no global can be added, ${how}`, async () => {
      const source = `import { createClientPool } from 'keyrail';
        const pool = await createClientPool({ url: '${url}' }).connect();
        console.log(await pool.echo('pooled'));
        await pool.close();`;
      assert.equal(await runAfter('Object.preventExtensions(globalThis);', source), 'pooled');
    });
  }
});

import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { ESLint } from 'eslint';

describe('the linter’s rule on imports', function () {
  this.timeout(60_000);
  const eslint = new ESLint({ cwd: resolve(__dirname, '..') });

  async function complaint(filePath: string, specifier: string) {
    const [{ messages }] = await eslint.lintText(`export * from '${specifier}';`, { filePath });
    return messages.map(({ message }) => message).join();
  }

  it('lets imports point down', async () => {
    assert.equal(await complaint('packages/cluster/src/a.ts', '@keyrail/client'), '');
    assert.equal(await complaint('packages/client/src/a.spec.ts', 'keyrail'), '');
  });

  it('refuses one that points up', async () => {
    assert.match(await complaint('packages/client/src/a.ts', '@keyrail/cluster'), /may not/);
    assert.match(await complaint('packages/commands/src/a.ts', 'keyrail/core'), /may not/);
  });

  it('refuses a path into another package', async () => {
    assert.match(
      await complaint('packages/cluster/src/a.ts', '../../client/src/errors'),
      /reaches/,
    );
    assert.match(await complaint('test/a.spec.ts', '@keyrail/client/src/errors'), /no entry point/);
  });

  it('holds the folders of the client and the cluster to their layers', async () => {
    const client = (file: string, specifier: string) =>
      complaint(`packages/client/src/${file}`, specifier);
    assert.equal(await client('pool/a.ts', '../resp/decoder'), '');
    assert.equal(await client('client/a.ts', '../session/interface'), '');
    assert.match(await client('client/a.ts', '../session/session'), /not below/);
    assert.match(await client('link/a.ts', '../cache/cache'), /not below/);
    assert.match(
      await complaint('packages/cluster/src/topology/a.ts', '../routing/router'),
      /not below/,
    );
    assert.match(await complaint('packages/compat/src/a.ts', '@keyrail/client/backend'), /door/);
  });

  it('refuses a cycle', async () => {
    assert.match(await complaint('packages/client/src/link/dialer.ts', './link'), /closes a cycle/);
  });

  it('keeps the full set of commands out of the client', async () => {
    assert.match(
      await complaint('packages/client/src/a.ts', '@keyrail/commands/all'),
      /every command/,
    );
  });
});

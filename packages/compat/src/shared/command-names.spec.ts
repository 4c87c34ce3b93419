import * as modules from '@keyrail/commands/modules';
import { sharedServer } from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { ALL_FACTS } from '@keyrail/commands/facts';
import { commandNames } from './command-names';

describe('commandNames', () => {
  it('has only names that a module begins with', () => {
    const begins = (name) =>
      Object.keys(modules).some((it) => `${it}_`.startsWith(`${name.toUpperCase()}_`));
    assert.deepEqual(
      commandNames(ALL_FACTS).filter((name) => !begins(name)),
      [],
    );
  });

  it("has the server's commands, but for internal ones and those that take a connection over", async () => {
    const known = new Set<string>(commandNames(ALL_FACTS));
    const listed = (await (await sharedServer()).call('COMMAND', 'LIST')) as string[];
    const missing = listed
      .map((name) => name.toLowerCase())
      .filter((name) => !known.has(name) && !/\||subscribe$/.test(name));
    assert.deepEqual(missing.sort(), [
      'exec',
      'monitor',
      'multi',
      'pfdebug',
      'pfselftest',
      'psync',
      'quit',
      'replconf',
      'restore-asking',
      'sync',
    ]);
  });
});

import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('COMMAND', ({ sends, onOwnServer }) => {
  sends([], 'COMMAND');
  onOwnServer('describes every command', { since: '7.0' }, async ({ agreed, client }) => {
    const commands = await agreed('command');
    assert.equal(commands.length, await client.commandCount());
    assert.equal(commands.find(({ name }) => name === 'get').arity, 2);
  });

  onOwnServer(
    'reads the shorter entries of Redis 6.2',
    { flavors: ['redis-6.2'] },
    async ({ client }) => {
      const { arity, isKeyless, keySpecs, subcommands } = (await client.command()).find(
        ({ name }) => name === 'get',
      );
      assert.deepEqual([arity, isKeyless, keySpecs, subcommands], [2, false, [], []]);
    },
  );
});

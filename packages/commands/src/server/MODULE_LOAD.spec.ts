import assert from 'node:assert/strict';
import { describeCommand, findRediSearch } from '@keyrail/test-utils';

describeCommand('MODULE_LOAD', ({ sends, onOwnServer }) => {
  sends(['mine.so'], 'MODULE LOAD mine.so');
  sends(['mine.so', ['a', 'b']], 'MODULE LOAD mine.so a b');
  onOwnServer(
    'loads a module',
    { flavors: ['redis-7.0'], config: ['enable-module-command yes'] },
    async ({ client }) => {
      assert.equal(await client.moduleLoad(await findRediSearch(), ['NOGC']), 'OK');
      const [{ name, args }] = await client.moduleList();
      assert.deepEqual([name, args], ['ft', ['NOGC']]);
    },
  );
});

import assert from 'node:assert/strict';
import { describeCommand, findRediSearch } from '@keyrail/test-utils';

describeCommand('MODULE_LOADEX', ({ sends, onOwnServer }) => {
  sends(['mine.so'], 'MODULE LOADEX mine.so');
  sends(
    ['mine.so', { CONFIG: { a: 1, b: 2 }, ARGS: ['c', 'd'] }],
    'MODULE LOADEX mine.so CONFIG a 1 CONFIG b 2 ARGS c d',
  );
  onOwnServer(
    'loads a module',
    { flavors: ['redis-7.0'], config: ['enable-module-command yes'] },
    async ({ client }) => {
      assert.equal(await client.moduleLoadEx(await findRediSearch(), { ARGS: 'NOGC' }), 'OK');
      const [{ name, args }] = await client.moduleList();
      assert.deepEqual([name, args], ['ft', ['NOGC']]);
    },
  );
});

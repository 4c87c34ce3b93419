import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('MODULE_LIST', ({ sends, replies, onOwnServer }) => {
  sends([], 'MODULE LIST');
  replies('describes each module', {
    since: '8.0',
    call: [],
    reply: [{ name: 'vectorset', ver: 1, path: '', args: [] }],
  });
  onOwnServer(
    'returns nothing without modules',
    { flavors: ['redis-6.2', 'redis-7.0', 'valkey-8.1'] },
    async ({ agreed }) => assert.deepEqual(await agreed('moduleList'), []),
  );

  replies("describes Valkey's scripting engine", {
    call: [],
    reply: [{ name: 'lua', ver: 1, path: 'lua', args: [] }],
    only: 'valkey',
    since: '9.1',
  });
});

import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SLOWLOG_RESET', ({ sends, onOwnServer }) => {
  sends([], 'SLOWLOG RESET');
  onOwnServer(
    'empties the log',
    { config: ['slowlog-log-slower-than 0'] },
    async ({ agreed, client }) => {
      await client.configSet('slowlog-log-slower-than', -1);
      assert.equal(await agreed('slowLogReset'), 'OK');
      assert.equal(await client.slowLogLen(), 0);
    },
  );
});

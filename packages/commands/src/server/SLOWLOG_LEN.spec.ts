import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SLOWLOG_LEN', ({ sends, onOwnServer }) => {
  sends([], 'SLOWLOG LEN');
  onOwnServer(
    'counts the entries',
    { config: ['slowlog-log-slower-than 0', 'slowlog-max-len 1'] },
    async ({ agreed }) => {
      assert.equal(await agreed('slowLogLen'), 1);
    },
  );
});

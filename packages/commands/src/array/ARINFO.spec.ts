import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARINFO', ({ sends, replies }) => {
  sends(['key'], 'ARINFO key');
  sends(['key', { FULL: true }], 'ARINFO key FULL');

  replies('describes the array, with the averages as numbers', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', { FULL: true }],
    check: (info) =>
      assert.deepEqual([info.count, info.len, typeof info['avg-sparse-size']], [3, 6, 'number']),
  });

  replies('rejects for a missing key', {
    call: ['key'],
    error: /no such key/,
  });
});

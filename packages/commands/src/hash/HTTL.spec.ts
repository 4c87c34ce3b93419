import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('HTTL', ({ sends, replies }) => {
  sends(['key', 'a'], 'HTTL key FIELDS 1 a');
  sends(['key', ['a', 'b']], 'HTTL key FIELDS 2 a b');

  replies('returns the time that each field has left', {
    given: ['HSET key a 1 b 2', 'HEXPIRE key 1000 FIELDS 1 a'],
    call: ['key', ['a', 'b', 'c']],
    volatile: true,
    check: ([left, ...others]) => {
      assert.ok(left > 900 && left <= 1000, String(left));
      assert.deepEqual(others, [-1, -2]);
    },
  });
  replies('returns [-2] for a missing key', {
    call: ['key', 'a'],
    reply: [-2],
  });
});

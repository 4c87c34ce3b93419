import { createHash } from 'node:crypto';
import { describeCommand } from '@keyrail/test-utils';

const script = 'return redis.call("GET", KEYS[1])';
const sha1 = createHash('sha1').update(script).digest('hex');

describeCommand('SCRIPT_FLUSH', ({ sends, replies }) => {
  sends([], 'SCRIPT FLUSH');
  sends(['ASYNC'], 'SCRIPT FLUSH ASYNC');
  sends(['SYNC'], 'SCRIPT FLUSH SYNC');

  replies('empties the cache', {
    given: [['SCRIPT', 'LOAD', script]],
    call: [],
    reply: 'OK',
    after: [[`SCRIPT EXISTS ${sha1}`, [0]]],
  });
});

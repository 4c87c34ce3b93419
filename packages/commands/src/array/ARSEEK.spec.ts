import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARSEEK', ({ sends, replies }) => {
  sends(['key', 0], 'ARSEEK key 0');

  replies('moves the insert position', {
    given: ['ARINSERT key a b c'],
    call: ['key', 9],
    reply: 1,
    after: [['ARNEXT key', 9]],
  });

  replies('returns 0 for a missing key', {
    call: ['key', 9],
    reply: 0,
  });
});

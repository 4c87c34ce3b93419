import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARLEN', ({ sends, replies }) => {
  sends(['key'], 'ARLEN key');

  replies('counts the empty slots between as well', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key'],
    reply: 6,
  });
});

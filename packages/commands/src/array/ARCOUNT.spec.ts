import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARCOUNT', ({ sends, replies }) => {
  sends(['key'], 'ARCOUNT key');

  replies('counts the filled slots', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key'],
    reply: 3,
  });
});

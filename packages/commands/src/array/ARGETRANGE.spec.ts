import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARGETRANGE', ({ sends, replies }) => {
  sends(['key', 0, 9], 'ARGETRANGE key 0 9');

  replies('gives null for each empty slot', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 0, 2],
    reply: ['a', 'b', null],
  });
});

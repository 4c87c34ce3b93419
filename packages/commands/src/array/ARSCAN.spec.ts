import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARSCAN', ({ sends, replies }) => {
  sends(['key', 0, 9], 'ARSCAN key 0 9');
  sends(['key', 0, 9, { LIMIT: 0 }], 'ARSCAN key 0 9 LIMIT 0');

  replies('pairs each value with its index', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 1, 9],
    reply: [
      { index: 1, value: 'b' },
      { index: 5, value: 'c' },
    ],
  });
});

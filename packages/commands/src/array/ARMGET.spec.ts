import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARMGET', ({ sends, replies }) => {
  sends(['key', 0], 'ARMGET key 0');
  sends(['key', [0, 7]], 'ARMGET key 0 7');

  replies('gives null for each empty slot', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', [5, 2]],
    reply: ['c', null],
  });
});

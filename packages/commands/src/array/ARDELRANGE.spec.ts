import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARDELRANGE', ({ sends, refuses, replies }) => {
  sends(
    [
      'key',
      [
        [0, 2],
        [5, 7],
      ],
    ],
    'ARDELRANGE key 0 2 5 7',
  );
  refuses(['key', [0, 2]], /a list of \[start, end\]/);
  refuses(['key', [[0, 2], [5]]], /each pair/);

  replies('empties each range', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: [
      'key',
      [
        [0, 0],
        [4, 9],
      ],
    ],
    reply: 2,
    after: [['ARGETRANGE key 0 1', [null, 'b']]],
  });
});

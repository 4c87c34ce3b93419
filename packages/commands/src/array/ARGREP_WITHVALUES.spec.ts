import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARGREP_WITHVALUES', ({ sends, replies }) => {
  sends(['key', 0, 9, [['MATCH', 'a']], { LIMIT: 1 }], 'ARGREP key 0 9 MATCH a LIMIT 1 WITHVALUES');

  replies('pairs each value with its index', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 0, 9, [['RE', '[bc]']]],
    reply: [
      { index: 1, value: 'b' },
      { index: 5, value: 'c' },
    ],
  });
});

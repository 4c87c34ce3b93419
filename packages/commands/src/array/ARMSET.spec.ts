import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARMSET', ({ sends, replies }) => {
  sends(['key', { 0: 'a', 7: 'b' }], 'ARMSET key 0 a 7 b');
  sends(['key', new Map([[7, 'b']])], 'ARMSET key 7 b');
  sends(['key', [[7, 'b']]], 'ARMSET key 7 b');
  sends(['key', [7, 'b']], 'ARMSET key 7 b', { differs: 'redis 6 takes no flat list' });

  replies('counts the slots that were empty', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', { 0: 'x', 7: 'y' }],
    reply: 1,
    after: [['ARMGET key 0 7', ['x', 'y']]],
  });
});

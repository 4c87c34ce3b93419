import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARSET', ({ sends, replies }) => {
  sends(['key', 0, 'a'], 'ARSET key 0 a');
  sends(['key', 4, ['a', 'b']], 'ARSET key 4 a b');

  replies('sets consecutive slots', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 1, ['x', 'y']],
    reply: 1,
    after: [['ARGETRANGE key 0 2', ['a', 'x', 'y']]],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARRING', ({ sends, replies }) => {
  sends(['key', 8, 'a'], 'ARRING key 8 a');
  sends(['key', 8, ['a', 'b']], 'ARRING key 8 a b');

  replies('wraps around', {
    call: ['key', 2, ['a', 'b', 'c']],
    reply: 0,
    after: [['ARGETRANGE key 0 1', ['c', 'b']]],
  });
});

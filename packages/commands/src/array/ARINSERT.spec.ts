import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARINSERT', ({ sends, replies }) => {
  sends(['key', 'a'], 'ARINSERT key a');
  sends(['key', ['a', 'b']], 'ARINSERT key a b');

  replies('returns the last index', {
    given: ['ARINSERT key a b c'],
    call: ['key', ['d', 'e']],
    reply: 4,
    after: [['ARGET key 4', 'e']],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('RPOP_COUNT', ({ sends, replies }) => {
  sends(['key', 2], 'RPOP key 2');

  replies('removes elements from the tail', {
    given: ['RPUSH key a b c'],
    call: ['key', 2],
    reply: ['c', 'b'],
  });

  replies('removes nothing for a count of 0', {
    since: '7.0',
    given: ['RPUSH key a b c'],
    call: ['key', 0],
    reply: [],
  });

  replies('returns null for a missing key', {
    call: ['key', 2],
    reply: null,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('HGETDEL', ({ sends, replies }) => {
  sends(['key', 'a'], 'HGETDEL key FIELDS 1 a');
  sends(['key', ['a', 'b']], 'HGETDEL key FIELDS 2 a b');

  replies('returns the values and deletes the fields', {
    given: ['HSET key a 1 b 2'],
    call: ['key', ['a', 'c']],
    reply: ['1', null],
    after: [['HKEYS key', ['b']]],
  });
  replies('returns [null] for a missing key', {
    call: ['key', 'a'],
    reply: [null],
  });
});

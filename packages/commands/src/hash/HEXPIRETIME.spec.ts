import { describeCommand } from '@keyrail/test-utils';

describeCommand('HEXPIRETIME', ({ sends, replies }) => {
  sends(['key', 'a'], 'HEXPIRETIME key FIELDS 1 a');
  sends(['key', ['a', 'b']], 'HEXPIRETIME key FIELDS 2 a b');

  replies('returns the Unix time of each field', {
    given: ['HSET key a 1 b 2', 'HEXPIREAT key 4102444800 FIELDS 1 a'],
    call: ['key', ['a', 'b', 'c']],
    reply: [4102444800, -1, -2],
  });
  replies('returns [-2] for a missing key', {
    call: ['key', 'a'],
    reply: [-2],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('BITPOS', ({ sends, refuses, replies }) => {
  sends(['key', 0], 'BITPOS key 0');
  sends(['key', 1, 0], 'BITPOS key 1 0');
  sends(['key', 1, 0, 0], 'BITPOS key 1 0 0');
  sends(['key', 1, 0, -1, 'BIT'], 'BITPOS key 1 0 -1 BIT');
  sends(['key', 1, 0, 1, 'BYTE'], 'BITPOS key 1 0 1 BYTE');
  refuses(['key', 1, undefined, 2], /needs a start/);

  replies('finds the first set bit', {
    given: ['SETBIT key 1 1', 'SETBIT key 9 1', 'SETBIT key 10 1'],
    call: ['key', 1],
    reply: 1,
  });
  replies('searches a range of bits', {
    since: '7.0',
    given: ['SETBIT key 1 1', 'SETBIT key 9 1', 'SETBIT key 10 1'],
    call: ['key', 1, 2, -1, 'BIT'],
    reply: 9,
  });
  replies('returns -1 for a missing key', {
    call: ['key', 1],
    reply: -1,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('BITCOUNT', ({ sends, refuses, replies }) => {
  sends(['key'], 'BITCOUNT key');
  sends(['key', { start: 0, end: 0 }], 'BITCOUNT key 0 0');
  sends(['key', { start: 0, end: -1, mode: 'BIT' }], 'BITCOUNT key 0 -1 BIT');
  sends(['key', { start: 1 }], 'BITCOUNT key 1');
  sends(['key', { start: 0, end: 1, mode: 'BYTE' }], 'BITCOUNT key 0 1 BYTE');
  refuses(['key', { end: 1 }], /needs a start/);
  refuses(['key', { start: 1, mode: 'BIT' }], /needs a start and an end/);
  refuses(['key', 0, 1], /bitCount\(key/i);

  replies('counts all set bits', {
    given: ['SETBIT key 1 1', 'SETBIT key 9 1', 'SETBIT key 10 1'],
    call: ['key'],
    reply: 3,
  });
  replies('counts in a range of bits', {
    since: '7.0',
    given: ['SETBIT key 1 1', 'SETBIT key 9 1', 'SETBIT key 10 1'],
    call: ['key', { start: 0, end: 9, mode: 'BIT' }],
    reply: 2,
  });
  replies('counts to the end when there is only a start', {
    given: ['SETBIT key 1 1', 'SETBIT key 9 1', 'SETBIT key 10 1'],
    call: ['key', { start: 1 }],
    only: 'valkey',
    reply: 2,
    differs: 'redis 6 needs an end',
  });
  replies('returns 0 for a missing key', {
    call: ['key'],
    reply: 0,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('BITFIELD', ({ sends, refuses, replies }) => {
  sends(['key', []], 'BITFIELD key');
  sends(
    [
      'key',
      [
        { operation: 'OVERFLOW', behavior: 'SAT' },
        { operation: 'GET', encoding: 'u8', offset: 0 },
        { operation: 'SET', encoding: 'i5', offset: '#1', value: 0 },
        { operation: 'INCRBY', encoding: 'i64', offset: 8, increment: -1n },
      ],
    ],
    'BITFIELD key OVERFLOW SAT GET u8 0 SET i5 #1 0 INCRBY i64 8 -1',
  );
  for (const behavior of ['WRAP', 'FAIL']) {
    sends(['key', [{ operation: 'OVERFLOW', behavior }]], `BITFIELD key OVERFLOW ${behavior}`);
  }
  refuses(['key', [{ operation: 'DECRBY' }]], /GET, SET, INCRBY or OVERFLOW/);
  refuses(['key', { operation: 'GET', encoding: 'u8', offset: 0 }], /must be an array/);

  replies('replies for each read and write, with null for an overflow', {
    call: [
      'key',
      [
        { operation: 'SET', encoding: 'u8', offset: 0, value: 255 },
        { operation: 'OVERFLOW', behavior: 'FAIL' },
        { operation: 'INCRBY', encoding: 'u8', offset: 0, increment: 1 },
        { operation: 'GET', encoding: 'u8', offset: 0 },
      ],
    ],
    reply: [0, null, 255],
  });
  replies('is exact at 64 bits', {
    given: ['BITFIELD key SET i64 0 -9223372036854775807'],
    call: ['key', [{ operation: 'GET', encoding: 'i64', offset: 0 }]],
    reply: [-9223372036854775807n],
    differs: 'redis 6 rounds an integer beyond 2^53',
  });
});

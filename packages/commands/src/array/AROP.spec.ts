import { describeCommand } from '@keyrail/test-utils';

describeCommand('AROP', ({ sends, replies }) => {
  sends(['key', 0, 9, 'SUM'], 'AROP key 0 9 SUM');
  sends(['key', 0, 9, 'MATCH', 0], 'AROP key 0 9 MATCH 0');

  for (const operation of ['MIN', 'MAX', 'AND', 'OR', 'XOR', 'USED']) {
    sends(['key', 0, 9, operation], `AROP key 0 9 ${operation}`);
  }

  replies('gives a sum as a string', {
    given: ['ARSET key 0 6 3'],
    call: ['key', 0, 9, 'SUM'],
    reply: '9',
  });

  replies('gives a bitwise result as a number', {
    given: ['ARSET key 0 6 3'],
    call: ['key', 0, 9, 'XOR'],
    reply: 5,
  });

  replies('returns null for an empty range', {
    given: ['ARSET key 0 6 3'],
    call: ['key', 5, 9, 'MAX'],
    reply: null,
  });
});

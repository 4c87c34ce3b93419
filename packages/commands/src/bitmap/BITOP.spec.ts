import { describeCommand } from '@keyrail/test-utils';

describeCommand('BITOP', ({ sends, replies }) => {
  sends(['NOT', 'result', 'a'], 'BITOP NOT result a');
  sends(['AND', 'result', ['a', 'b']], 'BITOP AND result a b');
  sends(['DIFF', 'result', ['a', 'b']], 'BITOP DIFF result a b');
  for (const operation of ['OR', 'XOR', 'DIFF1', 'ANDOR', 'ONE']) {
    sends([operation, 'to', ['a', 'b']], `BITOP ${operation} to a b`);
  }

  replies('stores the result and returns its length', {
    given: ['MSET a a b b'],
    call: ['OR', 'result', ['a', 'b']],
    reply: 1,
    after: [['GET result', 'c']],
  });
  replies('returns 0 for missing keys', {
    call: ['XOR', 'result', ['a', 'b']],
    reply: 0,
  });
});

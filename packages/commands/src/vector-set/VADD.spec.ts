import { describeCommand } from '@keyrail/test-utils';

describeCommand('VADD', ({ sends, refuses, replies }) => {
  sends(['key', [1, 0.5], 'a'], 'VADD key VALUES 2 1 0.5 a');
  sends(['key', Float64Array.of(1, 0.5), 'a'], 'VADD key VALUES 2 1 0.5 a');
  sends(
    ['key', Float32Array.of(9, 1, -2).subarray(1), 'a'],
    ['VADD', 'key', 'FP32', Buffer.from('0000803f000000c0', 'hex'), 'a'],
  );
  sends(
    ['key', [1, 0], 'a', { REDUCE: 1, CAS: true, QUANT: 'BIN', EF: 50, SETATTR: { n: 1 }, M: 8 }],
    'VADD key REDUCE 1 VALUES 2 1 0 a CAS BIN EF 50 SETATTR {"n":1} M 8',
  );
  sends(['key', [1, 0], 'a', { SETATTR: '{"n":1}' }], 'VADD key VALUES 2 1 0 a SETATTR {"n":1}');
  for (const QUANT of ['NOQUANT', 'Q8']) {
    sends(['key', [1], 'a', { QUANT }], `VADD key VALUES 1 1 a ${QUANT}`);
  }
  refuses(['key', 'a', [1, 0]], /a vector is an array of numbers/);
  refuses(['key', Buffer.alloc(8), 'a'], /a vector is an array of numbers/);

  replies('returns true for a new element', {
    call: ['key', Float32Array.of(0, 2), 'north', { QUANT: 'NOQUANT' }],
    reply: true,
    after: [['VEMB key north', ['0', '2']]],
  });

  replies('returns false for an update', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', [2, 0], 'east', { QUANT: 'NOQUANT' }],
    reply: false,
  });

  replies('rejects a vector of another size', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', [1, 2, 3], 'up', { QUANT: 'NOQUANT' }],
    error: /dimension mismatch/,
  });
});

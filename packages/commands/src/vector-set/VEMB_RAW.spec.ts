import { describeCommand } from '@keyrail/test-utils';

describeCommand('VEMB_RAW', ({ sends, replies }) => {
  sends(['key', 'east'], 'VEMB key east RAW');

  replies('returns a quantized vector with its range', {
    given: ['VADD key VALUES 2 2 0 east Q8'],
    call: ['key', 'east'],
    reply: { quantization: 'int8', raw: '\x7f\x00', l2Norm: 2, quantizationRange: 1 },
  });

  replies('has no range for another quantization', {
    given: ['VADD key VALUES 2 2 0 east BIN'],
    call: ['key', 'east'],
    reply: { quantization: 'bin', raw: '\x01'.padEnd(8, '\x00'), l2Norm: 2 },
    differs: 'redis 6 adds a quantizationRange of undefined, on RESP3 only',
  });

  replies('returns null for a missing key', {
    call: ['key', 'east'],
    reply: null,
  });
});

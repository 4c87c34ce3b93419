import { describeCommand } from '@keyrail/test-utils';

describeCommand('VSIM_WITHATTRIBS', ({ sends, replies }) => {
  sends(['key', 'east', { COUNT: 3 }], 'VSIM key ELE east COUNT 3 WITHATTRIBS');

  replies('maps each element to its attributes', {
    given: [
      'VADD key VALUES 2 1 0 east NOQUANT SETATTR {"n":1}',
      'VADD key VALUES 2 0 1 north NOQUANT',
    ],
    call: ['key', Float32Array.of(9, 1, 0).subarray(1)],
    reply: { east: { n: 1 }, north: null },
  });

  replies('returns an empty object for a missing key', {
    call: ['key', 'east'],
    reply: {},
  });
});

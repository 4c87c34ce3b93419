import { describeCommand } from '@keyrail/test-utils';

describeCommand('VSIM_WITHSCORES', ({ sends, replies }) => {
  sends(['key', 'east', { COUNT: 3 }], 'VSIM key ELE east COUNT 3 WITHSCORES');

  replies('maps each element to its similarity', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT', 'VADD key VALUES 2 0 1 north NOQUANT'],
    call: ['key', 'east'],
    reply: { east: 1, north: 0.5 },
  });

  replies('returns an empty object for a missing key', {
    call: ['key', 'east'],
    reply: {},
    differs:
      'redis 6 gives an empty array for a missing key on RESP3, and an empty object on RESP2',
  });
});

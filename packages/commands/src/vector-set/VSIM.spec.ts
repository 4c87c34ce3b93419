import { describeCommand } from '@keyrail/test-utils';

describeCommand('VSIM', ({ sends, replies }) => {
  sends(['key', 'east'], 'VSIM key ELE east');
  sends(['key', [1, 0]], 'VSIM key VALUES 2 1 0');
  sends(['key', Float32Array.of(1)], ['VSIM', 'key', 'FP32', Buffer.from('0000803f', 'hex')]);
  sends(
    [
      'key',
      'east',
      {
        COUNT: 3,
        EPSILON: 0.5,
        EF: 50,
        FILTER: '.cold',
        'FILTER-EF': 0,
        TRUTH: true,
        NOTHREAD: true,
      },
    ],
    'VSIM key ELE east COUNT 3 EPSILON 0.5 EF 50 FILTER .cold FILTER-EF 0 TRUTH NOTHREAD',
  );

  replies('lists the most similar elements first', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT', 'VADD key VALUES 2 0 1 north NOQUANT'],
    call: ['key', [0.1, 1]],
    reply: ['north', 'east'],
  });

  replies('filters by attribute', {
    given: [
      'VADD key VALUES 2 1 0 east NOQUANT',
      'VADD key VALUES 2 0 1 north NOQUANT',
      'VSETATTR key north {"cold":true}',
    ],
    call: ['key', 'east', { FILTER: '.cold', 'FILTER-EF': 10 }],
    reply: ['north'],
  });

  replies('returns nothing for a missing key', {
    call: ['key', 'east'],
    reply: [],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('VGETATTR', ({ sends, replies }) => {
  sends(['key', 'east'], 'VGETATTR key east');

  replies('parses the attributes', {
    given: [
      'VADD key VALUES 2 1 0 east NOQUANT',
      'VADD key VALUES 2 0 1 north NOQUANT',
      'VSETATTR key north {"cold":true}',
    ],
    call: ['key', 'north'],
    reply: { cold: true },
  });

  replies('returns null for an element that has none', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', 'east'],
    reply: null,
  });

  replies('returns null for a missing key', {
    call: ['key', 'east'],
    reply: null,
  });
});

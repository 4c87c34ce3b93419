import { describeCommand } from '@keyrail/test-utils';

describeCommand('VEMB', ({ sends, replies }) => {
  sends(['key', 'east'], 'VEMB key east');

  replies('returns the vector as numbers', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', 'east'],
    reply: [1, 0],
  });

  replies('returns null for a missing key', {
    call: ['key', 'east'],
    reply: null,
  });
});

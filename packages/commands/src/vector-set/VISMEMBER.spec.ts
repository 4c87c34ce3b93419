import { describeCommand } from '@keyrail/test-utils';

describeCommand('VISMEMBER', ({ sends, replies }) => {
  sends(['key', 'east'], 'VISMEMBER key east');

  replies('returns true for an element of the set', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', 'east'],
    reply: true,
  });

  replies('returns false for a missing key', {
    call: ['key', 'east'],
    reply: false,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('VREM', ({ sends, replies }) => {
  sends(['key', 'east'], 'VREM key east');

  replies('removes the element', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT', 'VADD key VALUES 2 0 1 north NOQUANT'],
    call: ['key', 'east'],
    reply: true,
    after: [['VCARD key', 1]],
  });

  replies('returns false for a missing key', {
    call: ['key', 'east'],
    reply: false,
  });
});

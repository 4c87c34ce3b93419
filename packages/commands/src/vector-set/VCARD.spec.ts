import { describeCommand } from '@keyrail/test-utils';

describeCommand('VCARD', ({ sends, replies }) => {
  sends(['key'], 'VCARD key');

  replies('counts the elements', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT', 'VADD key VALUES 2 0 1 north NOQUANT'],
    call: ['key'],
    reply: 2,
  });

  replies('returns 0 for a missing key', {
    call: ['key'],
    reply: 0,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARNEXT', ({ sends, replies }) => {
  sends(['key'], 'ARNEXT key');

  replies('returns the insert position', {
    given: ['ARINSERT key a b c'],
    call: ['key'],
    reply: 3,
  });
});

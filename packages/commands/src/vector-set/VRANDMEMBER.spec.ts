import { describeCommand } from '@keyrail/test-utils';

describeCommand('VRANDMEMBER', ({ sends, replies }) => {
  sends(['key'], 'VRANDMEMBER key');
  sends(['key', 0], 'VRANDMEMBER key 0');

  replies('returns one element', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key'],
    reply: 'east',
  });

  replies('repeats elements for a negative count', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', -2],
    reply: ['east', 'east'],
  });

  replies('returns null for a missing key', {
    call: ['key'],
    reply: null,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('VDIM', ({ sends, replies }) => {
  sends(['key'], 'VDIM key');

  replies('returns the number of dimensions', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key'],
    reply: 2,
  });

  replies('rejects a missing key', {
    call: ['key'],
    error: /key does not exist/,
  });
});

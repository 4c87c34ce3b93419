import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARGET', ({ sends, replies }) => {
  sends(['key', 0], 'ARGET key 0');
  sends(['key', 2n ** 63n], 'ARGET key 9223372036854775808');

  replies('returns the value', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 5],
    reply: 'c',
  });

  replies('returns null for an empty slot', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', 2],
    reply: null,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARDEL', ({ sends, refuses, replies }) => {
  sends(['key', 0], 'ARDEL key 0');
  sends(['key', [1, 2]], 'ARDEL key 1 2');
  refuses(['key', 1, 2], /ARDEL\(key, indexes\)/);

  replies('counts the slots that were filled', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: ['key', [0, 2]],
    reply: 1,
    after: [['ARCOUNT key', 2]],
  });
});

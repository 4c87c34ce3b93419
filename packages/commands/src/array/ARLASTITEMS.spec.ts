import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARLASTITEMS', ({ sends, replies }) => {
  sends(['key', 3], 'ARLASTITEMS key 3');
  sends(['key', 3, { REV: true }], 'ARLASTITEMS key 3 REV');

  replies('returns the last values, newest first', {
    given: ['ARINSERT key a b c'],
    call: ['key', 2, { REV: true }],
    reply: ['c', 'b'],
  });
});

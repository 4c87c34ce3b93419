import { describeCommand } from '@keyrail/test-utils';

describeCommand('HOTKEYS_RESET', ({ sends, replies }) => {
  sends([], 'HOTKEYS RESET');

  replies('discards the report', {
    given: ['HOTKEYS STOP', 'HOTKEYS START METRICS 1 CPU', 'HOTKEYS STOP'],
    call: [],
    reply: 'OK',
    after: [['HOTKEYS GET', null]],
  });
});

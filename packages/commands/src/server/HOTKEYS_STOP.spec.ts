import { describeCommand } from '@keyrail/test-utils';

describeCommand('HOTKEYS_STOP', ({ sends, replies }) => {
  sends([], 'HOTKEYS STOP');

  replies('stops tracking', {
    given: ['HOTKEYS STOP', 'HOTKEYS RESET', 'HOTKEYS START METRICS 1 CPU'],
    call: [],
    reply: 'OK',
  });

  replies('returns null if nothing is tracked', {
    given: ['HOTKEYS STOP', 'HOTKEYS RESET'],
    call: [],
    reply: null,
  });
});

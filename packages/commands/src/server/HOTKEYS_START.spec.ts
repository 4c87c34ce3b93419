import { describeCommand } from '@keyrail/test-utils';

describeCommand('HOTKEYS_START', ({ sends, refuses, replies }) => {
  sends(
    [
      {
        METRICS: { count: 2, CPU: true, NET: true },
        COUNT: 5,
        DURATION: 0,
        SAMPLE: 10,
        SLOTS: { count: 2, slots: [0, 7] },
      },
    ],
    'HOTKEYS START METRICS 2 CPU NET COUNT 5 DURATION 0 SAMPLE 10 SLOTS 2 0 7',
  );
  sends(
    [{ METRICS: { NET: true }, SLOTS: { slots: [7] } }],
    'HOTKEYS START METRICS 1 NET SLOTS 1 7',
    { differs: 'it needs the counts' },
  );
  refuses([{ METRICS: {} }], /CPU, NET or both/);
  refuses([{ METRICS: { CPU: true }, SLOTS: [7] }], /SLOTS is/);

  replies('starts tracking', {
    given: ['HOTKEYS STOP', 'HOTKEYS RESET'],
    call: [{ METRICS: { count: 1, CPU: true } }],
    reply: 'OK',
    after: [['HOTKEYS STOP', 'OK']],
  });
});

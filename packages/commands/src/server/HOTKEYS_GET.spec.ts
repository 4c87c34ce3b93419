import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { transformReply } from './HOTKEYS_GET';

describeCommand('HOTKEYS_GET', ({ sends, replies }) => {
  sends([], 'HOTKEYS GET');
  it('names the fields, the ranges of slots and the keys', () => {
    const flat = [
      'tracking-active',
      1,
      'selected-slots',
      [[0, 5], [7]],
      'by-cpu-time-us',
      ['a', 9, 'b', 4],
    ];
    const report = {
      trackingActive: 1,
      selectedSlots: [
        { start: 0, end: 5 },
        { start: 7, end: 7 },
      ],
      byCpuTimeUs: [
        { key: 'a', value: 9 },
        { key: 'b', value: 4 },
      ],
    };
    assert.deepEqual(transformReply([flat]), report);
    assert.deepEqual(transformReply(flat), report);
  });

  replies('reports the busiest keys', {
    given: [
      'HOTKEYS STOP',
      'HOTKEYS RESET',
      'HOTKEYS START METRICS 1 NET',
      'SET key value',
      'HOTKEYS STOP',
    ],
    call: [],
    volatile: true,
    check: ({ trackingActive, selectedSlots, byNetBytes }) => {
      assert.deepEqual([trackingActive, selectedSlots], [0, [{ start: 0, end: 16383 }]]);
      assert.deepEqual(
        byNetBytes.map(({ key }) => key),
        ['key'],
      );
    },
  });

  replies('returns null if nothing was tracked', {
    given: ['HOTKEYS STOP', 'HOTKEYS RESET'],
    call: [],
    reply: null,
  });
});

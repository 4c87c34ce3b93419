import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

const twoPending = [
  'XADD key 1-1 a 1',
  'XADD key 2-1 b 2',
  'XGROUP CREATE key group 0',
  'XREADGROUP GROUP group alice STREAMS key >',
];

describeCommand('XINFO_STREAM_FULL', ({ sends, replies }) => {
  sends(['key'], 'XINFO STREAM key FULL');
  sends(['key', { COUNT: 0 }], 'XINFO STREAM key FULL COUNT 0');

  replies('lists as many entries as COUNT says', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key', { COUNT: 1 }],
    check: ({ length, entries, groups }) =>
      assert.deepEqual([length, entries, groups], [2, [{ id: '1-1', message: { a: '1' } }], []]),
  });

  replies('describes the groups, their consumers and what is pending', {
    given: [...twoPending, 'XACK key group 2-1', 'XCLAIM key group alice 0 1-1 TIME 1000'],
    call: ['key'],
    volatile: true,
    check: ({ groups: [{ consumers, ...group }] }) => {
      const delivery = { id: '1-1', deliveryTime: 1000, deliveriesCounter: 2 };
      assert.deepEqual(
        [group.name, group['last-delivered-id'], group['pel-count'], group.pending],
        ['group', '2-1', 1, [{ ...delivery, consumer: 'alice' }]],
      );
      assert.deepEqual([consumers[0].name, consumers[0].pending], ['alice', [delivery]]);
    },
  });

  replies('rejects a missing key', {
    call: ['key'],
    error: /no such key/,
  });
});

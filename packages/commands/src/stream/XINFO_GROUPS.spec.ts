import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

const twoPending = [
  'XADD key 1-1 a 1',
  'XADD key 2-1 b 2',
  'XGROUP CREATE key group 0',
  'XREADGROUP GROUP group alice STREAMS key >',
];

describeCommand('XINFO_GROUPS', ({ sends, replies }) => {
  sends(['key'], 'XINFO GROUPS key');

  replies('describes each group', {
    since: '7.0',
    given: twoPending,
    call: ['key'],
    reply: [
      {
        name: 'group',
        consumers: 1,
        pending: 2,
        'last-delivered-id': '2-1',
        'entries-read': 2,
        lag: 0,
      },
    ],
  });

  replies('returns nothing for a stream without groups', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key'],
    reply: [],
  });

  replies('rejects a missing key', {
    call: ['key'],
    error: /no such key/,
  });

  replies('has the fields of every version', {
    given: twoPending,
    call: ['key'],
    check: ([{ name, consumers, pending }]) =>
      assert.deepEqual([name, consumers, pending], ['group', 1, 2]),
    differs: 'redis 6 adds undefined fields before Redis 7.0',
  });
});

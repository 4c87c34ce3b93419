import { describeCommand } from '@keyrail/test-utils';

const twoPending = [
  'XADD key 1-1 a 1',
  'XADD key 2-1 b 2',
  'XGROUP CREATE key group 0',
  'XREADGROUP GROUP group alice STREAMS key >',
];

describeCommand('XAUTOCLAIM_JUSTID', ({ sends, replies }) => {
  sends(['key', 'group', 'bob', 0, '0'], 'XAUTOCLAIM key group bob 0 0 JUSTID');
  sends(
    ['key', 'group', 'bob', 0, '0', { COUNT: 1 }],
    'XAUTOCLAIM key group bob 0 0 COUNT 1 JUSTID',
  );

  replies('claims a page and says where the next begins', {
    differs: 'redis 6 has no list of deleted messages before Redis 7.0',
    given: twoPending,
    call: ['key', 'group', 'bob', 0, '0', { COUNT: 1 }],
    reply: { nextId: '2-1', messages: ['1-1'], deletedMessages: [] },
  });

  replies('names the pending entries that were deleted', {
    since: '7.0',
    given: [...twoPending, 'XDEL key 1-1'],
    call: ['key', 'group', 'bob', 0, '0'],
    reply: { nextId: '0-0', messages: ['2-1'], deletedMessages: ['1-1'] },
  });

  replies('rejects a missing key', {
    call: ['key', 'group', 'bob', 0, '0'],
    error: /NOGROUP/,
  });
});

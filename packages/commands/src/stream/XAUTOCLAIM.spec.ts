import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { transformReply } from './XAUTOCLAIM';

const twoPending = [
  'XADD key 1-1 a 1',
  'XADD key 2-1 b 2',
  'XGROUP CREATE key group 0',
  'XREADGROUP GROUP group alice STREAMS key >',
];

describeCommand('XAUTOCLAIM', ({ sends, replies }) => {
  sends(['key', 'group', 'bob', 0, '0'], 'XAUTOCLAIM key group bob 0 0');
  sends(['key', 'group', 'bob', 0, '0', { COUNT: 1 }], 'XAUTOCLAIM key group bob 0 0 COUNT 1');

  replies('claims a page and says where the next begins', {
    differs: 'redis 6 has no list of deleted messages before Redis 7.0',
    given: twoPending,
    call: ['key', 'group', 'bob', 0, '0', { COUNT: 1 }],
    reply: { nextId: '2-1', messages: [{ id: '1-1', message: { a: '1' } }], deletedMessages: [] },
  });

  replies('names the pending entries that were deleted', {
    since: '7.0',
    given: [...twoPending, 'XDEL key 1-1'],
    call: ['key', 'group', 'bob', 0, '0'],
    reply: {
      nextId: '0-0',
      messages: [{ id: '2-1', message: { b: '2' } }],
      deletedMessages: ['1-1'],
    },
  });

  replies('rejects a missing key', {
    call: ['key', 'group', 'bob', 0, '0'],
    error: /NOGROUP/,
  });

  it("reads Redis 6.2's shorter reply, with null for a deleted entry", () => {
    assert.deepEqual(transformReply(['0-0', [null]]), {
      nextId: '0-0',
      messages: [null],
      deletedMessages: [],
    });
  });
});

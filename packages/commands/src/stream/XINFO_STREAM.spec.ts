import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('XINFO_STREAM', ({ sends, replies }) => {
  sends(['key'], 'XINFO STREAM key');

  replies('describes the stream', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2', 'XGROUP CREATE key group 0'],
    call: ['key'],
    check: (info) => {
      assert.deepEqual([info.length, info.groups, info['last-generated-id']], [2, 1, '2-1']);
      assert.deepEqual(info['first-entry'], { id: '1-1', message: { a: '1' } });
      assert.deepEqual(info['last-entry'], { id: '2-1', message: { b: '2' } });
    },
  });

  replies('has no first or last entry for an empty stream', {
    given: ['XGROUP CREATE key group $ MKSTREAM'],
    call: ['key'],
    check: (info) =>
      assert.deepEqual([info.length, info['first-entry'], info['last-entry']], [0, null, null]),
  });

  replies('rejects a missing key', {
    call: ['key'],
    error: /no such key/,
  });

  replies('has the counts of Redis 7.0', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2', 'XDEL key 1-1'],
    call: ['key'],
    since: '7.0',
    check: (info) =>
      assert.deepEqual(
        [info['entries-added'], info['max-deleted-entry-id'], info['recorded-first-entry-id']],
        [2, '1-1', '2-1'],
      ),
  });
});

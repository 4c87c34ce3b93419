import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('VINFO', ({ sends, replies }) => {
  sends(['key'], 'VINFO key');

  replies('describes the set', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key'],
    volatile: true,
    check: (info) =>
      assert.deepEqual([info['quant-type'], info['vector-dim'], info.size], ['f32', 2, 1]),
  });

  replies('returns null for a missing key', {
    call: ['key'],
    reply: null,
  });
});

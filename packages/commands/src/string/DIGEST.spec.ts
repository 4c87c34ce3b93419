import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('DIGEST', ({ sends, replies }) => {
  sends(['key'], 'DIGEST key');

  replies('returns a hash of the value', {
    given: ['SET key value'],
    call: ['key'],
    check: (digest) => assert.match(digest, /^[0-9a-f]{16}$/),
  });

  replies('returns null for a missing key', {
    call: ['key'],
    reply: null,
  });
});

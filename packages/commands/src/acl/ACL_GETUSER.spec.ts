import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('ACL_GETUSER', ({ sends, replies }) => {
  sends(['alice'], 'ACL GETUSER alice');
  replies('returns the rules and the selectors', {
    given: [['ACL', 'SETUSER', 'alice', 'on', '>secret', '~a*', '+get', '(+set ~b*)']],
    since: '7.0',
    only: 'redis',
    call: ['alice'],
    check: ({ flags, passwords, ...permissions }) => {
      assert.ok(flags.includes('on'));
      assert.match(passwords[0], /^[0-9a-f]{64}$/);
      assert.deepEqual(permissions, {
        commands: '-@all +get',
        keys: '~a*',
        channels: '',
        selectors: [{ commands: '-@all +set', keys: '~b*', channels: '' }],
      });
    },
    after: [['ACL DELUSER alice', 1]],
  });
  replies('returns null for an unknown user', { call: ['nobody'], reply: null });

  replies('gives the patterns as rules', {
    given: ['ACL SETUSER alice reset resetchannels ~a* ~é &news'],
    call: ['alice'],
    check: ({ keys, channels }) => assert.deepEqual([keys, channels], ['~a* ~é', '&news']),
    after: [['ACL DELUSER alice', 1]],
    differs: 'redis 6 gives lists of bare patterns from Redis 6.2, and drops the databases',
  });
  replies('gives no patterns as an empty text', {
    given: ['ACL SETUSER alice reset resetchannels'],
    call: ['alice'],
    check: ({ keys, channels }) => assert.deepEqual([keys, channels], ['', '']),
    after: [['ACL DELUSER alice', 1]],
    differs: 'redis 6 gives empty lists from Redis 6.2',
  });
  replies('returns the databases', {
    only: 'valkey',
    since: '9.1',
    given: [['ACL', 'SETUSER', 'alice', 'reset', 'db=1', '(db=2)']],
    call: ['alice'],
    check: ({ databases, selectors }) =>
      assert.deepEqual([databases, selectors[0].databases], ['db=1', 'db=2']),
    after: [['ACL DELUSER alice', 1]],
    differs: 'redis 6 drops them',
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('PEXPIRE', ({ sends, refuses, replies }) => {
  sends(['key', 5], 'PEXPIRE key 5');
  sends(['key', 0, 'NX'], 'PEXPIRE key 0 NX');
  sends(['key', 0, 'XX'], 'PEXPIRE key 0 XX');
  sends(['key', 0, 'GT'], 'PEXPIRE key 0 GT');
  sends(['key', 0, 'LT'], 'PEXPIRE key 0 LT');
  refuses(['key', new Date()], /PEXPIRE/);

  replies('sets an expiry', {
    given: ['SET key value'],
    call: ['key', 1_000_000],
    reply: 1,
    after: [['PERSIST key', 1]],
  });
  replies('deletes the key at 0', {
    given: ['SET key value'],
    call: ['key', 0],
    reply: 1,
    after: [['EXISTS key', 0]],
  });
  replies('returns 0 when the mode prevents it', {
    since: '7.0',
    given: ['SET key value'],
    call: ['key', 1_000_000, 'XX'],
    reply: 0,
    after: [['TTL key', -1]],
  });
  replies('returns 0 for a missing key', {
    call: ['key', 5],
    reply: 0,
  });
});

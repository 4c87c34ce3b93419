import { describeCommand } from '@keyrail/test-utils';

describeCommand('EXPIRE', ({ sends, refuses, replies }) => {
  sends(['key', 5], 'EXPIRE key 5');
  sends(['key', 0, 'NX'], 'EXPIRE key 0 NX');
  sends(['key', 0, 'XX'], 'EXPIRE key 0 XX');
  sends(['key', 0, 'GT'], 'EXPIRE key 0 GT');
  sends(['key', 0, 'LT'], 'EXPIRE key 0 LT');
  refuses(['key', new Date()], /EXPIRE/);

  replies('sets an expiry', {
    given: ['SET key value'],
    call: ['key', 1000],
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
    call: ['key', 1000, 'XX'],
    reply: 0,
    after: [['TTL key', -1]],
  });
  replies('returns 0 for a missing key', {
    call: ['key', 5],
    reply: 0,
  });
});

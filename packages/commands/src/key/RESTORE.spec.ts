import { describeCommand } from '@keyrail/test-utils';

// The string "value" as Redis 6.2 dumps it, which later servers read too.
const PAYLOAD = Buffer.from('000576616c75650900510490f4952cf8df', 'hex');

describeCommand('RESTORE', ({ sends, refuses, replies }) => {
  sends(['key', 0, 'payload'], 'RESTORE key 0 payload');
  sends(
    ['key', 5, 'payload', { REPLACE: true, ABSTTL: true, IDLETIME: 0 }],
    'RESTORE key 5 payload REPLACE ABSTTL IDLETIME 0',
  );
  sends(['key', 0, 'payload', { FREQ: 0 }], 'RESTORE key 0 payload FREQ 0');
  refuses(['key', 0, String(PAYLOAD)], /Read it as a Buffer/);

  replies('makes the key', {
    call: ['key', 0, PAYLOAD],
    reply: 'OK',
    after: [['GET key', 'value']],
  });
  replies('replaces a key, with an absolute expiry', {
    since: '7.0',
    given: ['SET key old'],
    call: ['key', 4102444800000, PAYLOAD, { REPLACE: true, ABSTTL: true }],
    reply: 'OK',
    after: [
      ['GET key', 'value'],
      ['EXPIRETIME key', 4102444800],
    ],
  });
  replies('fails on an existing key', {
    given: ['SET key old'],
    call: ['key', 0, PAYLOAD],
    error: /BUSYKEY/,
  });
  replies('fails on a damaged payload', {
    call: ['key', 0, 'payload'],
    error: /checksum/,
  });
});

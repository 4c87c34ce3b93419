import { describeCommand } from '@keyrail/test-utils';

describeCommand('RESTORE_ASKING', ({ sends, replies }) => {
  sends(['key', 0, 'payload'], 'RESTORE-ASKING key 0 payload');
  sends(['key', 0, 'payload', { REPLACE: true }], 'RESTORE-ASKING key 0 payload REPLACE');
  sends(
    ['key', 5, 'payload', { ABSTTL: true, IDLETIME: 0, FREQ: 0 }],
    'RESTORE-ASKING key 5 payload ABSTTL IDLETIME 0 FREQ 0',
  );

  replies('makes the key', {
    // The string "value" as Redis 6.2 dumps it.
    call: ['key', 0, Buffer.from('000576616c75650900510490f4952cf8df', 'hex')],
    reply: 'OK',
    after: [['GET key', 'value']],
    differs: 'redis 6 sends none of the arguments',
  });
});

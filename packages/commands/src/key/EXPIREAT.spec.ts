import { describeCommand } from '@keyrail/test-utils';

describeCommand('EXPIREAT', ({ sends, refuses, replies }) => {
  sends(['key', 5], 'EXPIREAT key 5');
  sends(['key', new Date(5750), 'GT'], 'EXPIREAT key 5 GT');
  for (const mode of ['NX', 'XX', 'LT']) {
    sends(['key', 5, mode], `EXPIREAT key 5 ${mode}`);
  }
  refuses(['key', new Date(NaN)], /EXPIREAT/);

  replies('sets the expiry from a Date', {
    since: '7.0',
    given: ['SET key value'],
    call: ['key', new Date('2100-01-01T00:00:00.750Z')],
    reply: 1,
    after: [['PEXPIRETIME key', 4102444800000]],
  });
  replies('returns 0 for a missing key', {
    call: ['key', new Date('2100-01-01T00:00:00.750Z')],
    reply: 0,
  });

  replies('sets the expiry from a number', {
    given: ['SET key value'],
    call: ['key', 4102444800],
    reply: 1,
    after: [['PERSIST key', 1]],
  });
});

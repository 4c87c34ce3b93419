import { describeCommand } from '@keyrail/test-utils';

describeCommand('HPEXPIREAT', ({ sends, replies }) => {
  sends(['key', 'a', 5], 'HPEXPIREAT key 5 FIELDS 1 a');
  sends(['key', ['a', 'b'], new Date(5750), 'GT'], 'HPEXPIREAT key 5750 GT FIELDS 2 a b');
  for (const mode of ['NX', 'XX', 'LT']) {
    sends(['key', 'a', 5, mode], `HPEXPIREAT key 5 ${mode} FIELDS 1 a`);
  }

  replies('sets the expiry from a Date', {
    given: ['HSET key a 1 b 2'],
    call: ['key', ['a', 'c'], new Date('2100-01-01T00:00:00.750Z')],
    reply: [1, -2],
    after: [['HPEXPIRETIME key FIELDS 1 a', [4102444800750]]],
  });
  replies('returns [-2] for a missing key', {
    call: ['key', 'a', new Date('2100-01-01T00:00:00.750Z')],
    reply: [-2],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('HPEXPIRE', ({ sends, replies }) => {
  sends(['key', 'a', 5], 'HPEXPIRE key 5 FIELDS 1 a');
  sends(['key', ['a', 'b'], 0, 'NX'], 'HPEXPIRE key 0 NX FIELDS 2 a b');
  for (const mode of ['XX', 'GT', 'LT']) {
    sends(['key', 'a', 5, mode], `HPEXPIRE key 5 ${mode} FIELDS 1 a`);
  }

  replies('says for each field whether it was set', {
    given: ['HSET key a 1 b 2', 'HEXPIREAT key 4102444800 FIELDS 1 a'],
    call: ['key', ['a', 'b', 'c'], 1_000_000, 'NX'],
    reply: [0, 1, -2],
    after: [['HPERSIST key FIELDS 1 b', [1]]],
  });
  replies('deletes the field at 0', {
    given: ['HSET key a 1 b 2'],
    call: ['key', 'a', 0],
    reply: [2],
    after: [['HKEYS key', ['b']]],
  });
  replies('returns [-2] for a missing key', {
    call: ['key', 'a', 5],
    reply: [-2],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('HPERSIST', ({ sends, replies }) => {
  sends(['key', 'a'], 'HPERSIST key FIELDS 1 a');
  sends(['key', ['a', 'b']], 'HPERSIST key FIELDS 2 a b');

  replies('says for each field whether it had an expiry', {
    given: ['HSET key a 1 b 2', 'HEXPIREAT key 4102444800 FIELDS 1 a'],
    call: ['key', ['a', 'b', 'c']],
    reply: [1, -1, -2],
    after: [['HTTL key FIELDS 1 a', [-1]]],
  });
  replies('returns [-2] for a missing key', {
    call: ['key', 'a'],
    reply: [-2],
  });
});

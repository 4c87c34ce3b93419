import { describeCommand } from '@keyrail/test-utils';

describeCommand('INCREXBYFLOAT', ({ sends, replies }) => {
  sends(['key', 1.5], 'INCREX key BYFLOAT 1.5');
  sends(
    ['key', 1.5, { lowerBound: -Infinity, upperBound: 2.5, saturate: true }],
    'INCREX key BYFLOAT 1.5 LBOUND -inf UBOUND 2.5 SATURATE',
  );
  sends(
    ['key', 1.5, { expiration: { type: 'PX', value: 60, ENX: true } }],
    'INCREX key BYFLOAT 1.5 PX 60 ENX',
  );

  replies('returns the value and what was added', {
    differs: 'redis 6 gives strings on RESP2',
    given: ['SET key 1'],
    call: ['key', 1.5],
    reply: [2.5, 1.5],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('INCREX', ({ sends, refuses, replies }) => {
  sends(['key'], 'INCREX key');
  sends(
    ['key', { by: 0, lowerBound: 0, upperBound: '9', saturate: true }],
    'INCREX key BYINT 0 LBOUND 0 UBOUND 9 SATURATE',
  );
  sends(['key', { expiration: { type: 'EX', value: 60, ENX: true } }], 'INCREX key EX 60 ENX');
  sends(['key', { expiration: { type: 'PXAT', value: new Date(5750) } }], 'INCREX key PXAT 5750', {
    differs: 'redis 6 sends a Date as text',
  });
  sends(['key', { expiration: { type: 'PERSIST' } }], 'INCREX key PERSIST');
  sends(['key', { expiration: 'PERSIST' }], 'INCREX key PERSIST', {
    differs: 'redis 6 takes only an object here',
  });
  refuses(['key', 5], /lowerBound/);

  sends(['key', { expiration: { type: 'EXAT', value: 5 } }], 'INCREX key EXAT 5');

  replies('returns the value and what was added', {
    given: ['SET key 8'],
    call: [
      'key',
      { by: 5, upperBound: 10, saturate: true, expiration: { type: 'EXAT', value: 4102444800 } },
    ],
    reply: [10, 2],
    after: [['EXPIRETIME key', 4102444800]],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('HGETEX', ({ sends, replies }) => {
  sends(['key', 'a'], 'HGETEX key FIELDS 1 a');
  sends(
    ['key', ['a', 'b'], { expiration: { type: 'EX', value: 0 } }],
    'HGETEX key EX 0 FIELDS 2 a b',
  );
  sends(['key', 'a', { expiration: { type: 'PERSIST' } }], 'HGETEX key PERSIST FIELDS 1 a');
  for (const type of ['PX', 'EXAT', 'PXAT']) {
    sends(['key', 'a', { expiration: { type, value: 5 } }], `HGETEX key ${type} 5 FIELDS 1 a`);
  }

  replies('returns the values and sets the expiry', {
    given: ['HSET key a 1 b 2'],
    call: ['key', ['a', 'c'], { expiration: { type: 'EXAT', value: 4102444800 } }],
    reply: ['1', null],
    after: [['HEXPIRETIME key FIELDS 1 a', [4102444800]]],
  });
  replies('removes the expiry', {
    given: ['HSET key a 1 b 2', 'HEXPIREAT key 4102444800 FIELDS 1 a'],
    call: ['key', 'a', { expiration: 'PERSIST' }],
    reply: ['1'],
    after: [['HTTL key FIELDS 1 a', [-1]]],
  });
  replies('returns [null] for a missing key', {
    call: ['key', 'a'],
    reply: [null],
  });
});

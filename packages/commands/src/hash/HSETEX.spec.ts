import { describeCommand } from '@keyrail/test-utils';

describeCommand('HSETEX', ({ sends, replies }) => {
  sends(['key', { a: 1, b: '2' }], 'HSETEX key FIELDS 2 a 1 b 2');
  sends(
    [
      'key',
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    'HSETEX key FIELDS 2 a 1 b 2',
  );
  sends(
    [
      'key',
      [
        ['a', 1],
        ['b', 2],
      ],
    ],
    'HSETEX key FIELDS 2 a 1 b 2',
  );
  sends(['key', ['a', 1, 'b', 2]], 'HSETEX key FIELDS 2 a 1 b 2');
  sends(
    ['key', { a: 1 }, { mode: 'FNX', expiration: { type: 'PX', value: 5 } }],
    'HSETEX key FNX PX 5 FIELDS 1 a 1',
  );
  sends(
    ['key', { a: 1 }, { mode: 'FXX', expiration: 'KEEPTTL' }],
    'HSETEX key FXX KEEPTTL FIELDS 1 a 1',
  );

  replies('sets the fields with their expiry', {
    call: ['key', { a: '1' }, { expiration: { type: 'EXAT', value: 4102444800 } }],
    reply: 1,
    after: [
      ['HGET key a', '1'],
      ['HEXPIRETIME key FIELDS 1 a', [4102444800]],
    ],
  });
  replies('sets none when the mode prevents one', {
    given: ['HSET key a 1 b 2'],
    call: ['key', { a: '9', c: '9' }, { mode: 'FNX' }],
    reply: 0,
    after: [['HMGET key a c', ['1', null]]],
  });

  for (const type of ['EX', 'EXAT', 'PXAT']) {
    sends(
      ['key', { a: 1 }, { expiration: { type, value: 5 } }],
      `HSETEX key ${type} 5 FIELDS 1 a 1`,
    );
  }
  sends(['key', { a: 1 }, { condition: 'NX' }], 'HSETEX key NX FIELDS 1 a 1', { only: 'valkey' });
  sends(['key', { a: 1 }, { condition: 'XX', mode: 'FNX' }], 'HSETEX key XX FNX FIELDS 1 a 1', {
    only: 'valkey',
  });

  replies('sets none under NX if the key exists', {
    given: ['HSET key a 1'],
    call: ['key', { b: '2' }, { condition: 'NX' }],
    reply: 0,
    only: 'valkey',
    after: [['HLEN key', 1]],
    differs: 'redis 6 drops the condition',
  });

  replies('sets a new field under XX', {
    given: ['HSET key a 1'],
    call: ['key', { b: '2' }, { condition: 'XX', mode: 'FNX' }],
    reply: 1,
    only: 'valkey',
    after: [['HLEN key', 2]],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('SET', ({ sends, refuses, replies }) => {
  sends(['key', 'value'], 'SET key value');
  sends(['key', 0], 'SET key 0');
  sends(['key', 'value', undefined], 'SET key value');
  sends(['key', 'value', { EX: undefined, NX: false }], 'SET key value');
  sends(['key', 'value', { EX: 5, NX: true }], 'SET key value EX 5 NX');
  sends(['key', 'value', { EX: 0 }], 'SET key value EX 0');
  sends(['key', 'value', { PX: 5, XX: true, GET: true }], 'SET key value PX 5 XX GET');
  sends(['key', 'value', { EXAT: 5 }], 'SET key value EXAT 5');
  sends(['key', 'value', { EXAT: new Date(5750) }], 'SET key value EXAT 5');
  sends(['key', 'value', { PXAT: new Date(5750) }], 'SET key value PXAT 5750');
  sends(['key', 'value', { KEEPTTL: true }], 'SET key value KEEPTTL');
  sends(
    ['key', 'value', { expiration: { type: 'EX', value: 5 }, condition: 'NX' }],
    'SET key value EX 5 NX',
  );
  sends(
    ['key', 'value', { expiration: { type: 'PX', value: 0 }, condition: 'XX' }],
    'SET key value PX 0 XX',
  );
  sends(
    ['key', 'value', { expiration: { type: 'EXAT', value: new Date(5750) } }],
    'SET key value EXAT 5',
  );
  sends(
    ['key', 'value', { expiration: { type: 'PXAT', value: new Date(5750) } }],
    'SET key value PXAT 5750',
  );
  sends(['key', 'value', { expiration: { type: 'KEEPTTL' } }], 'SET key value KEEPTTL');
  sends(['key', 'value', { expiration: 'KEEPTTL' }], 'SET key value KEEPTTL');
  sends(['key', 'value', { condition: 'IFEQ', matchValue: 'old' }], 'SET key value IFEQ old');
  sends(['key', 'value', { condition: 'IFNE', matchValue: 'old' }], 'SET key value IFNE old');
  sends(['key', 'value', { condition: 'IFDEQ', matchValue: 'old' }], 'SET key value IFDEQ old');
  sends(['key', 'value', { condition: 'IFDNE', matchValue: 'old' }], 'SET key value IFDNE old');
  sends(
    ['key', 'value', { condition: 'IFEQ', matchValue: '' }],
    ['SET', 'key', 'value', 'IFEQ', ''],
  );

  refuses(['key', 'value', 'PX', 5], /set\(key, value/i);
  refuses(['key', 'value', 'NX'], /set\(key, value/i);
  refuses(['key', 'value', { ex: 5 }], /\bex\b/);
  refuses(['key', 'value', { expiration: 5 }], /needs a type and a value/);
  refuses(['key', 'value', { expiration: { type: 'EX' } }], /needs a type and a value/);
  refuses(['key', 'value', { expiration: { type: 'EX', value: new Date() } }], /SET/);
  refuses(['key', 'value', { EX: 5, expiration: { type: 'EX', value: 6 } }], /given twice/);
  refuses(['key', 'value', { condition: 'IFEQ' }], /need each other/);
  refuses(['key', 'value', { matchValue: 'old' }], /need each other/);
  refuses(['key', 'value', { condition: 'NX', matchValue: 'old' }], /need each other/);
  refuses(['key', 'value', { EX: NaN }], /SET/);
  refuses(['key', { a: 1 }], /SET/);
  refuses(['key'], /SET/);

  replies('sets the value', {
    call: ['key', 'value'],
    reply: 'OK',
    after: [['GET key', 'value']],
  });
  replies('sets an expiry', {
    since: '7.0',
    call: ['key', 'value', { expiration: { type: 'EXAT', value: 4102444800 } }],
    reply: 'OK',
    after: [['EXPIRETIME key', 4102444800]],
  });
  replies('keeps the expiry with KEEPTTL', {
    since: '7.0',
    given: ['SET key old EXAT 4102444800'],
    call: ['key', 'value', { KEEPTTL: true }],
    reply: 'OK',
    after: [['EXPIRETIME key', 4102444800]],
  });
  replies('returns null when NX prevents it', {
    given: ['SET key old'],
    call: ['key', 'value', { NX: true }],
    reply: null,
    after: [['GET key', 'old']],
  });
  replies('returns the old value with GET', {
    given: ['SET key old'],
    call: ['key', 'value', { GET: true }],
    reply: 'old',
  });
  replies('compares and sets with IFEQ', {
    given: ['SET key old'],
    call: ['key', 'value', { condition: 'IFEQ', matchValue: 'old' }],
    only: 'valkey',
    reply: 'OK',
    after: [['GET key', 'value']],
  });
  replies('fails on an expiry of 0, and sets nothing', {
    call: ['key', 'value', { EX: 0 }],
    error: /invalid expire time/,
    after: [['EXISTS key', 0]],
  });
  replies('fails on NX with XX', {
    call: ['key', 'value', { NX: true, XX: true }],
    error: /syntax error/,
    differs: 'redis 6 drops XX',
  });
});

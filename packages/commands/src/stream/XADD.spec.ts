import { describeCommand } from '@keyrail/test-utils';

describeCommand('XADD', ({ sends, refuses, replies }) => {
  sends(['key', '*', { a: 1, b: 2 }], 'XADD key * a 1 b 2');
  sends(['key', '*', new Map([['a', 1]])], 'XADD key * a 1');
  sends(['key', '*', ['a', 1, 'a', 2]], 'XADD key * a 1 a 2');
  sends(['key', '*', { a: 1 }, { NOMKSTREAM: true }], 'XADD key NOMKSTREAM * a 1');
  sends(
    ['key', '*', { a: 1 }, { TRIM: { strategy: 'MAXLEN', threshold: 0 } }],
    'XADD key MAXLEN 0 * a 1',
  );
  sends(
    [
      'key',
      '*',
      { a: 1 },
      {
        TRIM: {
          strategy: 'MINID',
          strategyModifier: '~',
          threshold: '5-0',
          limit: 0,
          policy: 'ACKED',
        },
      },
    ],
    'XADD key MINID ~ 5-0 LIMIT 0 ACKED * a 1',
  );
  sends(
    ['key', '*', { a: 1 }, { policy: 'DELREF', IDMPAUTO: { pid: 'p' } }],
    'XADD key DELREF IDMPAUTO p * a 1',
  );
  sends(['key', '*', { a: 1 }, { IDMP: { pid: 'p', iid: 'i' } }], 'XADD key IDMP p i * a 1');
  sends(
    [
      'key',
      '*',
      { a: 1 },
      { policy: 'KEEPREF', TRIM: { strategy: 'MAXLEN', strategyModifier: '=', threshold: 5 } },
    ],
    'XADD key KEEPREF MAXLEN = 5 * a 1',
  );
  refuses(['key', '*', { a: 1 }, { TRIM: { threshold: 5 } }], /needs a strategy/);
  refuses(
    ['key', '*', { a: 1 }, { TRIM: { strategy: 'MAXLEN', threshold: 5, LIMIT: 1 } }],
    /not LIMIT/,
  );
  refuses(['key', '*', 'field', 'value'], /XADD\(key, id, message/);

  replies('appends the entry and returns its id', {
    call: ['key', '5', { a: '1' }],
    reply: '5-0',
    after: [['XRANGE key - +', [['5-0', ['a', '1']]]]],
  });

  replies('trims as it adds', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key', '3-1', { c: '3' }, { TRIM: { strategy: 'MAXLEN', threshold: 1 } }],
    reply: '3-1',
    after: [['XLEN key', 1]],
  });

  replies('rejects an id that is not the highest', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key', '1-5', { a: '1' }],
    error: /equal or smaller/,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('ZINTERSTORE', ({ sends, replies }) => {
  sends(['to', 'one'], 'ZINTERSTORE to 1 one');
  sends(['to', { key: 'one', weight: Infinity }], 'ZINTERSTORE to 1 one WEIGHTS +inf');
  sends(
    [
      'to',
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
    ],
    'ZINTERSTORE to 2 one two WEIGHTS 10 1',
  );
  sends(
    ['to', ['one', 'two'], { WEIGHTS: [0, 2], AGGREGATE: 'MIN' }],
    'ZINTERSTORE to 2 one two WEIGHTS 0 2 AGGREGATE MIN',
  );
  for (const AGGREGATE of ['SUM', 'MAX', 'COUNT']) {
    sends(['to', 'a', { AGGREGATE }], `ZINTERSTORE to 1 a AGGREGATE ${AGGREGATE}`);
  }

  replies('stores the intersection', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: ['to', ['one', 'two']],
    reply: 1,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['b', '5']]],
  });

  replies('weighs and aggregates the scores', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: [
      'to',
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
      { AGGREGATE: 'MAX' },
    ],
    reply: 1,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['b', '20']]],
  });

  replies('takes WEIGHTS as node-redis 4 does', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: ['to', ['one', 'two'], { WEIGHTS: [10, 1], AGGREGATE: 'MAX' }],
    reply: 1,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['b', '20']]],
    differs: 'redis 6 drops WEIGHTS',
  });

  replies('returns 0 for missing keys', {
    call: ['to', ['one', 'two']],
    reply: 0,
  });
});

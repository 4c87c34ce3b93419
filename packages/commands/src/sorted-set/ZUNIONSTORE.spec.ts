import { describeCommand } from '@keyrail/test-utils';

describeCommand('ZUNIONSTORE', ({ sends, replies }) => {
  sends(['to', 'one'], 'ZUNIONSTORE to 1 one');
  sends(['to', { key: 'one', weight: Infinity }], 'ZUNIONSTORE to 1 one WEIGHTS +inf');
  sends(
    [
      'to',
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
    ],
    'ZUNIONSTORE to 2 one two WEIGHTS 10 1',
  );
  sends(
    ['to', ['one', 'two'], { WEIGHTS: [0, 2], AGGREGATE: 'MIN' }],
    'ZUNIONSTORE to 2 one two WEIGHTS 0 2 AGGREGATE MIN',
  );
  for (const AGGREGATE of ['SUM', 'MAX', 'COUNT']) {
    sends(['to', 'a', { AGGREGATE }], `ZUNIONSTORE to 1 a AGGREGATE ${AGGREGATE}`);
  }

  replies('stores the union', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: ['to', ['one', 'two']],
    reply: 3,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['a', '1', 'c', '4', 'b', '5']]],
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
    reply: 3,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['c', '4', 'a', '10', 'b', '20']]],
  });

  replies('takes WEIGHTS as node-redis 4 does', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: ['to', ['one', 'two'], { WEIGHTS: [10, 1], AGGREGATE: 'MAX' }],
    reply: 3,
    after: [['ZRANGE to 0 -1 WITHSCORES', ['c', '4', 'a', '10', 'b', '20']]],
    differs: 'redis 6 drops WEIGHTS',
  });

  replies('returns 0 for missing keys', {
    call: ['to', ['one', 'two']],
    reply: 0,
  });
});

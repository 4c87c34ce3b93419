import { describeCommand } from '@keyrail/test-utils';

describeCommand('ZUNION', ({ sends, refuses, replies }) => {
  sends(['one'], 'ZUNION 1 one');
  sends([{ key: 'one', weight: Infinity }], 'ZUNION 1 one WEIGHTS +inf');
  sends(
    [
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
    ],
    'ZUNION 2 one two WEIGHTS 10 1',
  );
  sends(
    [['one', 'two'], { WEIGHTS: [0, 2], AGGREGATE: 'MIN' }],
    'ZUNION 2 one two WEIGHTS 0 2 AGGREGATE MIN',
  );
  for (const AGGREGATE of ['SUM', 'MAX', 'COUNT']) {
    sends(['a', { AGGREGATE }], `ZUNION 1 a AGGREGATE ${AGGREGATE}`);
  }
  refuses([['one', { key: 'two', weight: 2 }]], /every key has a weight or none/);
  refuses(
    [
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
      { WEIGHTS: [1, 2] },
    ],
    /not both/,
  );
  refuses(['one', { WEIGHTS: 2 }], /WEIGHTS must be an array/);

  replies('returns the union', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: [['one', 'two']],
    reply: ['a', 'c', 'b'],
  });

  replies('weighs and aggregates the scores', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: [
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
      { AGGREGATE: 'MAX' },
    ],
    reply: ['c', 'a', 'b'],
  });

  replies('returns nothing for missing keys', {
    call: [['one', 'two']],
    reply: [],
  });
});

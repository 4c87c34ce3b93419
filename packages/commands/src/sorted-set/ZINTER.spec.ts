import { describeCommand } from '@keyrail/test-utils';

describeCommand('ZINTER', ({ sends, refuses, replies }) => {
  sends(['one'], 'ZINTER 1 one');
  sends([{ key: 'one', weight: Infinity }], 'ZINTER 1 one WEIGHTS +inf');
  sends(
    [
      [
        { key: 'one', weight: 10 },
        { key: 'two', weight: 1 },
      ],
    ],
    'ZINTER 2 one two WEIGHTS 10 1',
  );
  sends(
    [['one', 'two'], { WEIGHTS: [0, 2], AGGREGATE: 'MIN' }],
    'ZINTER 2 one two WEIGHTS 0 2 AGGREGATE MIN',
  );
  for (const AGGREGATE of ['SUM', 'MAX', 'COUNT']) {
    sends(['a', { AGGREGATE }], `ZINTER 1 a AGGREGATE ${AGGREGATE}`);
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

  replies('returns the intersection', {
    given: ['ZADD one 1 a 2 b', 'ZADD two 3 b 4 c'],
    call: [['one', 'two']],
    reply: ['b'],
  });

  replies('returns nothing for missing keys', {
    call: [['one', 'two']],
    reply: [],
  });
});

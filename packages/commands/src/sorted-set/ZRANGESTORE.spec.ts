import { describeCommand } from '@keyrail/test-utils';

describeCommand('ZRANGESTORE', ({ sends, replies }) => {
  sends(['to', 'key', 0, -1], 'ZRANGESTORE to key 0 -1');
  sends(
    ['to', 'key', '+', '-', { BY: 'LEX', REV: true, LIMIT: { offset: 1, count: 1 } }],
    'ZRANGESTORE to key + - BYLEX REV LIMIT 1 1',
  );
  sends(['to', 'key', 0, 5, { BY: 'SCORE' }], 'ZRANGESTORE to key 0 5 BYSCORE');

  replies('stores the range', {
    given: ['ZADD key 1.5 a 2 b inf c'],
    call: ['to', 'key', 2, Infinity, { BY: 'SCORE' }],
    reply: 2,
    after: [['ZRANGE to 0 -1', ['b', 'c']]],
  });

  replies('returns 0 for a missing key', {
    call: ['to', 'key', 0, -1],
    reply: 0,
  });
});

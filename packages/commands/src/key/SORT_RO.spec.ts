import { describeCommand } from '@keyrail/test-utils';

describeCommand('SORT_RO', ({ sends, replies }) => {
  sends(['key'], 'SORT_RO key');
  sends(
    [
      'key',
      {
        BY: 'w:*',
        LIMIT: { offset: 0, count: 2 },
        GET: ['#', 'v:*'],
        DIRECTION: 'DESC',
        ALPHA: true,
      },
    ],
    'SORT_RO key BY w:* LIMIT 0 2 GET # GET v:* DESC ALPHA',
  );
  sends(['key', { DIRECTION: 'ASC' }], 'SORT_RO key ASC');

  replies('sorts a page as text', {
    given: ['SADD key c a b'],
    call: ['key', { ALPHA: true, LIMIT: { offset: 1, count: 2 } }],
    reply: ['b', 'c'],
  });
  replies('returns [] for a missing key', {
    call: ['key'],
    reply: [],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('XSETID', ({ sends, replies }) => {
  sends(['key', '9-9'], 'XSETID key 9-9');
  sends(
    ['key', '9-9', { ENTRIESADDED: 0, MAXDELETEDID: '1-1' }],
    'XSETID key 9-9 ENTRIESADDED 0 MAXDELETEDID 1-1',
  );

  replies('sets the id that new entries follow', {
    since: '7.0',
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key', '9-9'],
    reply: 'OK',
    after: [['XADD key 9-* c 3', '9-10']],
  });

  replies('rejects a missing key', {
    call: ['key', '9-9'],
    error: /no such key/,
  });

  replies('sets an id in the future', {
    given: ['XADD key 1-1 a 1'],
    call: ['key', '99999999999999-9'],
    reply: 'OK',
    after: [['XADD key * c 3', '99999999999999-10']],
  });
});

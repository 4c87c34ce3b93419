import { describeCommand } from '@keyrail/test-utils';

describeCommand('FLUSHDB', ({ sends, replies }) => {
  sends([], 'FLUSHDB');
  sends(['ASYNC'], 'FLUSHDB ASYNC');
  sends(['SYNC'], 'FLUSHDB SYNC');
  replies('empties only the selected database', {
    given: ['SET a 1', 'SELECT 1', 'SET b 2'],
    call: [],
    reply: 'OK',
    after: [
      ['DBSIZE', 1],
      ['SELECT 0', 'OK'],
      ['DBSIZE', 0],
    ],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('FLUSHALL', ({ sends, replies }) => {
  sends([], 'FLUSHALL');
  sends(['ASYNC'], 'FLUSHALL ASYNC');
  sends(['SYNC'], 'FLUSHALL SYNC');
  replies('empties every database', {
    given: ['SELECT 1', 'SET key value'],
    call: ['SYNC'],
    reply: 'OK',
    after: [['DBSIZE', 0]],
  });
});

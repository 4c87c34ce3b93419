import { describeCommand } from '@keyrail/test-utils';

describeCommand('COMMANDLOG_LEN', ({ sends, replies }) => {
  sends(['slow'], 'COMMANDLOG LEN slow');
  for (const type of ['large-request', 'large-reply']) {
    sends([type], `COMMANDLOG LEN ${type}`);
  }
  replies('counts the entries', {
    only: 'valkey',
    given: ['COMMANDLOG RESET large-reply'],
    call: ['large-reply'],
    reply: 0,
  });
});

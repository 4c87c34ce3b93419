import { describeCommand } from '@keyrail/test-utils';

describeCommand('COMMANDLOG_RESET', ({ sends, replies }) => {
  sends(['slow'], 'COMMANDLOG RESET slow');
  for (const type of ['large-request', 'large-reply']) {
    sends([type], `COMMANDLOG RESET ${type}`);
  }
  replies('empties the log', {
    only: 'valkey',
    call: ['large-reply'],
    reply: 'OK',
    after: [['COMMANDLOG LEN large-reply', 0]],
  });
});

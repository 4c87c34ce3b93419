import { describeCommand } from '@keyrail/test-utils';

describeCommand('XIDMPRECORD', ({ sends, replies }) => {
  sends(['key', 'producer', 'message', '1-1'], 'XIDMPRECORD key producer message 1-1');

  replies('makes the message count as sent', {
    given: ['XADD key 1-1 a 1'],
    call: ['key', 'producer', 'message', '1-1'],
    reply: 'OK',
    after: [['XADD key IDMP producer message * a 1', '1-1']],
  });
});

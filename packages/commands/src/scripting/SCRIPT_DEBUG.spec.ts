import { describeCommand } from '@keyrail/test-utils';

describeCommand('SCRIPT_DEBUG', ({ sends, replies }) => {
  sends(['SYNC'], 'SCRIPT DEBUG SYNC');
  sends(['YES', 'lua'], 'SCRIPT DEBUG YES lua', { only: 'valkey' });
  sends(['NO'], 'SCRIPT DEBUG NO');

  replies('turns the debugger off', {
    call: ['NO'],
    reply: 'OK',
    multi: false,
  });

  replies('takes the name of an engine', {
    call: ['NO', 'lua'],
    reply: 'OK',
    only: 'valkey',
    since: '9.1',
    multi: false,
  });
});

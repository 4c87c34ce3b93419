import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_SETINFO', ({ sends, replies }) => {
  sends(['LIB-NAME', 'mine'], 'CLIENT SETINFO LIB-NAME mine');
  sends(['LIB-VER', '1.0'], 'CLIENT SETINFO LIB-VER 1.0');
  replies('records the attribute', { since: '7.2', call: ['LIB-VER', '1.0'], reply: 'OK' });
});

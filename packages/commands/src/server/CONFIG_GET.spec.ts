import { describeCommand } from '@keyrail/test-utils';

describeCommand('CONFIG_GET', ({ sends, replies }) => {
  sends(['*'], 'CONFIG GET *');
  sends([['a', 'b']], 'CONFIG GET a b');
  replies('returns the settings by name', {
    since: '7.0',
    call: [['databases', 'appendonly']],
    reply: { databases: '16', appendonly: 'no' },
  });
  replies('returns nothing for an unknown name', { call: ['nonsense'], reply: {} });

  replies('takes a glob', {
    call: ['databa*'],
    reply: { databases: '16' },
  });
});

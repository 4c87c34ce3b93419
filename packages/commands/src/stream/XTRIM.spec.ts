import { describeCommand } from '@keyrail/test-utils';

describeCommand('XTRIM', ({ sends, replies }) => {
  sends(['key', 'MAXLEN', 0], 'XTRIM key MAXLEN 0');
  sends(
    ['key', 'MINID', '5-0', { strategyModifier: '~', LIMIT: 0, policy: 'KEEPREF' }],
    'XTRIM key MINID ~ 5-0 LIMIT 0 KEEPREF',
  );
  for (const policy of ['DELREF', 'ACKED']) {
    sends(
      ['key', 'MAXLEN', 5, { strategyModifier: '=', policy }],
      `XTRIM key MAXLEN = 5 ${policy}`,
    );
  }

  replies('counts the entries that it removed', {
    given: ['XADD key 1-1 a 1', 'XADD key 2-1 b 2'],
    call: ['key', 'MINID', '2-0'],
    reply: 1,
    after: [['XLEN key', 1]],
  });

  replies('returns 0 for a missing key', {
    call: ['key', 'MAXLEN', 0],
    reply: 0,
  });
});

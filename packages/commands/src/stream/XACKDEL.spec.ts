import { describeCommand } from '@keyrail/test-utils';

describeCommand('XACKDEL', ({ sends, replies }) => {
  sends(['key', 'group', '1-1'], 'XACKDEL key group IDS 1 1-1');
  sends(['key', 'group', ['1-1', '2-1'], 'ACKED'], 'XACKDEL key group ACKED IDS 2 1-1 2-1');

  for (const policy of ['KEEPREF', 'DELREF']) {
    sends(['key', 'group', '1-1', policy], `XACKDEL key group ${policy} IDS 1 1-1`);
  }

  replies('says what became of each entry', {
    given: [
      'XADD key 1-1 a 1',
      'XGROUP CREATE key group 0',
      'XREADGROUP GROUP group reader STREAMS key >',
    ],
    call: ['key', 'group', ['1-1', '9-9'], 'ACKED'],
    reply: [1, -1],
    after: [['XLEN key', 0]],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('XDELEX', ({ sends, replies }) => {
  sends(['key', '1-1'], 'XDELEX key IDS 1 1-1');
  sends(['key', ['1-1', '2-1'], 'DELREF'], 'XDELEX key DELREF IDS 2 1-1 2-1');

  sends(['key', '1-1', 'KEEPREF'], 'XDELEX key KEEPREF IDS 1 1-1');
  sends(['key', '1-1', 'ACKED'], 'XDELEX key ACKED IDS 1 1-1');

  replies('says what became of each entry', {
    given: [
      'XADD key 1-1 a 1',
      'XGROUP CREATE key group 0',
      'XREADGROUP GROUP group reader STREAMS key >',
    ],
    call: ['key', ['1-1', '9-9'], 'DELREF'],
    reply: [1, -1],
    after: [['XLEN key', 0]],
  });

  replies('keeps an entry that is not acknowledged', {
    given: [
      'XADD key 1-1 a 1',
      'XGROUP CREATE key group 0',
      'XREADGROUP GROUP group reader STREAMS key >',
    ],
    call: ['key', '1-1', 'ACKED'],
    reply: [2],
  });
});

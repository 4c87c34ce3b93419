import { describeCommand } from '@keyrail/test-utils';

describeCommand('XNACK', ({ sends, replies }) => {
  sends(['key', 'group', 'FAIL', '1-1'], 'XNACK key group FAIL IDS 1 1-1');
  sends(
    ['key', 'group', 'SILENT', ['1-1', '2-1'], { RETRYCOUNT: 0, FORCE: true }],
    'XNACK key group SILENT IDS 2 1-1 2-1 RETRYCOUNT 0 FORCE',
  );

  sends(['key', 'group', 'FATAL', '1-1'], 'XNACK key group FATAL IDS 1 1-1');

  replies('counts the entries that were pending', {
    given: [
      'XADD key 1-1 a 1',
      'XGROUP CREATE key group 0',
      'XREADGROUP GROUP group reader STREAMS key >',
    ],
    call: ['key', 'group', 'FAIL', ['1-1', '9-9']],
    reply: 1,
    after: [['XPENDING key group - + 9 reader', []]],
  });
});

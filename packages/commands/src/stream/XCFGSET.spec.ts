import { describeCommand } from '@keyrail/test-utils';

describeCommand('XCFGSET', ({ sends, replies }) => {
  sends(['key', { IDMP_DURATION: 60 }], 'XCFGSET key IDMP-DURATION 60');
  sends(
    ['key', { IDMP_DURATION: 60, IDMP_MAXSIZE: 9 }],
    'XCFGSET key IDMP-DURATION 60 IDMP-MAXSIZE 9',
  );

  replies('sets the limits', {
    given: [
      'XADD key 1-1 a 1',
      'XGROUP CREATE key group 0',
      'XREADGROUP GROUP group reader STREAMS key >',
    ],
    call: ['key', { IDMP_DURATION: 60, IDMP_MAXSIZE: 9 }],
    reply: 'OK',
  });

  replies('rejects for a missing key', {
    call: ['key', { IDMP_DURATION: 60 }],
    error: /no such key/,
  });
});

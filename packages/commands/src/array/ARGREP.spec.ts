import { describeCommand } from '@keyrail/test-utils';

describeCommand('ARGREP', ({ sends, refuses, replies }) => {
  sends(['key', '-', '+', [['EXACT', 'a']]], 'ARGREP key - + EXACT a');
  sends(
    [
      'key',
      0,
      9,
      [
        ['GLOB', 'a*'],
        ['RE', 'z$'],
      ],
      { COMBINATOR: 'AND', LIMIT: 0, NOCASE: true },
    ],
    'ARGREP key 0 9 GLOB a* RE z$ AND LIMIT 0 NOCASE',
  );
  refuses(['key', 0, 9, []], /a list of \[type, pattern\]/);

  sends(['key', 0, 9, [['MATCH', 'a']], { COMBINATOR: 'OR' }], 'ARGREP key 0 9 MATCH a OR');

  replies('returns the indexes that match', {
    given: ['ARMSET key 0 a 1 b 5 c'],
    call: [
      'key',
      '-',
      '+',
      [
        ['EXACT', 'A'],
        ['GLOB', 'c*'],
      ],
      { NOCASE: true },
    ],
    reply: [0, 5],
  });
});

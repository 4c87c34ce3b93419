import { describeCommand } from '@keyrail/test-utils';

describeCommand('VSIM_WITHSCORES_WITHATTRIBS', ({ sends, replies }) => {
  sends(['key', 'east'], 'VSIM key ELE east WITHSCORES WITHATTRIBS');

  replies('maps each element to its similarity and attributes', {
    given: [
      'VADD key VALUES 2 1 0 east NOQUANT SETATTR {"n":1}',
      'VADD key VALUES 2 0 1 north NOQUANT',
    ],
    call: ['key', 'east'],
    reply: { east: { score: 1, attributes: { n: 1 } }, north: { score: 0.5, attributes: null } },
  });

  replies('returns an empty object for a missing key', {
    call: ['key', 'east'],
    reply: {},
  });
});

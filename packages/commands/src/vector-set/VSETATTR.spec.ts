import { describeCommand } from '@keyrail/test-utils';

describeCommand('VSETATTR', ({ sends, refuses, replies }) => {
  sends(['key', 'east', { n: 1 }], 'VSETATTR key east {"n":1}');
  sends(['key', 'east', Buffer.from('{}')], ['VSETATTR', 'key', 'east', Buffer.from('{}')]);
  refuses(['key', 'east', null], /null/);

  replies('stores an object as JSON', {
    given: ['VADD key VALUES 2 1 0 east NOQUANT'],
    call: ['key', 'east', { n: 1 }],
    reply: true,
    after: [['VGETATTR key east', '{"n":1}']],
  });

  replies('removes the attributes for an empty string', {
    given: [
      'VADD key VALUES 2 1 0 east NOQUANT',
      'VADD key VALUES 2 0 1 north NOQUANT',
      'VSETATTR key north {"cold":true}',
    ],
    call: ['key', 'north', ''],
    reply: true,
    after: [['VGETATTR key north', null]],
  });

  replies('returns false for a missing key', {
    call: ['key', 'east', {}],
    reply: false,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('VRANGE', ({ sends, replies }) => {
  sends(['key', '-', '+'], 'VRANGE key - +');
  sends(['key', '[a', '(m', 0], 'VRANGE key [a (m 0');

  replies('lists the elements between the bounds', {
    given: ['a', 'b', 'c'].map((element) => `VADD key VALUES 2 1 0 ${element}`),
    call: ['key', '(a', '+', 5],
    reply: ['b', 'c'],
  });
});

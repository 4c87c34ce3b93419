import { describeCommand } from '@keyrail/test-utils';

describeCommand('DELIFEQ', ({ sends, replies }) => {
  sends(['key', 'value'], 'DELIFEQ key value');

  replies('deletes a key that has the value', {
    given: ['SET key value'],
    call: ['key', 'value'],
    reply: 1,
    after: [['EXISTS key', 0]],
  });

  replies('keeps a key that has another', {
    given: ['SET key value'],
    call: ['key', 'other'],
    reply: 0,
    after: [['EXISTS key', 1]],
  });
});

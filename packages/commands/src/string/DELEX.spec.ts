import { describeCommand } from '@keyrail/test-utils';

describeCommand('DELEX', ({ sends, refuses, replies }) => {
  sends(['key'], 'DELEX key');
  sends(['key', { condition: 'IFEQ', matchValue: 'old' }], 'DELEX key IFEQ old');
  sends(['key', { condition: 'IFNE', matchValue: 'old' }], 'DELEX key IFNE old');
  sends(['key', { condition: 'IFDEQ', matchValue: 'old' }], 'DELEX key IFDEQ old');
  sends(['key', { condition: 'IFDNE', matchValue: 'old' }], 'DELEX key IFDNE old');
  refuses(['key', {}], /need a condition/);
  refuses(['key', { condition: 'IFEQ' }], /need each other/);

  replies('deletes a key whose value passes', {
    given: ['SET key value'],
    call: ['key', { condition: 'IFEQ', matchValue: 'value' }],
    reply: 1,
    after: [['EXISTS key', 0]],
  });

  replies('keeps one whose value does not', {
    given: ['SET key value'],
    call: ['key', { condition: 'IFNE', matchValue: 'value' }],
    reply: 0,
    after: [['EXISTS key', 1]],
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('COMMAND_LIST', ({ sends, refuses, replies }) => {
  sends([], 'COMMAND LIST');
  sends([{ FILTERBY: { type: 'ACLCAT', value: 'geo' } }], 'COMMAND LIST FILTERBY ACLCAT geo');
  sends([{ filterBy: 'MODULE', value: 'search' }], 'COMMAND LIST FILTERBY MODULE search');
  sends([{ FILTERBY: { type: 'PATTERN', value: 'x*' } }], 'COMMAND LIST FILTERBY PATTERN x*');
  refuses([{ value: 'search' }], /go together/);
  replies('lists the matching names', {
    call: [{ FILTERBY: { type: 'PATTERN', value: 'flush*' } }],
    reply: ['flushall', 'flushdb'],
    unordered: true,
  });
});

import { describeCommand } from '@keyrail/test-utils';

describeCommand('GETEX', ({ sends, refuses, replies }) => {
  sends(['key'], 'GETEX key');
  sends(['key', {}], 'GETEX key');
  sends(['key', { EX: 5 }], 'GETEX key EX 5');
  sends(['key', { PX: 0 }], 'GETEX key PX 0');
  sends(['key', { EXAT: new Date(5750) }], 'GETEX key EXAT 5');
  sends(['key', { PXAT: 5750 }], 'GETEX key PXAT 5750');
  sends(['key', { PERSIST: true }], 'GETEX key PERSIST');
  sends(['key', { type: 'EX', value: 5 }], 'GETEX key EX 5');
  sends(['key', { type: 'PXAT', value: new Date(5750) }], 'GETEX key PXAT 5750');
  sends(['key', { type: 'PERSIST' }], 'GETEX key PERSIST');
  refuses(['key', { value: 5 }], /needs a type and a value/);
  refuses(['key', { type: 'EX', value: 5, EX: 6 }], /given twice/);

  replies('returns the value and sets the expiry', {
    since: '7.0',
    given: ['SET key value'],
    call: ['key', { type: 'EXAT', value: new Date('2100-01-01T00:00:00.750Z') }],
    reply: 'value',
    after: [['EXPIRETIME key', 4102444800]],
  });
  replies('removes the expiry', {
    given: ['SET key value EX 1000'],
    call: ['key', { PERSIST: true }],
    reply: 'value',
    after: [['TTL key', -1]],
  });
  replies('leaves the expiry alone when no option is set', {
    since: '7.0',
    given: ['SET key value EXAT 4102444800'],
    call: ['key', {}],
    reply: 'value',
    after: [['EXPIRETIME key', 4102444800]],
    differs: 'redis 6 takes empty options for PERSIST',
  });
  replies('returns null for a missing key', {
    call: ['key', { EX: 5 }],
    reply: null,
  });

  replies('sets a time to live', {
    given: ['SET key value'],
    call: ['key', { type: 'EX', value: 1000 }],
    reply: 'value',
    after: [['PERSIST key', 1]],
  });
});

import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { keys } from './MSETEX';

describeCommand('MSETEX', ({ sends, replies }) => {
  sends([{ a: '1', b: '2' }], 'MSETEX 2 a 1 b 2');
  sends(
    [
      new Map([
        ['a', '1'],
        ['b', '2'],
      ]),
    ],
    'MSETEX 2 a 1 b 2',
    { differs: 'redis 6 finds no keys in a Map' },
  );
  sends(
    [
      [
        ['a', '1'],
        ['b', '2'],
      ],
    ],
    'MSETEX 2 a 1 b 2',
  );
  sends([['a', '1', 'b', '2']], 'MSETEX 2 a 1 b 2');
  sends([{ a: '1' }, { mode: 'NX', expiration: { type: 'EX', value: 5 } }], 'MSETEX 1 a 1 NX EX 5');
  sends([{ a: '1' }, { mode: 'XX', expiration: { type: 'KEEPTTL' } }], 'MSETEX 1 a 1 XX KEEPTTL');

  it('takes neither values nor options for keys', () => {
    assert.deepEqual(keys(['MSETEX', '2', 'a', '1', 'b', '2', 'EX', '5']), [2, 4]);
  });

  for (const type of ['PX', 'EXAT', 'PXAT']) {
    sends([{ a: '1' }, { expiration: { type, value: 5 } }], `MSETEX 1 a 1 ${type} 5`);
  }

  replies('sets the keys with their expiry', {
    call: [{ a: '1', b: '2' }, { expiration: { type: 'EXAT', value: 4102444800 } }],
    reply: 1,
    after: [
      ['MGET a b', ['1', '2']],
      ['EXPIRETIME b', 4102444800],
    ],
  });

  replies('sets none when the mode prevents one', {
    given: ['SET key value'],
    call: [{ a: '1', key: '2' }, { mode: 'NX' }],
    reply: 0,
    after: [['EXISTS a', 0]],
  });
});

import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_KILL', ({ sends, refuses, replies, onOwnServer }) => {
  sends([{ filter: 'ADDR', address: 'host:1' }], 'CLIENT KILL ADDR host:1');
  sends(['host:1'], 'CLIENT KILL ADDR host:1');
  sends([{ filter: 'LADDR', localAddress: 'host:1' }], 'CLIENT KILL LADDR host:1');
  sends([{ filter: 'ID', id: 1 }], 'CLIENT KILL ID 1');
  sends([{ filter: 'ID', id: [1, 2] }], 'CLIENT KILL ID 1 2');
  sends([{ filter: 'MAXAGE', maxAge: 0 }], 'CLIENT KILL MAXAGE 0');
  sends([[{ filter: 'TYPE', type: 'pubsub' }, 'SKIPME']], 'CLIENT KILL TYPE pubsub SKIPME YES');
  sends(
    [
      [
        { filter: 'USER', username: 'alice' },
        { filter: 'SKIPME', skipMe: false },
      ],
    ],
    'CLIENT KILL USER alice SKIPME NO',
  );
  refuses([{ id: 1 }], /filter must be/);
  refuses([1], /expected a filter/);
  refuses([{ filter: 'TYPE', type: 'normal', username: 'alice' }], /a filter of its own/);
  replies('returns 0 if no connection matches', {
    call: [{ filter: 'ID', id: 2 ** 40 }],
    reply: 0,
  });
  onOwnServer('closes the matching connection', {}, async ({ client, connect, server }) => {
    const id = await (await connect()).clientId();
    assert.equal(await client.clientKill({ filter: 'ID', id }), 1);
    assert.equal(await server.call('CLIENT', 'LIST', 'ID', id), '');
  });

  for (const type of ['master', 'primary', 'slave', 'replica']) {
    sends([{ filter: 'TYPE', type }], `CLIENT KILL TYPE ${type}`);
  }
  sends([{ filter: 'IDLE', idle: 0 }], 'CLIENT KILL IDLE 0');
  for (const [filter, property] of [
    ['NAME', 'name'],
    ['FLAGS', 'flags'],
    ['LIB-NAME', 'libName'],
    ['LIB-VER', 'libVer'],
    ['DB', 'db'],
    ['CAPA', 'capa'],
    ['IP', 'ip'],
    ['TYPE', 'type'],
    ['ID', 'id'],
    ['USER', 'username'],
    ['ADDR', 'address'],
    ['LADDR', 'localAddress'],
  ]) {
    sends(
      [
        [
          { filter, [property]: 1 },
          { filter: `NOT-${filter}`, [property]: 2 },
        ],
      ],
      `CLIENT KILL ${filter} 1 NOT-${filter} 2`,
    );
  }
  sends([{ filter: 'TYPE', type: 'normal' }], 'CLIENT KILL TYPE normal');
  refuses([{ filter: 'NAME', username: 'alice' }], /the filter NAME needs name/);
  refuses([{ filter: 'NAME', name: ['a', 'SKIPME', 'no'] }], /NAME takes one value/);
  onOwnServer(
    "takes Valkey's filters and their opposites",
    { only: 'valkey', since: '9.0' },
    async ({ client, connect }) => {
      const [spared, doomed] = [await connect(), await connect()];
      await Promise.all([
        spared.clientSetName('worker'),
        doomed.clientSetName('worker'),
        spared.select(1),
      ]);
      const id = await spared.clientId();
      assert.equal(
        await client.clientKill([
          { filter: 'NAME', name: 'worker' },
          { filter: 'NOT-DB', db: 1 },
        ]),
        1,
      );
      assert.equal(await spared.clientId(), id);
    },
  );
});

import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_LIST', ({ sends, refuses, replies, onOwnServer }) => {
  sends([], 'CLIENT LIST');
  sends([{ TYPE: 'NORMAL' }], 'CLIENT LIST TYPE NORMAL');
  sends([{ ID: ['1', 2] }], 'CLIENT LIST ID 1 2');
  sends(
    [{ USER: 'alice', ADDR: 'a:1', LADDR: 'b:2', SKIPME: false, MAXAGE: 0 }],
    'CLIENT LIST USER alice ADDR a:1 LADDR b:2 SKIPME NO MAXAGE 0',
  );
  replies('describes the chosen connection', {
    since: '7.2',
    call: async (client) => [{ ID: [String(await client.clientId())] }],
    volatile: true,
    differs: 'redis 6 drops the fields that it does not know',
    check: (list) =>
      assert.deepEqual(
        list.map(({ user }) => user),
        ['default'],
      ),
  });
  replies('returns nothing if no connection matches', { call: [{ TYPE: 'MASTER' }], reply: [] });
  onOwnServer('lists every connection', {}, async ({ client, server }) => {
    const ids = [await client.clientId(), await server.call('CLIENT', 'ID')];
    assert.deepEqual(new Set((await client.clientList()).map(({ id }) => id)), new Set(ids));
  });
  onOwnServer("takes Valkey's filters", { only: 'valkey' }, async ({ client, server }) => {
    const id = await server.call('CLIENT', 'ID');
    const list = await client.clientList({ USER: 'default', SKIPME: true });
    assert.deepEqual(
      list.map((info) => info.id),
      [id],
    );
  });

  for (const TYPE of ['MASTER', 'REPLICA', 'PUBSUB']) sends([{ TYPE }], `CLIENT LIST TYPE ${TYPE}`);
  sends([{ IDLE: 0, SKIPME: true }], 'CLIENT LIST SKIPME YES IDLE 0');
  for (const name of 'TYPE ID USER ADDR LADDR NAME FLAGS LIB-NAME LIB-VER DB CAPA IP'.split(' ')) {
    sends([{ [name]: 1, [`NOT-${name}`]: 2 }], `CLIENT LIST ${name} 1 NOT-${name} 2`);
  }
  refuses([{ NAME: ['a', 'b'] }], /NAME takes one value/);
  onOwnServer(
    "takes Valkey's newer filters and their opposites",
    { only: 'valkey', since: '9.0' },
    async ({ client, connect }) => {
      const other = await connect();
      await Promise.all([client.clientSetName('worker'), other.clientSetName('worker')]);
      const list = await client.clientList({
        NAME: 'worker',
        DB: 0,
        IP: '127.0.0.1',
        'NOT-ID': [await client.clientId()],
      });
      assert.deepEqual(
        list.map(({ id }) => id),
        [await other.clientId()],
      );
    },
  );
});

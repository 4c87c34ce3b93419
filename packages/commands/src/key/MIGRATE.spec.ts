import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { keys } from './MIGRATE';

describeCommand('MIGRATE', ({ sends, onOwnServer }) => {
  sends(['host', 6379, 'key', 0, 500], 'MIGRATE host 6379 key 0 500');
  sends(
    ['host', 6379, 'key', 0, 500, { COPY: true, REPLACE: true }],
    'MIGRATE host 6379 key 0 500 COPY REPLACE',
  );
  sends(
    ['host', 6379, 'key', 0, 500, { AUTH: { password: 'keys' }, COPY: true }],
    'MIGRATE host 6379 key 0 500 COPY AUTH keys',
  );
  sends(
    ['host', 6379, ['a', 'b'], 0, 500],
    ['MIGRATE', 'host', '6379', '', '0', '500', 'KEYS', 'a', 'b'],
  );
  sends(
    ['host', 6379, ['a', 'b'], 0, 500, { AUTH: { username: 'keys', password: 'keys' } }],
    ['MIGRATE', 'host', '6379', '', '0', '500', 'AUTH2', 'keys', 'keys', 'KEYS', 'a', 'b'],
  );

  it('finds the keys of a raw call in lower case', () => {
    assert.deepEqual(keys(['migrate', 'host', 1, '', 0, 5, 'auth', 'keys', 'keys', 'a']), [9]);
  });

  onOwnServer(
    'moves keys to another server, and says when there are none',
    { password: 'secret' },
    async ({ client }, another) => {
      const { server: target } = await another();
      const migrate = (names) =>
        client.migrate(target.host, target.port, names, 0, 5000, { AUTH: { password: 'secret' } });
      await client.mSet({ a: '1', b: '2', c: '3' });

      assert.equal(await migrate('a'), 'OK');
      assert.equal(await migrate(['b', 'c']), 'OK');
      assert.equal(await migrate('a'), 'NOKEY');
      assert.deepEqual(await target.call('MGET', 'a', 'b', 'c'), ['1', '2', '3']);
    },
  );
});

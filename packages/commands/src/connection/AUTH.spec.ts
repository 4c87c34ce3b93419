import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('AUTH', ({ sends, refuses, replies, onOwnServer }) => {
  sends([{ password: 'secret' }], 'AUTH secret');
  sends([{ username: 'alice', password: 'secret' }], 'AUTH alice secret');
  sends([{ username: '', password: 'secret' }], 'AUTH secret');
  sends(['secret'], 'AUTH secret');
  sends([Buffer.from('secret')], 'AUTH secret');
  sends(['alice', 'secret'], 'AUTH alice secret');
  sends([undefined, 'secret'], 'AUTH secret');
  refuses([{ username: 'alice' }, 'secret'], /inside the object/);
  refuses([{ username: 'alice' }], /argument/);
  refuses([{ user: 'alice', password: 'secret' }], /unknown option user/);
  replies('fails for an unknown user', {
    call: [{ username: 'nobody', password: 'secret' }],
    error: /WRONGPASS/,
    // Redis 8.0 and Valkey 8.1 leave the error out of EXEC's reply.
    multi: false,
  });
  onOwnServer(
    'logs in as the user',
    { users: { alice: 'on >secret +@all' } },
    async ({ client, agreed }) => {
      assert.equal(await agreed('auth', { username: 'alice', password: 'secret' }), 'OK');
      assert.equal(await client.aclWhoAmI(), 'alice');
    },
  );
});

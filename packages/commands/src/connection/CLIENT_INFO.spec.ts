import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { readFileSync } from 'node:fs';
import { camelCase } from '../shared';

describeCommand('CLIENT_INFO', ({ sends, replies, onOwnServer }) => {
  sends([], 'CLIENT INFO');
  replies('describes the connection', {
    since: '7.2',
    call: [],
    volatile: true,
    differs: 'redis 6 drops the fields that it does not know',
    check: ({ addr, db, user, qbufFree }) => {
      assert.match(addr, /^127\.0\.0\.1:\d+$/);
      assert.deepEqual([db, user, typeof qbufFree], [0, 'default', 'number']);
    },
  });
  onOwnServer('keeps a name as text, whatever it looks like', {}, async ({ client }) => {
    for (const name of ['007', 'db=9']) {
      await client.clientSetName(name);
      const info = await client.clientInfo();
      assert.deepEqual([info.name, info.db], [name, 0]);
    }
  });

  onOwnServer('keeps and declares every field', {}, async ({ client, server }) => {
    const info = await client.clientInfo();
    const line = await server.call<string>('CLIENT', 'INFO');
    const names = line
      .trim()
      .split(' ')
      .map((field) => camelCase(field.split('=')[0]));
    const source = readFileSync(require.resolve('./shared'), 'utf8');
    const declared = (name) => new RegExp(` ${name}\\??: ${typeof info[name]}`).test(source);
    assert.deepEqual(
      names.filter((name) => !(name in info && declared(name))),
      [],
    );
  });
});

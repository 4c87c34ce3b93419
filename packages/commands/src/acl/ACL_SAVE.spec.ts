import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { readFileSync, writeFileSync } from 'node:fs';

describeCommand('ACL_SAVE', ({ sends, replies, onOwnServer }) => {
  sends([], 'ACL SAVE');
  replies('fails without an ACL file', { call: [], error: /not configured to use an ACL file/ });
  onOwnServer('writes the users to the file', {}, async ({ server, connect }) => {
    const file = `${server.folder}/users.acl`;
    writeFileSync(file, '');
    await server.restart({ args: ['--aclfile', file] });
    await server.call('ACL', 'SETUSER', 'alice');
    assert.equal(await (await connect()).aclSave(), 'OK');
    assert.match(readFileSync(file, 'utf8'), /^user alice/m);
  });
});

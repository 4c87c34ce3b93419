import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { writeFileSync } from 'node:fs';

describeCommand('ACL_LOAD', ({ sends, replies, onOwnServer }) => {
  sends([], 'ACL LOAD');
  replies('fails without an ACL file', { call: [], error: /not configured to use an ACL file/ });
  onOwnServer('reads the users from the file', {}, async ({ server, connect }) => {
    const file = `${server.folder}/users.acl`;
    writeFileSync(file, '');
    await server.restart({ args: ['--aclfile', file] });
    writeFileSync(file, 'user alice on nopass\n');
    assert.equal(await (await connect()).aclLoad(), 'OK');
    assert.deepEqual(await server.call('ACL', 'USERS'), ['alice', 'default']);
  });
});

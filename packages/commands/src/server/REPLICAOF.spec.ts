import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('REPLICAOF', ({ sends, onOwnServer }) => {
  sends(['host', 6379], 'REPLICAOF host 6379');
  sends(['NO', 'ONE'], 'REPLICAOF NO ONE');
  onOwnServer('demotes and promotes the server', {}, async ({ client, server }, another) => {
    const { host, port } = (await another()).server;
    assert.equal(await client.replicaOf(host, port), 'OK');
    assert.equal((await server.info()).master_port, String(port));
    assert.equal(await client.replicaOf('NO', 'ONE'), 'OK');
    assert.equal((await server.info()).role, 'master');
  });
});

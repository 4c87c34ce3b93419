import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('SLAVEOF', ({ sends, onOwnServer }) => {
  sends(['NO', 'ONE'], 'SLAVEOF NO ONE');
  onOwnServer('demotes the server', {}, async ({ client, server }, another) => {
    const { host, port } = (await another()).server;
    assert.equal(await client.slaveOf(host, port), 'OK');
    assert.equal((await server.info()).master_port, String(port));
  });
});

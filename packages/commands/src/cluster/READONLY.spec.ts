import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { serving, shard } from '../testing/servers';

describeCommand('READONLY', ({ sends, onOwnServer }) => {
  sends([], 'READONLY');
  onOwnServer('lets a replica answer reads', { cluster: true }, async (replica, another) => {
    await shard(await another(), replica);
    await serving(replica);
    await assert.rejects(replica.client.get('key'), /MOVED/);
    assert.equal(await replica.agreed('readonly'), 'OK');
    assert.equal(await replica.client.get('key'), null);
  });
});

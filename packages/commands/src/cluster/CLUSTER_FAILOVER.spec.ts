import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { shard } from '../testing/servers';

describeCommand('CLUSTER_FAILOVER', ({ sends, refuses, onOwnServer }) => {
  sends([], 'CLUSTER FAILOVER');
  sends([{ mode: 'FORCE' }], 'CLUSTER FAILOVER FORCE');
  sends(['TAKEOVER'], 'CLUSTER FAILOVER TAKEOVER');
  refuses([{ FORCE: true }], /unknown option FORCE/);
  onOwnServer('promotes the replica', { cluster: true }, async (replica, another) => {
    await shard(await another(), replica);
    assert.equal(await replica.client.clusterFailover({ mode: 'TAKEOVER' }), 'OK');
    await until(async () => (await replica.server.info()).role === 'master');
  });
});

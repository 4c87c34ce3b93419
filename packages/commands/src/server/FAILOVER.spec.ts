import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { replicate } from '../testing/servers';

describeCommand('FAILOVER', ({ sends, replies, onOwnServer }) => {
  sends([], 'FAILOVER');
  sends([{ ABORT: true }], 'FAILOVER ABORT');
  sends(
    [{ TO: { host: 'host', port: 1, FORCE: true }, TIMEOUT: 50 }],
    'FAILOVER TO host 1 FORCE TIMEOUT 50',
  );
  replies('fails without a replica', { call: [], error: /requires connected replicas/ });
  onOwnServer('swaps the roles', {}, async (primary, another) => {
    const replica = await another();
    await replicate(replica, primary);
    const { host, port } = replica.server;
    assert.equal(await primary.client.failover({ TO: { host, port } }), 'OK');
    await until(async () => (await replica.server.info()).role === 'master');
  });
});

import assert from 'node:assert/strict';
import { cleanUp, describeCommand } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';
import { addSlots, serving } from '../testing/servers';

describeCommand('CLUSTERSCAN', ({ sends, onOwnServer }) => {
  sends(['0'], 'CLUSTERSCAN 0');
  sends(
    ['0', { MATCH: 'a*', COUNT: 5, TYPE: 'hash', SLOT: 0 }],
    'CLUSTERSCAN 0 MATCH a* COUNT 5 TYPE hash SLOT 0',
  );

  onOwnServer(
    "leads a cluster client through every node's keys, without a redirection",
    { cluster: true },
    async (first, another) => {
      const second = await another();
      await Promise.all([addSlots(first, 0, 7999), addSlots(second, 8000)]);
      await second.server.call(
        'CLUSTER',
        'MEET',
        first.server.host,
        first.server.port,
        first.busPort,
      );
      await Promise.all([serving(first), serving(second)]);
      const cluster = await createCluster({ rootNodes: [{ url: first.server.url }] }).connect();
      cleanUp(() => cluster.destroy());
      await cluster.mSet({ a: '1', b: '2', c: '3' });

      const found = [];
      let cursor = '0';
      do {
        const page = await cluster.clusterScan(cursor, { MATCH: '[ab]', COUNT: 1000 });
        found.push(...page.keys);
        cursor = page.cursor;
      } while (cursor !== '0');
      assert.deepEqual(found.sort(), ['a', 'b']);
      for (const { server } of [first, second]) {
        assert.equal((await server.info('errorstats')).errorstat_MOVED, undefined);
      }
    },
  );
});

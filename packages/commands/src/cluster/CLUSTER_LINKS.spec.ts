import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { join } from '../testing/servers';

describeCommand('CLUSTER_LINKS', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER LINKS');
  onOwnServer('describes a link each way', { cluster: true }, async (node, another) => {
    assert.deepEqual(await node.agreed('clusterLinks'), []);
    const other = await another();
    await join(node, other);
    await until(async () => (await node.client.clusterLinks()).length === 2);
    for (const client of [node.client, await node.connect(3)]) {
      const links = await client.clusterLinks();
      assert.deepEqual(
        links.map((link) => [link.direction, link.node, typeof link['create-time']]).sort(),
        [
          ['from', other.id, 'number'],
          ['to', other.id, 'number'],
        ],
      );
    }
  });
});

import assert from 'node:assert/strict';
import { promptly } from '../state/outcomes';
import { behindProxy, connect, onClusters } from './support';

describe('A change of state in a cluster with no connection yet', () => {
  onClusters(['redis-8.8'], (stage) => {
    for (const fault of ['refuse', 'stall'] as const) {
      it(`goes to another primary if the first one's connections ${fault}`, async () => {
        const [first, second] = stage.shards;
        const { proxy, options } = await behindProxy(stage.servers, first.primary);
        const client = await connect(stage.servers, { ...options, minimizeConnections: true });
        await proxy[fault]();
        await promptly(Promise.all([client.clientSetName('named'), client.get(second.key)]));
        assert.ok((await second.primary.clients()).some(({ name }) => name === 'named'));
      });
    }
  });
});

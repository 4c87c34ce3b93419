import { until } from '@keyrail/test-utils';
import { behindProxy, connect, onClusters, soon, total, untilReadsGoTo } from './support';

const QUIET = 1200;

describe('Refreshes of the slot map that change nothing', () => {
  onClusters(['redis-8.8'], (stage) => {
    it('back off while a replica stays unreachable, and a redirection still brings one', async () => {
      const { servers, shards, spare } = stage;
      const [{ replica, key, slot }] = shards;
      const { proxy, options } = await behindProxy(servers, replica);
      const client = await connect(servers, { ...options, readFrom: 'replica' });
      await untilReadsGoTo(replica, stage.nodes, () => client.get(key));
      await proxy.refuse();
      proxy.cut();

      let refreshes = 0;
      let lastAt = performance.now();
      const isQuiet = async () => {
        const count = await total(servers.nodes, 'cmdstat_cluster|slots');
        if (count > refreshes) [refreshes, lastAt] = [count, performance.now()];
        return performance.now() - lastAt > QUIET;
      };
      await until(isQuiet, {
        timeout: 15_000,
        interval: 100,
        what: `${QUIET} ms without CLUSTER SLOTS`,
      });

      await servers.moveSlots(slot, spare);
      await client.set(key, 'value');
      await soon('the new map', () => client.masters.length === 4);
    });
  });
});

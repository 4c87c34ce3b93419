import assert from 'node:assert/strict';
import { eachFlavor, NEWEST_FLAVORS, startSentinels } from '@keyrail/test-utils';
import { connect, soon } from './support';

describe('Sentinels that are all made anew, and count their epochs from 0 again', function () {
  this.timeout(60_000);

  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    it('are followed in a failover, though the old primary still takes writes', async () => {
      const servers = await startSentinels({ flavor, downAfter: 10_000 });
      await servers.replaceSentinels({ epoch: 7 });
      const client = await connect(servers);
      const heard: string[] = [];
      await client.subscribe('news', (message) => heard.push(message));
      await servers.replaceSentinels();

      // As if the sentinels could not reach it.
      await servers.nodes[0].call('ACL', 'SETUSER', 'default', '-slaveof', '-replicaof');
      const primary = await servers.failover();
      await soon('a write to reach the new primary', async () => {
        await client.set('key', 'value');
        return primary.call('GET', 'key');
      });
      await client.executeIsolated((lease) => lease.set('leased', 'value'));
      assert.equal(await primary.call('GET', 'leased'), 'value');
      await soon('a message from the new primary', async () => {
        await primary.call('PUBLISH', 'news', 'hello');
        return heard.length;
      });
    });
  });
});

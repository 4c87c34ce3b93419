import assert from 'node:assert/strict';
import { startSentinels } from '.';

describe('startSentinels', function () {
  this.timeout(60_000);
  let group;

  before(async () => {
    group = await startSentinels({
      password: 'node',
      sentinelPassword: 'sentinel',
      tls: true,
    });
  });
  after(() => group.stop());

  it('fails over on demand, and the old primary becomes a replica', async () => {
    const [primary, replica] = group.nodes;
    assert.equal(await group.failover(), replica);
    await group.settled();
    assert.equal((await primary.call('ROLE'))[0], 'slave');
  });

  it('makes the sentinels anew, with the epoch of before forgotten', async () => {
    const primary = await group.primary();
    await group.replaceSentinels();
    assert.equal(await group.primary(), primary);
    const state = await group.sentinels[0].call('SENTINEL', 'MASTER', group.name);
    assert.equal(state[state.indexOf('config-epoch') + 1], '0');
  });

  it('replaces a killed primary', async () => {
    const [replica] = await group.replicas();
    await (await group.primary()).kill();
    assert.equal(await group.primary(), replica);
    assert.equal(await replica.call('SET', 'key', 'value'), 'OK');
  });
});

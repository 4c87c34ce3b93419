import assert from 'node:assert/strict';
import { createCluster } from 'keyrail';

describe('the options of createCluster', () => {
  const rootNodes = ['redis://127.0.0.1:7000'];
  const mistakes: [object, RegExp][] = [
    [{ rootNodes: undefined }, /rootNodes must list at least one node/],
    [{ rootNodes: [] }, /rootNodes must list at least one node/],
    [
      { rootNodes: ['redis://127.0.0.1:7000/2'], defaults: { database: 1 } },
      /database must be the same/,
    ],
    [{ availabilityZone: 1 }, /availabilityZone/],
    [{ zoneOf: 'a' }, /zoneOf/],
    [{ defaults: 'secret' }, /defaults/],
    [{ useReplicas: 'yes' }, /useReplicas/],
    [{ readFrom: 'slave' }, /readFrom/],
    [{ minimizeConnections: 1 }, /minimizeConnections/],
    [{ maxCommandRedirections: -1 }, /maxCommandRedirections/],
    [{ topologyRefreshInterval: 'often' }, /topologyRefreshInterval/],
    [{ nodeAddressMap: 'map' }, /nodeAddressMap/],
  ];
  for (const [options, message] of mistakes) {
    it(`refuses ${JSON.stringify(options)} at once`, () => {
      assert.throws(() => createCluster({ rootNodes, ...options }), { name: 'TypeError', message });
    });
  }

  it('takes undefined for an option left out', () => {
    const cluster = createCluster({ rootNodes, readFrom: undefined, keyPrefix: undefined });
    assert.equal(cluster.status, 'closed');
    assert.ok(!cluster.options.keyPrefix);
    assert.deepEqual([cluster.masters, cluster.replicas], [[], []]);
  });

  it('gives a class that libraries do not take for that of ioredis', () => {
    assert.notEqual(createCluster({ rootNodes }).constructor.name, 'Cluster');
  });
});

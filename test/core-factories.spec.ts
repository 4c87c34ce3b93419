import assert from 'node:assert/strict';
import { cleanUp, startCluster, startSentinels, startServer } from '@keyrail/test-utils';
import { BLPOP, GET, PUBLISH, SET } from 'keyrail/commands';
import * as core from 'keyrail/core';

const commands = { get: GET, set: SET, blPop: BLPOP, publish: PUBLISH };

const KINDS = {
  poolFactory: ['createClientPool', async () => ({ url: (await startServer()).url })],
  clusterFactory: ['createCluster', async () => (await startCluster()).options],
  sentinelFactory: [
    'createSentinel',
    async () => (await startSentinels({ sentinels: 1, replicas: 0 })).options,
  ],
} as const;

const USES = {
  pubSub: async (client) => {
    await client.subscribe('news', () => {});
    await client.unsubscribe('news');
  },
  isolation: (client) => client.executeIsolated((leased) => leased.blPop('nothing', 0.001)),
  scanIterators: (client) => client.scanIterator().next(),
};

for (const [factory, [complete, start]] of Object.entries(KINDS)) {
  describe(`${factory} of keyrail/core`, () => {
    let options: object;
    before(async () => (options = { ...(await start()), commands }));

    function connect(client) {
      cleanUp(() => client.destroy());
      return client.connect();
    }

    it('makes clients that run commands with no feature, and name the one that they lack', async () => {
      const create = core[factory]({ features: [] });
      const client = await connect(create(options));
      assert.deepEqual(await client.multi().set('key', 'value').get('key').exec(), ['OK', 'value']);
      for (const [name, use] of Object.entries(USES)) {
        const missing = { code: 'MISSING_FEATURE', message: new RegExp(`\\[${name}\\]`) };
        await assert.rejects(async () => use(client), missing);
      }
      assert.throws(() => create({ ...options, clientSideCache: true }), /\[caching\]/);
    });

    it('gives them the features that it is given, and a duplicate keeps those', async () => {
      for (const [name, use] of Object.entries(USES)) {
        const create = core[factory]({ features: [core[name]] });
        await use(await connect(create(options).duplicate()));
      }
    });

    it(`leaves ${complete} every feature, whatever its options name`, async () => {
      const client = await connect(core[complete]({ ...options, features: [] }));
      for (const use of Object.values(USES)) await use(client);
    });

    it('refuses anything but features', () => {
      for (const wrong of [undefined, options, [core.pubSub], { features: core.pubSub }]) {
        assert.throws(() => core[factory](wrong), /is made from \{ features \}/);
      }
    });
  });
}

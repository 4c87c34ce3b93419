import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import {
  ALL_FLAVORS,
  cleanUp,
  describeCommand,
  eachServerAndProtocol,
  Witness,
} from '@keyrail/test-utils';
import { createClient } from 'keyrail';

describeCommand('PUBSUB_NUMSUB', ({ sends, replies }) => {
  sends([], 'PUBSUB NUMSUB');
  sends(['a'], 'PUBSUB NUMSUB a');
  sends([['a', 'b']], 'PUBSUB NUMSUB a b');

  replies('gives 0 for a channel without subscribers', {
    call: ['unheard'],
    reply: { unheard: 0 },
  });

  replies('returns an empty object for no channels', {
    call: [],
    reply: {},
  });

  eachServerAndProtocol((variant) => {
    it("counts each channel's subscribers", async () => {
      const channel = randomUUID();
      const subscriber = new Witness(variant.server);
      const client = await createClient(variant.options).connect();
      cleanUp(() => subscriber.close());
      cleanUp(() => client.destroy());
      await subscriber.call('SUBSCRIBE', channel);
      assert.deepEqual(await client.pubSubNumSub([channel, 'unheard']), {
        [channel]: 1,
        unheard: 0,
      });
    });
  }, ALL_FLAVORS);
});

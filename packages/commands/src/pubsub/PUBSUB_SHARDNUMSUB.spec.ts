import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import {
  cleanUp,
  describeCommand,
  eachServerAndProtocol,
  FLAVORS,
  NEWEST_FLAVORS,
  Witness,
} from '@keyrail/test-utils';
import { createClient } from 'keyrail';

describeCommand('PUBSUB_SHARDNUMSUB', ({ sends, replies }) => {
  sends([], 'PUBSUB SHARDNUMSUB');
  sends(['a'], 'PUBSUB SHARDNUMSUB a');
  sends([['a', 'b']], 'PUBSUB SHARDNUMSUB a b');

  replies('gives 0 for a channel without subscribers', {
    call: ['unheard'],
    reply: { unheard: 0 },
  });

  replies('returns an empty object for no channels', {
    call: [],
    reply: {},
  });

  eachServerAndProtocol(
    (variant) => {
      it("counts each channel's subscribers", async () => {
        const channel = randomUUID();
        const subscriber = new Witness(variant.server);
        const client = await createClient(variant.options).connect();
        cleanUp(() => subscriber.close());
        cleanUp(() => client.destroy());
        await subscriber.call('SSUBSCRIBE', channel);
        assert.deepEqual(await client.pubSubShardNumSub([channel, 'unheard']), {
          [channel]: 1,
          unheard: 0,
        });
      });
    },
    [...FLAVORS, ...NEWEST_FLAVORS],
  );
});

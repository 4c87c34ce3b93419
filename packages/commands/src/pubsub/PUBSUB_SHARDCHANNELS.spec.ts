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

describeCommand('PUBSUB_SHARDCHANNELS', ({ sends, replies }) => {
  sends([], 'PUBSUB SHARDCHANNELS');
  sends(['a*'], 'PUBSUB SHARDCHANNELS a*');

  replies('returns nothing when no channel matches', {
    call: ['unheard*'],
    reply: [],
  });

  eachServerAndProtocol(
    (variant) => {
      it('lists the channels that match', async () => {
        const channel = randomUUID();
        const subscriber = new Witness(variant.server);
        const client = await createClient(variant.options).connect();
        cleanUp(() => subscriber.close());
        cleanUp(() => client.destroy());
        await subscriber.call('SSUBSCRIBE', channel);
        assert.deepEqual(await client.pubSubShardChannels(`${channel}*`), [channel]);
      });
    },
    [...FLAVORS, ...NEWEST_FLAVORS],
  );
});

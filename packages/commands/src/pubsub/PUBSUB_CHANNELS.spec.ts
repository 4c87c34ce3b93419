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

describeCommand('PUBSUB_CHANNELS', ({ sends, replies }) => {
  sends([], 'PUBSUB CHANNELS');
  sends(['a*'], 'PUBSUB CHANNELS a*');

  replies('returns nothing when no channel matches', {
    call: ['unheard*'],
    reply: [],
  });

  eachServerAndProtocol((variant) => {
    it('lists the channels that match', async () => {
      const channel = randomUUID();
      const subscriber = new Witness(variant.server);
      const client = await createClient(variant.options).connect();
      cleanUp(() => subscriber.close());
      cleanUp(() => client.destroy());
      await subscriber.call('SUBSCRIBE', channel);
      assert.deepEqual(await client.pubSubChannels(`${channel}*`), [channel]);
    });
  }, ALL_FLAVORS);
});

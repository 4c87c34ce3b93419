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

describeCommand('PUBLISH', ({ sends, replies }) => {
  sends(['channel', 'message'], 'PUBLISH channel message');

  replies('returns 0 when nobody listens', {
    call: ['unheard', 'message'],
    reply: 0,
  });

  eachServerAndProtocol((variant) => {
    it('counts the subscribers that got the message', async () => {
      const channel = randomUUID();
      const subscriber = new Witness(variant.server);
      const client = await createClient(variant.options).connect();
      cleanUp(() => subscriber.close());
      cleanUp(() => client.destroy());
      await subscriber.call('SUBSCRIBE', channel);
      assert.deepEqual(await client.publish(channel, 'message'), 1);
    });
  }, ALL_FLAVORS);
});

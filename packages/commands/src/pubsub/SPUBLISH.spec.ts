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

describeCommand('SPUBLISH', ({ sends, replies }) => {
  sends(['channel', 'message'], 'SPUBLISH channel message');

  replies('returns 0 when nobody listens', {
    call: ['unheard', 'message'],
    reply: 0,
  });

  eachServerAndProtocol(
    (variant) => {
      it('counts the subscribers that got the message', async () => {
        const channel = randomUUID();
        const subscriber = new Witness(variant.server);
        const client = await createClient(variant.options).connect();
        cleanUp(() => subscriber.close());
        cleanUp(() => client.destroy());
        await subscriber.call('SSUBSCRIBE', channel);
        assert.deepEqual(await client.sPublish(channel, 'message'), 1);
      });
    },
    [...FLAVORS, ...NEWEST_FLAVORS],
  );
});

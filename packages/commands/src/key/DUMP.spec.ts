import assert from 'node:assert/strict';
import { ALL_FLAVORS, cleanUp, describeCommand, eachServerAndProtocol } from '@keyrail/test-utils';
import { createClient, RESP_TYPES } from 'keyrail';

describeCommand('DUMP', ({ sends, replies }) => {
  sends(['key'], 'DUMP key');

  replies('returns null for a missing key', {
    call: ['key'],
    reply: null,
  });

  eachServerAndProtocol((variant) => {
    it('gives, as a Buffer, what restore takes', async () => {
      const client = await createClient(variant.options).connect();
      cleanUp(() => client.destroy());
      await client.hSet('key', { a: '1', b: '2' });
      const payload = await client
        .withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer })
        .dump('key');
      assert.ok(payload);
      await client.restore('copy', 0, payload);
      assert.deepEqual(await client.hGetAll('copy'), { a: '1', b: '2' });
    });
  }, ALL_FLAVORS);
});

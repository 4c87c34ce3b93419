import assert from 'node:assert/strict';
import { cleanUp, describeCommand, PROTOCOLS, sharedServer } from '@keyrail/test-utils';
import { createClient } from 'keyrail';

describeCommand('VLINKS_WITHSCORES', ({ sends, replies }) => {
  sends(['key', 'east'], 'VLINKS key east WITHSCORES');

  replies('returns null for a missing key', {
    call: ['key', 'east'],
    reply: null,
  });

  // How many layers an element is in is left to chance, so no two sets give the same reply.
  for (const RESP of PROTOCOLS) {
    it(`ends with the neighbors in the lowest layer, on RESP${RESP}`, async () => {
      const server = await sharedServer('redis-8.0');
      const client = await createClient({ url: server.url, RESP }).connect();
      cleanUp(() => client.destroy());
      await client.del('key');
      await client.vAdd('key', [1, 0], 'east');
      await client.vAdd('key', [0, 1], 'north');
      assert.deepEqual((await client.vLinksWithScores('key', 'east'))?.at(-1), { north: 0.5 });
    });
  }
});

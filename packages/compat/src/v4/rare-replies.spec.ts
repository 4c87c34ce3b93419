import {
  eachFlavor,
  encode,
  sharedServer,
  startScriptedServer,
  startServer,
} from '@keyrail/test-utils';
import * as v4 from 'keyrail/v4';
import assert from 'node:assert/strict';
import { assertAgree, open } from './testing/pair';

describe('keyrail/v4, in the replies that few servers give,', () => {
  eachFlavor(['redis-6.2'], (flavor) => {
    it("has node-redis 4's lists of a user's patterns", async () => {
      const { url } = await startServer({
        flavor,
        users: { ann: 'on ~a* ~é resetchannels &news' },
      });
      await assertAgree(async ({ createClient, commandOptions }) => {
        const client = await open(createClient({ url }));
        const asBytes = commandOptions({ returnBuffers: true });
        const users = [await client.aclGetUser('ann'), await client.aclGetUser(asBytes, 'ann')];
        return users.map(({ keys, channels }) => [keys, channels]);
      });
    });
  });

  const script = ['name', 'f', 'command', ['fcall', 'f'], 'duration_ms', 5];
  const CASES: [title: string, method: string, reply: unknown][] = [
    [
      'a node with a single slot and no port for its bus',
      'clusterNodes',
      'id 127.0.0.1:1 master - 0 0 1 connected 5 7-9\n',
    ],
    ["a sentinel's role", 'role', ['sentinel', ['main']]],
    ['a function that is running', 'functionStats', ['running_script', script, 'engines', []]],
  ];
  for (const [title, method, reply] of CASES) {
    it(`reads ${title} as node-redis 4 does`, async () => {
      const { url } = await startScriptedServer(([name]) =>
        method.toUpperCase().startsWith(name) ? encode(reply) : undefined,
      );
      await assertAgree(async ({ createClient }) => (await open(createClient({ url })))[method]());
    });
  }

  it('gives null for a user that does not exist', async () => {
    const client = await open(v4.createClient({ url: (await sharedServer()).url }));
    assert.equal(await client.aclGetUser('nobody'), null);
  });
});

import { eachFlavor, startScriptedServer, startServer } from '@keyrail/test-utils';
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

  it('reads a node with a single slot and no port for its bus', async () => {
    const line = 'id 127.0.0.1:1 master - 0 0 1 connected 5 7-9\n';
    const { url } = await startScriptedServer(([name]) =>
      name === 'CLUSTER' ? `$${line.length}\r\n${line}\r\n` : undefined,
    );
    await assertAgree(async ({ createClient }) =>
      (await open(createClient({ url }))).clusterNodes(),
    );
  });
});

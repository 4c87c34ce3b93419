// The timeouts are scaled down with the transfers, each of which takes twice its timeout or more.
import assert from 'node:assert/strict';
import { itInNamespace, startHost, startProxy, startServer, until } from '@keyrail/test-utils';
import { createClient } from 'keyrail';
import { connected, reaching, sideBySide } from './support';

const CHANNELS = Array.from({ length: 2000 }, (_, index) => `channel:${index}`);
const MEGABYTE = 'x'.repeat(1_000_000);

describe('A transfer that keeps moving is not timed out', () => {
  for (const RESP of [2, 3] as const) {
    it(`when a subscriber on RESP${RESP} restores its channels`, async () => {
      const server = await startServer();
      const proxy = await startProxy(server);
      const client = await connected(
        createClient({ url: proxy.url, RESP, socket: { connectTimeout: 500 } }),
      );
      const heard = [];
      await client.subscribe(CHANNELS, (message) => heard.push(message));
      // The SUBSCRIBE takes a third of a second to get there, and its confirmations a second more.
      proxy.throttle(800_000);
      proxy.cut();
      const hears = () => server.call('PUBLISH', CHANNELS.at(-1), 'back').then(() => heard.length);
      await until(hears, { interval: 100, what: 'the last channel to be heard again' });
      assert.equal(client.stats().reconnects, 1);
    });
  }

  it('when its text takes three bytes a character', async () => {
    const proxy = await startProxy(await startServer());
    const client = await connected(createClient({ url: proxy.url }));
    proxy.throttle(120_000);
    assert.equal(await client.set('key', '語'.repeat(12_000)), 'OK');
  });

  itInNamespace('on a link that is really slow', () => {
    const over =
      (bitsPerSecond, { tls = false, ...options }, transfer) =>
      async () => {
        const host = await startHost();
        const server = await startServer({ on: host, tls });
        await server.call('SET', 'large', MEGABYTE);
        const client = await connected(createClient({ ...reaching(server), ...options }));
        const id = await client.clientId();
        await host.throttle(bitsPerSecond);
        await transfer(client);
        assert.equal(await client.clientId(), id, 'The connection was replaced');
      };
    const upload = (client) => client.set('key', MEGABYTE);
    const stallTimeout = 1500;

    return sideBySide({
      'a large value': over(2e6, { stallTimeout }, upload),
      'a large value over TLS': over(2e6, { stallTimeout, tls: true }, upload),
      'a large Buffer': over(2e6, { stallTimeout }, (client) =>
        client.set('key', Buffer.from(MEGABYTE)),
      ),
      'a command with many small arguments': over(2e6, { stallTimeout }, (client) =>
        client.rPush('list', Array(10_000).fill('x'.repeat(93))),
      ),
      'a large reply': over(2e6, { stallTimeout }, async (client) =>
        assert.ok((await client.get('large')) === MEGABYTE),
      ),
      // It owes a reply for longer than a dead connection may, and a new one is answered meanwhile.
      'a large value, with default options': over(1.3e6, {}, upload),
    });
  });
});

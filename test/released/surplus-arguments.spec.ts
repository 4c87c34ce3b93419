import assert from 'node:assert/strict';
import { createClient } from 'keyrail';
import { eachKind, EVERY_KIND } from '../state/subjects';

describe('An extra argument that sends nothing astray', () => {
  it('may be any index, for createClient', () => {
    const url = 'redis://127.0.0.1:1';
    assert.equal(Array(1002).fill(url).map(createClient).length, 1002);
  });

  eachKind(EVERY_KIND, [2], (subject) => {
    for (const method of ['quit', 'disconnect']) {
      it(`does not keep ${method}() from closing`, async () => {
        const client = await subject.connect();
        // What a listener of a server's `error` event gets.
        await client[method](Object.assign(new Error('EADDRINUSE'), { port: 8080 }));
        assert.equal(client.isOpen, false);
      });
    }

    it('is no obstacle to connect(), if it names the server that the client has', async () => {
      const client = subject.create();
      await client.connect(subject.proxy.url);
      assert.equal(await client.get('a'), 'A');
    });
  });
});

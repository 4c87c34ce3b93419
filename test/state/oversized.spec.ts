import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { failureOf, until } from '@keyrail/test-utils';
import { configure } from './conditions';
import { assertOwnReply, outcomeOf, PATIENCE } from './outcomes';
import { eachKind, EVERY_KIND, inTheViews } from './subjects';

/** More than the sockets' buffers hold, so the server hangs up while it is still being written. */
const VALUE = Buffer.alloc(32 * 2 ** 20, 'x');
const WORDS = /invalid bulk length/;

const WRITES = {
  'a command': (client) => client.set('key', VALUE),
  'a value that is written in one go': (client) =>
    client.set('key', VALUE.subarray(0, 2 ** 20 + 1)),
  'a transaction': (client) => client.multi().set('key', VALUE).exec(),
  'a pipeline': (client) => client.pipeline().get('a').set('key', VALUE).exec(),
  'a stream': (client) => client.setStream('key', Readable.from([VALUE]), { length: VALUE.length }),
};

describe('A value above proto-max-bulk-len', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    beforeEach(() => configure(subject.server, 'proto-max-bulk-len', '1mb'));

    for (const [name, write] of Object.entries(WRITES)) {
      it(`is refused in the server's words, for ${name}`, async () => {
        const client = await subject.connect({ direct: true });
        assert.match((await failureOf(write(client))).message, WORDS);
        await until(async () => (await client.get('a')) === 'A', PATIENCE);
      });
    }

    it('leaves the commands around it their own replies', async () => {
      const client = await subject.connect({ direct: true });
      const before = outcomeOf(client.get('a'));
      const refused = failureOf(client.set('key', VALUE));
      const after = outcomeOf(client.get('b'));
      await assertOwnReply(before, 'A');
      await assertOwnReply(after, 'B');
      assert.match((await refused).message, WORDS);
    });
  });

  inTheViews((subject) => {
    it("is refused in the server's words in ioredis", async () => {
      await configure(subject.server, 'proto-max-bulk-len', '1mb');
      const redis = subject.ioredis({ direct: true });
      assert.match((await failureOf(redis.set('key', VALUE))).message, WORDS);
    });
  });
});

describe('A large value before auth()', () => {
  eachKind(['client'], [2], (subject) => {
    it("is refused in the server's words", async () => {
      await configure(subject.server, 'requirepass', 'secret');
      const client = await subject.connect({ direct: true });
      assert.match((await failureOf(client.set('key', VALUE))).message, /unauthenticated bulk/);
    });
  });
});

import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import { outcomeOf, PATIENCE, promptly } from './outcomes';
import { eachKind, EVERY_KIND } from './subjects';

/** A Buffer with memory of its own, which can be transferred. */
const transferable = (size: number) => Buffer.from(new ArrayBuffer(size)).fill('x');

const transfer = ({ buffer }: Buffer) =>
  structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });

describe('A Buffer that the caller reuses after the call', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    it('does not poison the cache', async () => {
      const client = await subject.connect({ clientSideCache: true });
      await client.get('c');
      const key = Buffer.from('a');
      const read = outcomeOf(client.get(key));
      key.write('b');
      await read;
      assert.equal(await client.get(Buffer.from('a')), 'A');
      assert.equal(await client.get(Buffer.from('b')), 'B');
      await subject.server.call('SET', 'a', 'changed');
      await until(async () => (await client.get(Buffer.from('a'))) === 'changed', PATIENCE);
    });

    it('does not poison the cache as the field of a hash', async () => {
      const client = await subject.connect({ clientSideCache: true });
      await client.hSet('hash', { a: 'A', b: 'B' });
      const field = Buffer.from('a');
      const read = outcomeOf(client.hGet('hash', field));
      field.write('b');
      await read;
      assert.equal(await client.hGet('hash', Buffer.from('a')), 'A');
    });
  });

  eachKind(EVERY_KIND, [2], (subject) => {
    it('does not change the user of the next connection', async () => {
      const client = await subject.connect();
      const password = Buffer.from('secret');
      await client.sendCommand(['AUTH', 'alice', password]);
      password.fill(0);
      subject.proxy.cut();
      await until(async () => (await client.aclWhoAmI()) === 'alice', PATIENCE);
    });

    it('does not change the channel that is restored after a reconnect', async () => {
      const client = await subject.connect();
      const channel = Buffer.from('news');
      const heard: string[] = [];
      await client.subscribe(channel, (message) => heard.push(message));
      channel.write('spam');
      await subject.reconnect(client);
      const arrives = async () => (await subject.server.call('PUBLISH', 'news', 'hi')) && heard[0];
      await until(arrives, PATIENCE);
    });
  });

  eachKind(['client', 'pool'], [2], (subject) => {
    it('does not change the database of the next connection', async () => {
      const client = await subject.connect();
      const database = Buffer.from('1');
      await client.sendCommand(['SELECT', database]);
      database.write('0');
      await subject.reconnect(client);
      assert.equal(await client.get('a'), null);
    });

    it('does not turn an accepted command into one that shifts replies', async () => {
      const client = await subject.connect();
      const name = Buffer.from('PING');
      const sent = outcomeOf(client.sendCommand([name]));
      name.write('SYNC');
      await sent;
      assert.equal(await promptly(client.get('a')), 'A');
    });
  });
});

describe('A Buffer that the caller transfers after the call', () => {
  const WRITES = {
    'a command': (client, value) => client.set('key', value),
    'a transaction': (client, value) => client.multi().set('key', value).exec(),
    'a pipeline': (client, value) => client.pipeline().set('key', value).exec(),
  };

  eachKind(EVERY_KIND, [2], (subject) => {
    for (const [name, write] of Object.entries(WRITES)) {
      it(`fails ${name} at worst, and no other`, async () => {
        const client = await subject.connect();
        for (const size of [100, 100_000]) {
          await client.del(['key', 'count']);
          const value = transferable(size);
          const calls = [client.incr('count'), write(client, value), client.incr('count')];
          transfer(value);
          const [before, written, after] = await Promise.all(calls.map((it) => outcomeOf(it)));
          assert.deepEqual([before.reply, after.reply].sort(), [1, 2]);
          assert.equal(await subject.server.call('STRLEN', 'key'), written.error ? 0 : size);
        }
      });
    }

    it('fails a read at worst, when that has to be sent again', async () => {
      const client = await subject.connect();
      await client.ping();
      const key = transferable(1).fill('a');
      subject.proxy.stall({ direction: 'toClient', openOnly: true });
      const read = outcomeOf(client.get(key));
      await until(() => subject.timesSent('GET'));
      transfer(key);
      subject.proxy.cut();
      const { reply, error } = await read;
      assert.ok(error || reply === 'A', `It got ${reply}`);
      assert.equal(await promptly(client.get('b')), 'B');
    });
  });
});

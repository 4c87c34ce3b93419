import { startProxy, startServer, until } from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { PassThrough, Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { warningsOf } from '../options/testing/warnings';
import { connect, eachProtocol, overTls, untilClients } from './testing/clients';

const MIB = 2 ** 20;

describe('getStream and setStream', () => {
  eachProtocol((setting) => {
    const fill = (key, length) => setting.server.call('SETRANGE', key, String(length - 1), 'x');

    it('carry a value both ways, under the prefix and over TLS', async () => {
      const server = await startServer({ tls: true });
      const client = await connect({ ...overTls(server), RESP: setting.RESP, keyPrefix: 'app:' });
      const value = randomBytes(3 * MIB);
      const source = Readable.from([value.subarray(0, 5), value.subarray(5)]);
      assert.equal(await client.setStream('file', source, { length: value.length }), 'OK');
      assert.equal(await server.call('STRLEN', 'app:file'), value.length);
      assert.ok(value.equals(await buffer(await client.getStream('file'))));
      assert.equal(client.stats().connections, 2);
    });

    it("take SET's options, and warn of others", async () => {
      const client = await connect({ ...setting.options, keyPrefix: 'app:' });
      const put = (value, options) =>
        client.setStream('key', Readable.from([value]), { length: 1, ...options });
      assert.equal(await put('a', { EX: 60 }), 'OK');
      assert.equal(await put('b', { condition: 'NX' }), null);
      assert.equal(await put('c', { KEEPTTL: true, GET: true }), 'a');
      assert.ok((await setting.server.call('TTL', 'app:key')) > 0);
      await assert.rejects(put('d', { EX: 1, expiration: 'KEEPTTL' }), /given twice/);
      assert.equal(await client.get('key'), 'c');
      let stored;
      assert.match(warningsOf(() => (stored = put('e', { ttl: 60 })))[0], /ttl .*mean EX/);
      await stored;
      assert.equal(await setting.server.call('TTL', 'app:key'), -1);
    });

    it('take text, web streams and nothing at all', async () => {
      const client = await connect(setting.options);
      await client.setStream('text', Readable.from(['é', '\r\n']), { length: 4 });
      await client.setStream('web', new Blob(['web']).stream(), { length: 3 });
      await client.setStream('empty', Readable.from([]), { length: 0 });
      for (const [key, value] of Object.entries({ text: 'é\r\n', web: 'web', empty: '' })) {
        assert.equal(await text(await client.getStream(key)), value);
      }
    });

    it('give null for no key, and reject for another type or a wrong call', async () => {
      const client = await connect(setting.options);
      await client.rPush('list', 'a');
      assert.equal(await client.getStream('none'), null);
      await assert.rejects(client.getStream('list'), { code: 'WRONGTYPE' });
      await assert.rejects(client.getStream(), /argument 1 of GET is undefined/);
      for (const call of [
        [Readable.from([])],
        ['text', { length: 4 }],
        [Readable.from([]), { length: -1 }],
      ]) {
        await assert.rejects(
          client.setStream('key', ...call),
          /Use setStream\(key, readable, { length }\)/,
        );
      }
    });

    it('keep the old value if the source fails or has another length', async () => {
      const client = await connect(setting.options);
      await client.set('key', 'old');
      async function* failing(chunk) {
        yield chunk;
        throw new Error('disk failed');
      }
      for (const [source, message] of [
        [Readable.from(['12']), /only 2 of the 4 bytes/],
        [Readable.from(['1234', '\r\n']), /more than the 4 bytes/],
        [Readable.from([{}]), /bytes or strings/],
        [Readable.from([new Uint16Array(4)]), /bytes or strings/],
        [failing('12'), /disk failed/],
        [failing('1234'), /disk failed/],
      ]) {
        await assert.rejects(client.setStream('key', source, { length: 4 }), message);
        await untilClients(setting.server, 1);
        assert.equal(await client.get('key'), 'old');
      }
    });

    it('reject if the source fails while no connection is free', async () => {
      const client = await connect({ ...setting.options, isolationPoolOptions: { max: 1 } });
      await client.executeIsolated(async () => {
        const source = new PassThrough();
        const stored = client.setStream('key', source, { length: 1 });
        source.destroy(new Error('early'));
        await assert.rejects(stored, /early/);
      });
    });

    it('destroy the source when the upload is aborted or cut off', async () => {
      const proxy = await startProxy(setting.server);
      const client = await connect({ ...setting.options, url: proxy.url });
      const controller = new AbortController();
      for (const [interrupt, code] of [
        [() => proxy.cut(), 'SOCKET_CLOSED_UNEXPECTEDLY'],
        [() => controller.abort(), 'ABORT'],
      ]) {
        const source = new PassThrough();
        source.write('12');
        const stored = client
          .withAbortSignal(controller.signal)
          .setStream('key', source, { length: 4 });
        await until(() => source.readableLength === 0);
        interrupt();
        await assert.rejects(stored, { code });
        assert.ok(source.destroyed);
      }
      assert.equal(await client.get('key'), null);
    });

    it('read the source no faster than the server takes it', async () => {
      const server = await startServer();
      const client = await connect({ url: server.url, RESP: setting.RESP, stallTimeout: 400 });
      const piece = Buffer.alloc(MIB);
      let read = 0;
      async function* source() {
        server.freeze();
        while (++read <= 256) yield piece;
      }
      await assert.rejects(
        client.setStream('key', source(), { length: 256 * MIB }),
        /stallTimeout/,
      );
      assert.ok(read < 64, `${read} MiB were read`);
    });

    it('hold the server back for a slow reader, which is no stall', async () => {
      const client = await connect({ ...setting.options, stallTimeout: 500 });
      await fill('large', 4 * MIB);
      const stream = await client.getStream('large');
      await client.blPop('nothing', 0.6);
      assert.ok(stream.readableLength <= MIB, `${stream.readableLength} bytes are held`);
      assert.equal((await buffer(stream)).length, 4 * MIB);
    });

    it('free the connection when the reader leaves', async () => {
      const client = await connect({ ...setting.options, isolationPoolOptions: { max: 1 } });
      await fill('large', 8 * MIB);
      await client.set('small', 'own');
      const leave = async (user) => {
        (await user.getStream('large')).destroy();
        assert.equal(await text(await user.getStream('small')), 'own');
      };
      await leave(client);
      await client.executeIsolated(leave);
    });

    it('leave a lease usable if the value comes after the timeout', async () => {
      const proxy = await startProxy(setting.server);
      const client = await connect({ ...setting.options, url: proxy.url });
      await fill('large', 2 * MIB);
      await client.executeIsolated(async (leased) => {
        await leased.ping();
        proxy.stall({ direction: 'toClient' });
        await assert.rejects(leased.withCommandOptions({ timeout: 20 }).getStream('large'), {
          code: 'TIMEOUT',
        });
        proxy.resume();
        assert.equal(await leased.echo('own'), 'own');
      });
    });

    it('fail the stream if the connection is lost, even before it is read', async () => {
      const proxy = await startProxy(setting.server);
      const client = await connect({ ...setting.options, url: proxy.url });
      await fill('large', MIB);
      void proxy.cutAfterBytes(10_000);
      const stream = await client.getStream('large');
      await until(() => stream.closed);
      await assert.rejects(buffer(stream), { code: 'SOCKET_CLOSED_UNEXPECTEDLY' });
    });
  });
});

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { cleanUp, encode, sharedServer, startProxy, startScriptedServer, until, Witness } from '.';

describe('startProxy', () => {
  let server, proxy, client;

  beforeEach(async () => {
    server = await sharedServer();
    await server.call('FLUSHALL');
    proxy = await startProxy(server);
    client = new Witness(proxy);
    cleanUp(() => client.close());
  });

  /** The pieces in which the answer to `bytes` arrives, until the connection closes. */
  async function exchange(bytes) {
    const pieces = [];
    const socket = connect(proxy.port, proxy.host).on('data', (piece) => pieces.push(`${piece}`));
    socket.write(bytes);
    await once(socket, 'close');
    return pieces;
  }

  it('cuts every connection, and counts them', async () => {
    await client.call('PING');
    assert.equal(proxy.liveConnections, 1);
    const blocked = client.call('BLPOP', 'list', 0);
    proxy.cut();
    await assert.rejects(blocked);
    assert.deepEqual([proxy.liveConnections, proxy.totalConnections], [0, 1]);
  });

  it('cuts a reply after so many bytes', async () => {
    const cut = proxy.cutAfterBytes(6);
    assert.deepEqual(await exchange(encode(['ECHO', 'hello'])), ['$5\r\nhe']);
    await cut;
  });

  it('cuts a command after so many bytes', async () => {
    proxy.cutAfterBytes(20, 'toServer');
    await assert.rejects(client.call('SET', 'key', 'value'));
    assert.equal(await server.call('EXISTS', 'key'), 0);
  });

  for (const [method, keys] of [
    ['cutBeforeCommand', ['a']],
    ['cutAfterCommand', ['a', 'b']],
  ]) {
    it(`${method} lets only ${keys} of a pipeline run, and no reply through`, async () => {
      proxy[method]('incr');
      const pipeline = [
        encode(['SET', 'a', '1']),
        encode(['INCR', 'b']),
        encode(['SET', 'c', '1']),
      ];
      assert.deepEqual(await exchange(Buffer.concat(pipeline)), []);
      assert.deepEqual((await server.call('KEYS', '*')).sort(), keys);
      assert.equal(proxy.commands.length, keys.length);
      assert.equal(await client.call('INCR', 'later'), 1);
    });
  }

  it('holds replies back until it resumes', async () => {
    proxy.stall({ direction: 'toClient' });
    let reply;
    client.call('INCR', 'key').then((value) => (reply = value));
    await until(() => server.call('EXISTS', 'key'));
    await server.call('PING');
    assert.equal(reply, undefined);
    proxy.resume();
    assert.equal(await until(() => reply), 1);
  });

  it('can stall the open connections alone, and sees their clients leave', async () => {
    await client.call('PING');
    proxy.stall({ openOnly: true });
    const lost = assert.rejects(client.call('INCR', 'key'));
    assert.deepEqual(await exchange(encode(['QUIT'])), ['+OK\r\n']);
    client.close();
    await lost;
    await until(() => proxy.liveConnections === 0);
    assert.equal(await server.call('EXISTS', 'key'), 0);
  });

  it('can deliver what a closed socket had sent, unless that was reset', async () => {
    const lingering = await startProxy(server, { lingering: true });
    lingering.stall();
    for (const end of ['resetAndDestroy', 'destroy']) {
      const socket = connect(lingering.port, lingering.host);
      await until(() => lingering.liveConnections === 1);
      socket.write(encode(['RPUSH', 'list', end]));
      socket[end]();
      await until(() => lingering.liveConnections === 0);
    }
    lingering.resume();
    await until(() => server.call('EXISTS', 'list'));
    assert.deepEqual(await server.call('LRANGE', 'list', 0, -1), ['destroy']);
  });

  it('splits traffic into single bytes', async () => {
    proxy.split(1);
    assert.deepEqual(await exchange(encode(['QUIT'])), [...'+OK\r\n']);
  });

  it('splits traffic the same way for the same seed', async () => {
    const run = (seed) => {
      proxy.split({ seed, max: 3 });
      return exchange(encode(['QUIT']));
    };
    const pieces = await run(7);
    assert.ok(pieces.length > 1);
    assert.deepEqual(await run(7), pieces);
  });

  it('delays a round trip, and does not add up the delays of commands in flight', async () => {
    await client.call('PING');
    proxy.delay(300);
    const start = performance.now();
    const replies = [];
    for (let count = 1; count <= 10; count++) {
      replies.push(client.call('INCR', 'key').then(() => performance.now() - start));
      await until(() => proxy.commands.length > count, { interval: 1 });
    }
    const times = await Promise.all(replies);
    assert.ok(times[0] >= 300 && times[9] < 1500, String(times));
  });

  it('limits the rate, and keeps the bytes moving meanwhile', async () => {
    await server.call('SET', 'key', 'x'.repeat(20_000));
    proxy.throttle(800_000);
    const start = performance.now();
    const pieces = await exchange(Buffer.concat([encode(['GET', 'key']), encode(['QUIT'])]));
    assert.ok(performance.now() - start >= 180);
    assert.ok(pieces.length > 5);
    assert.equal(pieces.join(''), `$20000\r\n${'x'.repeat(20_000)}\r\n+OK\r\n`);
  });

  it('carries a value larger than its buffers', async () => {
    const value = 'x'.repeat(5_000_000);
    assert.ok((await client.call('ECHO', value)) === value);
  });

  it('refuses connections, then accepts them on the same port for another target', async () => {
    proxy.refuse();
    await assert.rejects(client.call('PING'), /ECONNREFUSED/);

    const other = await startScriptedServer(([name]) =>
      name === 'GET' ? '+other\r\n' : undefined,
    );
    proxy.retarget(other);
    await proxy.accept();
    assert.equal(await client.call('PING'), 'PONG');
    assert.equal(await client.call('GET', 'key'), 'other');
    assert.deepEqual(other.connections[0].commands, [['PING'], ['GET', 'key']]);
  });
});

import assert from 'node:assert/strict';
import { connect } from 'node:net';
import {
  PROTOCOLS,
  readyClient,
  runProgram,
  sharedServer,
  startProxy,
  startScriptedServer,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';

describe('automatic pipelining', () => {
  it("writes a tick's commands together, and keeps their order", async () => {
    const server = await sharedServer();
    await server.call('FLUSHALL');
    const socket = connect(server.port, server.host);
    const { client } = await readyClient({ socket: { connector: () => socket } });
    let writes = 0;
    const write = socket.write.bind(socket);
    socket.write = (bytes: any) => (writes++, write(bytes));
    const count = (length: number) => Promise.all(Array.from({ length }, () => client.incr('n')));

    await count(20);
    assert.equal(writes, 1);
    const replies = await count(20_000);
    assert.ok(replies.every((reply, index) => reply === index + 21));
    assert.ok(writes < 1000, `${writes} writes`);
  });

  it('does not wait for one reply to send the next command', async () => {
    const server = await startScriptedServer(([name, key]) => {
      if (name === 'GET') return key === 'b' ? '+A\r\n+B\r\n' : null;
    });
    const { client } = await readyClient({ url: server.url });
    const first = client.get('a');
    await until(() => client.stats().inFlight);
    assert.deepEqual(await Promise.all([first, client.get('b')]), ['A', 'B']);
  });
});

for (const RESP of PROTOCOLS) {
  describe(`the offline queue, on RESP${RESP}`, () => {
    async function offline(options = {}) {
      const server = await sharedServer();
      await server.call('FLUSHALL');
      const proxy = await startProxy(server);
      const socket = { reconnectStrategy: 5 };
      const watched = await readyClient({ url: proxy.url, RESP, socket, ...options });
      proxy.stop();
      await until(() => watched.errors.at(-1)?.code === 'ECONNREFUSED');
      return { proxy, ...watched };
    }

    it('runs its commands in order once the server is back, those with asap first', async () => {
      const { client, proxy } = await offline();
      const replies = [client.incr('n'), client.incr('n'), client.asap().incr('n')];
      assert.deepEqual([client.stats().waiting, client.stats().connections], [3, 0]);
      await proxy.accept();
      assert.deepEqual(await Promise.all(replies), [2, 3, 1]);
    });

    it('rejects each command after its own offlineTimeout, and never runs it', async () => {
      const { client, proxy } = await offline({ offlineTimeout: 100 });
      const waits = [];
      for (let count = 0; count < 5; count++) {
        const start = performance.now();
        const failure = unanswered(client.incr('n'), 'CLIENT_OFFLINE', false);
        waits.push(failure.then((error) => ({ error, waited: performance.now() - start })));
        await until(() => performance.now() > start + 15);
      }
      for (const { error, waited } of await Promise.all(waits)) {
        assert.ok(waited >= 98, `${waited} ms`);
        assert.ok(error.message.includes(`${proxy.address} (connect ECONNREFUSED`));
      }
      assert.deepEqual([client.status, client.stats().waiting], ['reconnecting', 0]);
      await proxy.accept();
      await until(() => client.isReady);
      assert.equal(await client.get('n'), null);
    });

    it('is not used with disableOfflineQueue', async () => {
      const { client, proxy } = await offline({ disableOfflineQueue: true });
      await unanswered(client.get('n'), 'CLIENT_OFFLINE', false);
      await proxy.accept();
      await until(() => client.isReady);
      void proxy.cutAfterCommand('GET');
      await unanswered(client.get('n'), 'SOCKET_CLOSED_UNEXPECTEDLY', true);
    });

    it('rejects the newest command when it is full', async () => {
      const { client, proxy } = await offline({ commandsQueueMaxLength: 2 });
      const kept = [client.echo('a'), client.echo('b')];
      await unanswered(client.echo('c'), 'QUEUE_FULL', false);
      await proxy.accept();
      assert.deepEqual(await Promise.all(kept), ['a', 'b']);
    });

    it('drops the oldest instead, if told to', async () => {
      const options = { commandsQueueMaxLength: 2, queueOverflow: 'drop-oldest' };
      const { client, proxy } = await offline(options);
      const [dropped, ...kept] = ['a', 'b', 'c'].map((item) => client.rPush('list', item));
      await unanswered(dropped, 'QUEUE_FULL', false);
      await proxy.accept();
      await Promise.all(kept);
      assert.deepEqual(await client.lRange('list', 0, -1), ['b', 'c']);
    });
  });
}

describe('the queue', () => {
  it('counts commands in flight, and never drops one', async () => {
    const server = await startScriptedServer(([name]) => (name === 'GET' ? null : undefined));
    const options = { commandsQueueMaxLength: 1, queueOverflow: 'drop-oldest' } as const;
    const { client } = await readyClient({ url: server.url, ...options });
    const sent = client.get('a');
    await until(() => server.commands.length === 2);
    await unanswered(client.get('b'), 'QUEUE_FULL', false);
    server.connections[0].write('+A\r\n');
    assert.equal(await sent, 'A');
  });

  it('never overflows for a producer that awaits drained()', async () => {
    const { url } = await sharedServer();
    const { client } = await readyClient({ url, commandsQueueMaxLength: 10 });
    const replies = [];
    for (let count = 0; count < 500; count++) {
      await client.drained();
      replies.push(client.ping());
    }
    assert.deepEqual(new Set(await Promise.all(replies)), new Set(['PONG']));
  });

  it('rejects at once before the first connection, with disableOfflineQueue', async () => {
    const { url } = await sharedServer();
    const { client } = watchedClient({ url, disableOfflineQueue: true });
    await Promise.all([client.connect(), unanswered(client.ping(), 'CLIENT_OFFLINE', false)]);
  });

  it('keeps memory flat under steady traffic while the server stays down', async () => {
    const server = await startScriptedServer();
    server.refuse();
    const { stdout, stderr } = await runProgram(
      `import { createClient } from 'keyrail';
      const socket = { reconnectStrategy: 1 };
      const client = createClient({ url: '${server.url}', offlineTimeout: 5, socket });
      client.on('error', () => {}).connect().catch(() => {});
      async function heapAfter(rounds) {
        while (rounds-- > 0) {
          await Promise.allSettled(Array.from({ length: 2000 }, (_, key) => client.set(key, 'x')));
        }
        gc();
        return process.memoryUsage().heapUsed;
      }
      const before = await heapAfter(5);
      console.log((await heapAfter(30)) - before);
      client.destroy();`,
      { nodeArgs: ['--expose-gc'] },
    );
    // 60,000 commands that were kept would take over 10 MB.
    assert.ok(parseInt(stdout) < 2_000_000, stdout + stderr);
  });
});

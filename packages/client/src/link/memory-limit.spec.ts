import { runProgram, sharedServer, startCluster, startServer } from '@keyrail/test-utils';
import assert from 'node:assert/strict';

const HEAP_MIB = 128;
const NEAR_LIMIT = `The queue is full (the heap is near its limit of ${HEAP_MIB} MiB (--max-old-space-size))`;

/** Runs the source in a small heap, and gives what it has passed to `report`. */
async function run(server, source: string) {
  const { code, stdout, stderr } = await runProgram(
    `import { createClient, createClientPool, createCluster } from 'keyrail';
    import { Redis } from 'keyrail/ioredis';
    const url = '${server.url}';
    const ignore = () => {};
    const connect = (options, create = createClient) =>
      create({ url, ...options }).on('error', ignore).connect();
    const freeze = () => process.kill(${server.pid}, 'SIGSTOP');
    const thaw = () => process.kill(${server.pid}, 'SIGCONT');
    const turn = () => new Promise(setImmediate);
    const text = (size) => Buffer.alloc(size, 'x').toString();
    const reports = {};
    const report = (name, value) => (reports[name] = value);

    /** Writes until a hundred have been refused, and thaws. Gives the errors' messages. */
    async function flood(write, perTurn, beforeThaw = ignore) {
      const messages = new Set();
      let [calls, served, refused] = [0, 0, 0];
      const onReply = () => served++;
      const onError = ({ message }) => (refused++, messages.add(message));
      while (refused < 100) {
        for (let count = 0; count < perTurn; count++) write(calls++).then(onReply, onError);
        await turn();
      }
      await beforeThaw();
      thaw();
      while (served + refused < calls) await turn();
      await write(0);
      return [...messages];
    }
    ${source}
    console.log(JSON.stringify(reports));`,
    { nodeArgs: [`--max-old-space-size=${HEAP_MIB}`], timeout: 100_000 },
  );
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

describe('commands that would exhaust the memory', () => {
  it('are refused, whatever their size, until a frozen server is back', async () => {
    const reports = await run(
      await startServer(),
      `const client = await connect();
      freeze();
      const write = () => client.set('key', Buffer.alloc(1e6));
      const slowly = () => (Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2), write());
      report('Buffers', await flood(slowly, 1, async () => {
        const drained = client.drained().then(() => true);
        report('drained', await Promise.race([drained, turn().then(() => false)]));
      }));
      await client.drained();
      for (const [size, perTurn] of [[10, 5000], [10_000, 200], [1e6, 5]]) {
        freeze();
        report(size, await flood(() => client.set('key', text(size)), perTurn));
      }
      client.destroy();`,
    );
    assert.deepEqual(reports, {
      10: [NEAR_LIMIT],
      10_000: [NEAR_LIMIT],
      1_000_000: [NEAR_LIMIT],
      Buffers: [
        `The queue is full (the server is not answering, and Buffers take more than the heap's limit of ${HEAP_MIB} MiB)`,
      ],
      drained: false,
    });
  });

  it('are refused wherever they wait', async () => {
    const servers = await startCluster({ primaries: 1, nodeTimeout: 60_000 });
    const [node] = servers.nodes;
    const reports = await run(
      node,
      `const patient = { offlineTimeout: 0, socket: { connectTimeout: 60_000 } };
      const oneSeat = { ...patient, isolationPoolOptions: { max: 1, acquireTimeoutMillis: 0 } };
      const dropping = { queueOverflow: 'drop-oldest' };
      const isolate = (client) => client.withCommandOptions({ isolated: true });
      async function attempt(name, clients, prepare = (client) => client) {
        freeze();
        const writers = clients.map(prepare);
        report(name, await flood((n) => writers[n % writers.length].set('key', text(200_000)), 20));
        for (const client of clients) client.disconnect();
      }
      await attempt('clients', await Promise.all(Array.from({ length: 30 }, () => connect(patient))));
      await attempt('barrier', [await connect(patient)], (client) => (client.select(0), client));
      await attempt('pool', [await connect(patient, createClientPool)]);
      await attempt('isolated', [await connect(oneSeat)], isolate);
      await attempt('dropped', [await connect({ ...patient, ...dropping })]);
      await attempt('isolated and dropped', [await connect({ ...oneSeat, ...dropping })], isolate);
      const cluster = createCluster({ rootNodes: [{ url }], defaults: patient }).on('error', ignore);
      await attempt('cluster', [cluster], () => (cluster.connect(), cluster));
      const view = new Redis(url, { lazyConnect: true, connectTimeout: 60_000 }).on('error', ignore);
      await attempt('ioredis', [view]);`,
    );
    assert.equal(Object.keys(reports).length, 8);
    for (const [name, messages] of Object.entries(reports))
      assert.deepEqual([name, messages], [name, [NEAR_LIMIT]]);
  });

  it('are refused where a few of them wait for each of many slots', async () => {
    const servers = await startCluster({ primaries: 1, nodeTimeout: 60_000 });
    const reports = await run(
      servers.nodes[0],
      `const defaults = { offlineTimeout: 0, socket: { connectTimeout: 60_000 } };
      const cluster = await createCluster({ rootNodes: [{ url }], defaults }).connect();
      const once = cluster.withCommandOptions({ exactlyOnce: true });
      freeze();
      report('messages', await flood((n) => once.append('key:' + n, text(60_000)), 50));
      cluster.destroy();`,
    );
    assert.deepEqual(reports.messages, [NEAR_LIMIT]);
  });
});

describe('commands that fit in the memory', () => {
  it('leave no timer behind when their client closes', async () => {
    const reports = await run(
      await sharedServer(),
      `const { createHook } = await import('node:async_hooks');
      const timers = [];
      const init = (id, type, trigger, timer) => type === 'Timeout' && timers.push([timer, new Error()]);
      Error.stackTraceLimit = 20;
      createHook({ init }).enable();
      for (const [kind, create] of Object.entries({ client: createClient, pool: createClientPool })) {
        const client = await connect({ clientSideCache: true }, create);
        await Promise.all(Array.from({ length: 1000 }, () => client.set('key', 'x')));
        await Promise.all(Array.from({ length: 1000 }, () => client.get('key')));
        await client.close();
        report(kind, timers.splice(0).flatMap(([timer, { stack }]) => (timer._destroyed ? [] : stack)));
      }`,
    );
    assert.deepEqual(reports, { client: [], pool: [] });
  });

  it('are taken, though they share one string, are Buffers, or fill most of the heap', async () => {
    const reports = await run(
      await startServer(),
      `const client = await connect();
      const repeat = (count, call) => Promise.allSettled(Array.from({ length: count }, call));
      const kinds = (outcomes) => [...new Set(outcomes.map((it) => it.value ?? it.reason.code))];
      const { heapUsed } = process.memoryUsage();
      // One such command takes about 500 bytes with its promises.
      const count = Math.round((0.7 * ${HEAP_MIB} * 2 ** 20 - heapUsed) / 500);
      for (const round of [1, 2]) {
        const replies = await Promise.all(Array.from({ length: count }, () => client.set('key', 'x')));
        report('burst ' + round, [...new Set(replies)]);
      }
      report('Buffers', kinds(await repeat(200, () => client.set('key', Buffer.alloc(1e6)))));
      await client.close();

      await client.connect();
      const value = text(1e6);
      freeze();
      const same = repeat(10_000, () => client.set('key', value));
      client.destroy();
      report('one string', kinds(await same));`,
    );
    assert.deepEqual(reports, {
      'burst 1': ['OK'],
      'burst 2': ['OK'],
      Buffers: ['OK'],
      'one string': ['DISCONNECTS_CLIENT'],
    });
  });
});

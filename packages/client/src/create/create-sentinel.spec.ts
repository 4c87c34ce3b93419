import {
  cleanUp,
  freePort,
  PROTOCOLS,
  runProgram,
  startProxy,
  startSentinels,
  until,
} from '@keyrail/test-utils';
import { createSentinel, defineScript, WatchError } from 'keyrail';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';

function create(options) {
  const client = createSentinel(options).on('error', () => {});
  cleanUp(() => client.destroy());
  return client;
}

describe('createSentinel', () => {
  const valid = { name: 'main', sentinelRootNodes: [{ host: '127.0.0.1', port: 1 }] };
  for (const [option, value] of [
    ['name', undefined],
    ['name', ''],
    ['name', 5],
    ['sentinelRootNodes', undefined],
    ['sentinelRootNodes', []],
    ['sentinelRootNodes', ['127.0.0.1:26379']],
    ['readFrom', 'slave'],
    ['nodeAddressMap', 'a:1'],
  ] as const) {
    it(`refuses ${option}: ${inspect(value)}`, () => {
      assert.throws(() => createSentinel({ ...valid, [option]: value }), {
        code: 'INVALID_OPTION',
        message: new RegExp(`option ${option} `),
      });
    });
  }

  it('names each sentinel and its trouble when none can be reached', async () => {
    const ports = [await freePort(), await freePort()];
    const sentinelRootNodes = ports.map((port) => ({ host: '127.0.0.1', port }));
    const client = create({ name: 'main', sentinelRootNodes, offlineTimeout: 300 });
    const error = await client.connect().catch((error) => error);
    assert.equal(error.code, 'CLIENT_OFFLINE');
    assert.equal(error.cause.code, 'SENTINELS_UNAVAILABLE');
    assert.match(error.message, /the primary "main"/);
    for (const port of ports) assert.match(error.message, RegExp(`${port}: connect ECONNREFUSED`));
    assert.equal(client.status, 'closed');
  });

  describe('with TLS and a password for the nodes and another for the sentinels', () => {
    let set;
    before(async () => {
      const secrets = { password: 'node-secret', sentinelPassword: 'sentinel-secret' };
      set = await startSentinels({ ...secrets, tls: true, sentinels: 1, downAfter: 30_000 });
    });

    for (const RESP of PROTOCOLS) {
      it(`gives each its own, on RESP${RESP}`, async () => {
        const sentinelClientOptions = { ...set.options.sentinelClientOptions, RESP };
        const options = { ...set.options, sentinelClientOptions, RESP, readFrom: 'replica' };
        const client = await create(options).connect();
        await client.set('key', RESP);
        assert.equal(await set.nodes[0].call('GET', 'key'), String(RESP));
        await until(async () => (await client.get('key')) === String(RESP));
        assert.ok((await set.nodes[1].clients()).some(({ cmd }) => cmd === 'get'));
        assert.doesNotMatch(inspect(client, { depth: 9 }), /secret/);
      });
    }

    for (const [password, code] of [
      ['node-secret', 'WRONGPASS'],
      [undefined, 'NOAUTH'],
    ]) {
      it(`says at once that ${code} came from a sentinel`, async () => {
        const sentinelClientOptions = { ...set.options.sentinelClientOptions, password };
        await assert.rejects(create({ ...set.options, sentinelClientOptions }).connect(), {
          code,
          message: /from the sentinel at .*sentinelClientOptions/,
        });
      });
    }

    it("rejects at once for the node's wrong password", async () => {
      await assert.rejects(create({ ...set.options, password: 'sentinel-secret' }).connect(), {
        message: /^WRONGPASS[^(]*$/,
      });
    });

    it("does not use the nodes' TLS for the sentinels", async () => {
      const sentinelClientOptions = { password: 'sentinel-secret' };
      const client = create({ ...set.options, sentinelClientOptions, offlineTimeout: 300 });
      await assert.rejects(client.connect(), { code: /^(CLIENT_OFFLINE|PROTOCOL)$/ });
    });

    it('makes do with a sentinel user who may only ask for the address', async () => {
      const rules = ['on', '>few', '+sentinel|get-master-addr-by-name'];
      await set.sentinels[0].call('ACL', 'SETUSER', 'few', ...rules);
      const own = { ...set.options.sentinelClientOptions, username: 'few', password: 'few' };
      const client = await create({ ...set.options, sentinelClientOptions: own }).connect();
      assert.equal(await client.ping(), 'PONG');
    });

    it('is all there again after the primary has restarted', async () => {
      const one = defineScript({
        SCRIPT: 'return 1',
        NUMBER_OF_KEYS: 0,
        transformArguments: () => [],
      });
      const client = await create({ ...set.options, scripts: { one } }).connect();
      const use = () => Promise.all([client.one(), client.blPop('list', 0.01)]);
      await client.select(2);
      await use();
      await set.nodes[0].kill();
      await until(() => !client.isReady);
      const queued = client.clientInfo();
      await set.nodes[0].restart();
      assert.equal((await queued).db, 2);
      assert.deepEqual(await use(), [1, null]);
    });
  });

  describe('on a healthy set', () => {
    let set, primary;
    before(async () => {
      set = await startSentinels({ downAfter: 10_000 });
      [primary] = set.nodes;
    });
    beforeEach(() => primary.call('FLUSHALL'));

    /** A client whose way to the primary leads through a proxy. */
    async function behindProxy(options) {
      const proxy = await startProxy(primary);
      const nodeAddressMap = { [primary.address]: { host: proxy.host, port: proxy.port } };
      return { proxy, client: create({ ...set.options, nodeAddressMap, ...options }) };
    }

    it('says at once that no sentinel knows the name', async () => {
      const client = create({ ...set.options, name: 'nope', offlineTimeout: 0 });
      await assert.rejects(client.connect(), {
        code: 'UNKNOWN_MASTER',
        message: /knows no master named "nope"/,
      });
      assert.equal(client.stats().connections, 0);
    });

    it('says at once that a root is no sentinel', async () => {
      const sentinelRootNodes = [{ host: primary.host, port: primary.port }];
      const client = create({ name: 'main', sentinelRootNodes, offlineTimeout: 0 });
      await assert.rejects(client.connect(), /unknown command 'SENTINEL'/);
    });

    it("has a plain client's members, and node-redis's forms", async () => {
      const client = create({ ...set.options, nodeClientOptions: { keyPrefix: 'app:' } });
      assert.equal(client.getMasterNode(), undefined);
      await client.connect();
      assert.deepEqual(client.getMasterNode(), { host: primary.host, port: primary.port });
      assert.deepEqual(await client.multi().incr('n').incr('n').exec(), [1, 2]);
      assert.deepEqual(await client.pipeline().get('n').exec(), ['2']);
      assert.equal(await client.sendCommand(['GET', 'app:n']), '2');
      assert.equal(await client.sendCommand(true, ['GET', 'app:n']), '2');
      assert.notEqual(await client.use((own) => own.clientId()), await client.clientId());
      for await (const page of client.scanIterator()) assert.deepEqual(page, ['n']);
    });

    it("keeps the primary's name apart from the connection's, in a duplicate too", async () => {
      const client = create({ ...set.options, nodeClientOptions: { name: 'web', database: 1 } });
      const copy = client.duplicate({ database: 2 });
      cleanUp(() => copy.destroy());
      const { name, db } = await (await copy.connect()).clientInfo();
      assert.deepEqual([name, db], ['web', 2]);
      assert.equal(await (await create(set.options).connect()).clientGetName(), null);
    });

    it('learns the other sentinels from one, and listens to them all', async () => {
      const sentinelRootNodes = set.options.sentinelRootNodes.slice(0, 1);
      const sentinelClientOptions = { name: 'learner' };
      await create({ name: set.name, sentinelRootNodes, sentinelClientOptions }).connect();
      const listens = ({ name, sub }) => name === 'learner' && sub > 0;
      for (const sentinel of set.sentinels) {
        await until(async () => (await sentinel.clients()).some(listens));
      }
    });

    it('does not wait for a first sentinel that is dead or silent', async () => {
      const silent = await startProxy(set.sentinels[0]);
      silent.stall();
      const dead = { host: '127.0.0.1', port: await freePort() };
      const client = create({
        name: set.name,
        sentinelRootNodes: [dead, { host: silent.host, port: silent.port }, set.sentinels[1]].map(
          ({ host, port }) => ({ host, port }),
        ),
        sentinelClientOptions: { socket: { connectTimeout: 60_000 } },
      });
      assert.equal(await (await client.connect()).set('key', 'value'), 'OK');
    });

    it('maps the addresses of the nodes and of learned sentinels, but not of the roots', async () => {
      const [root, ...others] = set.sentinels;
      const asked = new Set();
      const proxy = await startProxy(others[0]);
      const nodeAddressMap = (address) => {
        asked.add(address);
        return address === others[0].address ? proxy : undefined;
      };
      const sentinelRootNodes = [{ host: 'localhost', port: String(root.port) }];
      await create({ name: set.name, sentinelRootNodes, nodeAddressMap }).connect();
      for (const server of [...set.nodes, ...others]) assert.ok(asked.has(server.address));
      assert.ok(!asked.has(`localhost:${root.port}`));
      await until(() => proxy.commands.some(([name]) => name === 'SUBSCRIBE'));
    });

    it('lets the process exit after closing in any state, and after unref()', async () => {
      const { code, stdout, stderr } = await runProgram(`
        import { createSentinel } from 'keyrail';
        const options = { ...${JSON.stringify(set.options)}, readFrom: 'replica' };
        const settle = (promise) => promise.then(() => 'resolved', (error) => error.message);
        for (let turns = 0; turns < 12; turns++) {
          const client = createSentinel(options);
          const pending = [client.connect(), client.get('key')].map(settle);
          for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
          await (turns % 2 ? client.destroy() : client.close());
          await Promise.all(pending);
        }
        const busy = await createSentinel(options).connect();
        await busy.get('key');
        await busy.subscribe('news', () => {});
        const blocked = settle(busy.blPop('list', 0));
        await busy.close();
        console.log(await blocked);

        const impatient = createSentinel(options).on('ready', () => impatient.destroy());
        await settle(impatient.connect());
        const idle = await createSentinel(options).connect();
        await idle.get('key');
        idle.unref();
      `);
      assert.deepEqual([code, stdout, stderr], [0, 'Disconnects client\n', '']);
    });

    it('holds one set of sockets after many rounds of connect() and destroy()', async () => {
      const { client, proxy } = await behindProxy({ sentinelClientOptions: { name: 'rounds' } });
      for (let round = 0; round < 20; round++) {
        client.connect().catch(() => {});
        for (let turn = 0; turn < round; turn++) await new Promise(setImmediate);
        client.destroy();
      }
      await client.connect();
      await until(() => proxy.liveConnections === 1 && client.stats().connections === 4);
      client.destroy();
      for (const sentinel of set.sentinels) {
        await until(async () => (await sentinel.clients()).every(({ name }) => name !== 'rounds'));
      }
    });

    for (const RESP of PROTOCOLS) {
      describe(`on RESP${RESP}`, () => {
        it('gives no command the rest of a reply that was cut', async () => {
          const { client, proxy } = await behindProxy({ RESP });
          await (await client.connect()).mSet({ a: 'A'.repeat(100), b: 'B' });
          void proxy.cutAfterBytes(50);
          const replies = await Promise.all([client.get('a'), client.get('b')]);
          assert.deepEqual(replies, ['A'.repeat(100), 'B']);
          assert.equal(proxy.totalConnections, 2);
        });

        it('never sends a write again whose reply was lost', async () => {
          const { client, proxy } = await behindProxy({ RESP });
          await client.connect();
          void proxy.cutAfterCommand('INCR');
          await assert.rejects(client.incr('n'), { mayHaveRun: true });
          assert.equal(await client.get('n'), '1');
        });

        it('replaces a connection that goes silent', async () => {
          const { client, proxy } = await behindProxy({ RESP, stallTimeout: 300 });
          await client.connect();
          proxy.stall({ openOnly: true });
          await assert.rejects(client.incr('n'), { code: 'TIMEOUT', mayHaveRun: true });
          assert.equal(await client.ping(), 'PONG');
        });

        it('times out a primary that accepts and never answers', async () => {
          const socket = { connectTimeout: 300, reconnectStrategy: false };
          const sentinelClientOptions = { socket: { connectTimeout: 5000 } };
          const { client, proxy } = await behindProxy({ RESP, socket, sentinelClientOptions });
          proxy.stall();
          await assert.rejects(client.connect(), { code: 'CONNECTION_TIMEOUT' });
        });

        it('drops the late reply of a command that timed out', async () => {
          const { client, proxy } = await behindProxy({ RESP });
          await client.connect();
          proxy.stall({ direction: 'toClient' });
          const late = client.withCommandOptions({ timeout: 30 }).echo('late');
          await assert.rejects(late, { code: 'TIMEOUT', mayHaveRun: true });
          const next = client.echo('next');
          proxy.resume();
          assert.equal(await next, 'next');
        });

        it('restores the database, the name and subscriptions on a new connection', async () => {
          const { client, proxy } = await behindProxy({ RESP, nodeClientOptions: { name: 'web' } });
          const heard = [];
          await (await client.connect()).select(3);
          await client.subscribe('news', (message) => heard.push(message));
          proxy.cut();
          await until(() => client.stats().reconnects === 2);
          const { db, name } = await client.clientInfo();
          assert.deepEqual([db, name], [3, 'web']);
          await client.publish('news', 'back');
          await until(() => heard.includes('back'));
        });

        it('runs no part of a transaction whose WATCH was lost', async () => {
          const { client, proxy } = await behindProxy({ RESP });
          await (await client.connect()).watch('n');
          proxy.cut();
          await until(() => client.stats().reconnects === 1);
          await assert.rejects(client.multi().incr('n').exec(), WatchError);
          assert.equal(await client.get('n'), null);
        });
      });
    }
  });
});

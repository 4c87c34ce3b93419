import {
  cleanUp,
  encode,
  startProxy,
  startScriptedServer,
  startServer,
  until,
} from '@keyrail/test-utils';
import { createSentinel } from 'keyrail';
import assert from 'node:assert/strict';

/** A sentinel that holds whatever view it is given: a real one would soon correct itself. */
async function startSentinel(primary, epoch = 0) {
  const view = { primary, epoch, replicas: [], peers: [] };
  const describe = ({ host, port, flags = 'up', link = 'ok' }) =>
    Object.entries({ ip: host, port: String(port), flags, 'master-link-status': link }).flat();
  const server = await startScriptedServer(([name, ...args]) => {
    if (name === 'SUBSCRIBE')
      return args.map((it, at) => encode(['subscribe', it, at + 1])).join('');
    if (args[0] === 'MASTER') return encode(['config-epoch', String(view.epoch)]);
    if (args[0] === 'REPLICAS') return encode(view.replicas.map(describe));
    if (args[0] === 'SENTINELS') return encode(view.peers.map(describe));
    if (name === 'SENTINEL')
      return encode(view.primary && [view.primary.host, `${view.primary.port}`]);
  });
  const listeners = () =>
    server.connections.filter((it) => !it.closed && it.commands.some(([n]) => n === 'SUBSCRIBE'));
  const surveys = () => server.commands.filter((args) => args[1] === 'MASTER').length;
  return Object.assign(view, {
    server,
    host: server.host,
    port: server.port,
    listeners,
    surveys,
    /** Resolves once the client has asked twice more, and so has acted on the first answer. */
    async announce() {
      for (let round = 0; round < 3; round++) {
        const before = surveys();
        const [listener] = await until(() => listeners().length > 0 && listeners());
        listener.write(encode(['message', '+switch-master', 'main a 1 b 2']));
        await until(() => surveys() > before);
      }
    },
  });
}

function create(roots, options = {}) {
  const sentinelRootNodes = roots.map(({ host, port }) => ({ host, port }));
  const client = createSentinel({ name: 'main', sentinelRootNodes, ...options });
  cleanUp(() => client.destroy());
  return client.on('error', () => {});
}

describe('a Sentinel client whose sentinels disagree', () => {
  let old, current, replica;
  before(async () => {
    [old, current, replica] = await Promise.all([startServer(), startServer(), startServer()]);
    await replica.call('REPLICAOF', current.host, current.port);
    await until(async () => (await replica.info()).master_link_status === 'up');
  });
  const portOf = async (client) => Number(/tcp_port:(\d+)/.exec(await client.info('server'))[1]);
  const reaches = (client, server) => until(async () => (await portOf(client)) === server.port);

  it('goes by the newest view, though a stale sentinel is first and its primary is up', async () => {
    const client = create([await startSentinel(old, 1), await startSentinel(current, 2)]);
    await reaches(await client.connect(), current);
  });

  it('asks those whom a stale root names', async () => {
    const root = await startSentinel(old, 1);
    root.peers = [await startSentinel(current, 2)];
    await reaches(await create([root]).connect(), current);
  });

  it('heeds a newer view that comes too late to be waited for', async () => {
    const far = await startProxy(await startSentinel(current, 2));
    far.stall();
    const sentinelClientOptions = { socket: { connectTimeout: 60_000 } };
    const near = await startSentinel(old, 1);
    const client = await create([near, far], { sentinelClientOptions }).connect();
    assert.equal(await portOf(client), old.port);
    // From here on it is always slower than the wait for stragglers.
    far.resume();
    far.stall();
    const slowly = setInterval(() => (far.resume(), far.stall()), 150);
    cleanUp(() => clearInterval(slowly));
    await reaches(client, current);
  });

  it('does not go back to an older view, even over a lost connection', async () => {
    const [stale, fresh] = [await startSentinel(old, 1), await startSentinel(current, 2)];
    const client = await create([stale, fresh]).connect();
    await reaches(client, current);
    await fresh.server.stop();
    for (stale.primary of [current, old]) await stale.announce();
    const { reconnects } = client.stats();
    await current.call('CLIENT', 'KILL', 'ID', await client.clientId());
    await until(() => client.stats().reconnects > reconnects);
    assert.equal(await portOf(client), current.port);
  });

  it('takes an older view once the primary is gone, as after sentinels were set up anew', async () => {
    const doomed = await startProxy(old);
    const sentinel = await startSentinel(doomed, 5);
    const client = await create([sentinel]).connect();
    Object.assign(sentinel, { primary: current, epoch: 0 });
    await doomed.stop();
    await reaches(client, current);
  });

  it('sends nothing to a replica that is named as the primary', async () => {
    const proxy = await startProxy(replica);
    const sentinel = await startSentinel(proxy);
    const client = create([sentinel]);
    const error = new Promise((resolve) => client.on('error', resolve));
    const connected = client.connect();
    const written = client.set('key', 'value');
    assert.match((await error).message, /role is slave, not master/);
    sentinel.primary = current;
    await connected;
    assert.equal(await written, 'OK');
    assert.ok(!proxy.commands.some(([name]) => name === 'SET'));
  });

  it('finds the right one among views of one epoch, and stays with it', async () => {
    const roots = [await startSentinel(replica), await startSentinel(current)];
    const client = await create(roots, { socket: { reconnectStrategy: 1 } }).connect();
    const id = await client.clientId();
    for (const root of roots) await root.announce();
    assert.deepEqual([await portOf(client), await client.clientId()], [current.port, id]);
  });

  it('makes new connections to a healthy primary while every sentinel is silent', async () => {
    const silent = await startProxy(await startSentinel(current));
    const sentinelClientOptions = { socket: { connectTimeout: 60_000 } };
    const socket = { connectTimeout: 600 };
    const client = await create([silent], { socket, sentinelClientOptions }).connect();
    silent.stall();
    assert.equal(await client.use(portOf), current.port);
    await current.call('CLIENT', 'KILL', 'ID', await client.clientId());
    await reaches(client, current);
  });

  it('moves every connection when a pooled one finds that the primary has moved', async () => {
    const sentinel = await startSentinel(old);
    const client = await create([sentinel]).connect();
    await sentinel.announce();
    Object.assign(sentinel, { primary: current, epoch: 1 });
    await until(async () => (await client.use(portOf)) === current.port);
    await reaches(client, current);
  });

  it('passes over a sentinel that does not know the name', async () => {
    const client = create([await startSentinel(null), await startSentinel(current)]);
    assert.equal(await portOf(await client.connect()), current.port);
  });

  it('asks again when a write meets -READONLY and no event has come', async () => {
    const demoted = await startServer();
    const sentinel = await startSentinel(demoted);
    const client = await create([sentinel]).connect();
    await sentinel.announce();
    await demoted.call('REPLICAOF', current.host, current.port);
    const write = client.set('key', 'waited');
    await until(() => !client.isReady);
    Object.assign(sentinel, { primary: current, epoch: 1 });
    assert.equal(await write, 'OK');
    assert.equal(await current.call('GET', 'key'), 'waited');
  });

  it('asks again when it hears from a sentinel again, since it may have missed an event', async () => {
    const sentinel = await startSentinel(old);
    const client = await create([sentinel]).connect();
    await sentinel.announce();
    sentinel.server.cut();
    Object.assign(sentinel, { primary: current, epoch: 1 });
    await reaches(client, current);
  });

  it('learns a sentinel that its peer is still connecting to, and forgets it when it is gone', async () => {
    const [root, other, newcomer] = await Promise.all([1, 2, 3].map(() => startSentinel(current)));
    root.peers = [other, Object.assign(newcomer, { flags: 'sentinel,disconnected' })];
    const client = await create([root]).connect();
    await until(() => newcomer.listeners().length === 1);

    newcomer.server.onConnection = (connection) => connection.destroy();
    newcomer.server.cut();
    newcomer.flags = 's_down,sentinel';
    await until(async () => {
      const before = newcomer.server.connections.length;
      await root.announce();
      return newcomer.server.connections.length === before;
    });
    assert.equal(await client.ping(), 'PONG');
  });

  it('opens nothing more when a listener closes it in the middle of a move', async () => {
    const sentinel = await startSentinel(old);
    const client = await create([sentinel]).connect();
    client.on('topology-change', () => client.destroy());
    const [listener] = await until(() => sentinel.listeners().length > 0 && sentinel.listeners());
    Object.assign(sentinel, { primary: current, epoch: 1 });
    listener.write(encode(['message', '+switch-master', 'main a 1 b 2']));
    await until(() => client.status === 'closed' && sentinel.server.liveConnections === 0);
  });

  describe('about a replica', () => {
    const readsFrom = (client, proxy) =>
      until(async () => {
        const before = proxy.commands.filter(([name]) => name === 'GET').length;
        await client.get('key');
        return proxy.commands.filter(([name]) => name === 'GET').length > before;
      });

    it('believes them, for a user who may not ask it, though no event says that it has synced', async () => {
      const nodeClientOptions = { username: 'no-info', password: 'secret' };
      for (const node of [current, replica])
        await node.call('ACL', 'SETUSER', 'no-info', 'on', '>secret', '~*', '+@all', '-info');
      const proxy = await startProxy(replica);
      const sentinel = await startSentinel(current);
      sentinel.replicas = [{ host: proxy.host, port: proxy.port, link: 'err' }];
      const client = await create([sentinel], { readFrom: 'replica', nodeClientOptions }).connect();
      await sentinel.announce();
      await client.get('key');
      assert.ok(!proxy.commands.some(([name]) => name === 'GET'));
      sentinel.replicas[0].link = 'ok';
      await readsFrom(client, proxy);
    });

    it('takes its reads away from it when it is reported down', async () => {
      const proxy = await startProxy(replica);
      const sentinel = await startSentinel(current);
      sentinel.replicas = [{ host: proxy.host, port: proxy.port }];
      const client = await create([sentinel], { readFrom: 'replica' }).connect();
      await readsFrom(client, proxy);
      proxy.stall();
      const stuck = client.get('missing');
      sentinel.replicas[0].flags = 's_down,slave';
      await sentinel.announce();
      assert.equal(await stuck, null);
    });

    it('does not read from it if it is a primary', async () => {
      const sentinel = await startSentinel(current);
      sentinel.replicas = [old];
      await old.call('SET', 'whose', 'old');
      await current.call('SET', 'whose', 'current');
      const client = await create([sentinel], { readFrom: 'replica' }).connect();
      assert.equal(await client.get('whose'), 'current');
    });
  });
});

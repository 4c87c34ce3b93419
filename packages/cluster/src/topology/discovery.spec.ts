import assert from 'node:assert/strict';
import { encode, freePort, sharedServer, until } from '@keyrail/test-utils';
import { keySlot, RootNodesUnavailableError } from 'keyrail';
import { connect, create, failureOf } from '../testing/real';
import { answering, KEYS, SILENT, startScriptedCluster } from '../testing/scripted';

const closedAddress = async () => `127.0.0.1:${await freePort()}`;
const urlsOf = (nodes: { url: string }[]) => nodes.map(({ url }) => url);
/** So long that a test which waits for it fails. */
const PATIENT = { offlineTimeout: 60_000, defaults: { socket: { connectTimeout: 60_000 } } };

describe('discovering a cluster', () => {
  it('passes over roots that are down or silent, and hangs up on them', async () => {
    const servers = await startScriptedCluster(1, 1);
    const [root, silent] = servers.nodes;
    servers.scripts[1] = SILENT;
    const rootNodes = [silent.url, await closedAddress(), root.url];
    const cluster = await connect(servers, { ...PATIENT, rootNodes });
    assert.equal(await cluster.get('key'), '0');
    await until(() => silent.liveConnections === 0 && root.liveConnections === 1);
  });

  it('asks a root again that was down, without waiting for a silent one', async () => {
    const servers = await startScriptedCluster(1, 1);
    servers.scripts[0] = answering('CLUSTER', '-ERR not yet\r\n', 2);
    servers.scripts[1] = SILENT;
    await connect(servers, { ...PATIENT, rootNodes: urlsOf(servers.nodes) });
    assert.equal(servers.nodes[1].connections.length, 1);
  });

  it('waits for a cluster that has no slots yet', async () => {
    const servers = await startScriptedCluster(1);
    servers.scripts[0] = answering('CLUSTER', '*0\r\n', 2);
    assert.equal(await (await connect(servers)).get('key'), '0');
  });

  it("rejects with each root's cause after offlineTimeout, and what waited with it", async () => {
    const servers = await startScriptedCluster(1);
    servers.scripts[0] = SILENT;
    const rootNodes = [await closedAddress(), servers.nodes[0].url];
    const cluster = create(servers, { rootNodes, offlineTimeout: 400, commandsQueueMaxLength: 1 });
    const calls = [
      cluster.connect(),
      cluster.incr('key'),
      cluster.incr('key'),
      cluster.executeIsolated(() => {}),
    ];
    const [error, ...others] = await Promise.all(calls.map(failureOf));
    assert.ok(error instanceof RootNodesUnavailableError);
    assert.equal(error.code, 'ROOT_NODES_UNAVAILABLE');
    assert.match(
      error.message,
      new RegExp(`${rootNodes[0]}: .*ECONNREFUSED.*; ${servers.nodes[0].address}`),
    );
    assert.equal(error.errors.length, 2);
    assert.deepEqual(
      others.map(({ code }) => code),
      ['CLIENT_OFFLINE', 'QUEUE_FULL', 'CLIENT_OFFLINE'],
    );
    assert.equal(cluster.status, 'closed');
  });

  it('makes one attempt with reconnectStrategy: false', async () => {
    const defaults = { socket: { reconnectStrategy: false as const } };
    const options = { ...PATIENT, rootNodes: [await closedAddress()], defaults };
    await assert.rejects(connect({ options }), RootNodesUnavailableError);
  });

  it('says at once that a plain server is not a cluster', async () => {
    const options = { ...PATIENT, rootNodes: [(await sharedServer()).url] };
    for (const useReplicas of [false, true])
      await assert.rejects(
        connect({ options }, { useReplicas }),
        /not a cluster: use createClient/,
      );
  });

  it('points to nodeAddressMap when no announced node can be reached, which then helps', async () => {
    const servers = await startScriptedCluster(1);
    const port = await freePort();
    servers.assign({ host: '127.0.0.1', port });
    await assert.rejects(
      connect(servers),
      new RegExp(`ECONNREFUSED.*127.0.0.1:${port}.*nodeAddressMap`),
    );

    const answers = { GET: '+mapped\r\n', MYID: `+id-${port}\r\n` };
    servers.scripts[0] = ([name, subcommand]) => answers[name] ?? answers[subcommand];
    const cluster = await connect(servers, {
      nodeAddressMap: { [`127.0.0.1:${port}`]: servers.nodes[0] },
    });
    assert.equal(await cluster.get('key'), 'mapped');
    assert.deepEqual(
      [cluster.masters[0].address, cluster.masters[0].port],
      [`127.0.0.1:${port}`, servers.nodes[0].port],
    );
  });

  it('rejects connect() for a nodeAddressMap that gives no address', async () => {
    const nodeAddressMap = () => ({ host: '', port: 1 });
    await assert.rejects(
      connect(await startScriptedCluster(1), { nodeAddressMap }),
      /must give a host/,
    );
  });

  it('reads an empty, a null, an IPv6 and an unknown host', async () => {
    const servers = await startScriptedCluster(3, 1);
    const [a, b, c, d] = servers.nodes;
    servers.assign(
      { host: '', port: a.port },
      { host: null, port: b.port },
      { host: '::1', port: c.port },
    );
    servers.ranges[0].push({ host: '?', port: d.port }, { host: d.host, port: 0 });
    servers.ranges[0][0] = 1;
    servers.ranges.push([0, 0, { host: '?', port: d.port }]);
    const nodeAddressMap = (address: string) =>
      address === `::1:${c.port}` ? c : void assert.match(address, /^127/);
    const cluster = await connect(servers, { nodeAddressMap, useReplicas: true });
    assert.deepEqual(await cluster.mGet([...KEYS]), ['0', '1', '2']);
    assert.deepEqual([cluster.replicas, cluster.slots[0]], [[], undefined]);
  });

  it('takes a malformed slot map for no answer', async () => {
    const servers = await startScriptedCluster(1, 3);
    const { host, port } = servers.nodes[0];
    const maps = [
      'OK',
      [1, null],
      [
        [0, 99_999, [host, port]],
        [5, 1, [host, port]],
        [0, 1, [7, port]],
        [0, 1],
      ],
    ];
    maps.forEach(
      (map, index) => (servers.scripts[index + 1] = answering('CLUSTER', String(encode(map)))),
    );
    const rootNodes = urlsOf(servers.nodes).reverse();
    const nodeAddressMap = (address: string) => void assert.match(address, /^127/);
    const cluster = await connect(servers, { rootNodes, nodeAddressMap });
    assert.equal(cluster.getSlotMaster(keySlot('key')).port, port);
  });

  it('does not keep connect() waiting for one silent node', async () => {
    const servers = await startScriptedCluster();
    servers.scripts[2] = SILENT;
    assert.equal(await (await connect(servers, PATIENT)).get(KEYS[0]), '0');
  });

  it('connects to more nodes than it opens in one turn, and lets them go', async () => {
    const servers = await startScriptedCluster(40);
    const cluster = await connect(servers, { topologyRefreshInterval: 100 });
    await until(() => cluster.stats().connections === 40);
    servers.assign(servers.nodes[0]);
    await until(() => cluster.stats().connections === 1);
  });

  for (const fate of ['down', 'silent'] as const) {
    it(`finds its way back through the roots when every known node is ${fate}`, async () => {
      const servers = await startScriptedCluster(2, 4);
      const [a, b, silentRoot, root, c, d] = servers.nodes;
      const cluster = await connect(servers, { ...PATIENT, rootNodes: urlsOf([silentRoot, root]) });
      const removed: number[] = [];
      cluster.on('node-removed', ({ port }) => removed.push(port));
      servers.scripts[2] = SILENT;
      servers.assign(c, d);
      for (const index of [0, 1]) {
        if (fate === 'down') servers.nodes[index].stop();
        else servers.scripts[index] = SILENT;
      }
      assert.deepEqual(await cluster.mGet([KEYS[0], KEYS[2]]), ['4', '5']);
      await until(() => removed.length === 2);
      assert.deepEqual(removed, [a.port, b.port]);
      await until(() => cluster.isReady && a.liveConnections + b.liveConnections === 0);
    });
  }

  it('does not only believe its one connected node, which may be cut off', async () => {
    const servers = await startScriptedCluster(2, 1);
    const [cutOff, other, successor] = servers.nodes;
    const cluster = await connect(servers, { minimizeConnections: true });
    await cluster.get(KEYS[0]);
    const outdated = encode(
      servers.ranges.map(([from, to, { host, port }]) => [from, to, [host, port]]),
    );
    servers.scripts[0] = ([name]) =>
      name === 'CLUSTER' ? outdated : '-CLUSTERDOWN The cluster is down\r\n';
    servers.assign(successor, other);
    assert.equal(await cluster.get(KEYS[0]), '2');
    await until(() => cutOff.liveConnections === 0);
  });

  it('starts a new refresh when all that it asks stay silent', async () => {
    const servers = await startScriptedCluster(1);
    const defaults = { socket: { connectTimeout: 300 } };
    const cluster = await connect(servers, { defaults, topologyRefreshInterval: 100 });
    const successor = await servers.add();
    servers.scripts[0] = SILENT;
    await until(() => servers.nodes[0].connections.length > 4);
    servers.assign(successor);
    servers.scripts[0] = (_, { index }) => (index > 4 ? undefined : null);
    await until(() => cluster.masters[0].port === successor.port);
  });

  it('fails commands within offlineTimeout while there is no way in, and then recovers', async () => {
    const servers = await startScriptedCluster(2);
    const cluster = await connect(servers, { offlineTimeout: 400 });
    for (const node of servers.nodes) node.stop();
    await until(() => cluster.status === 'reconnecting');
    const calls = [
      cluster.get('key'),
      cluster.ping(),
      cluster.subscribe('news', () => {}),
      cluster.connect(),
    ];
    for (const error of await Promise.all(calls.map(failureOf)))
      assert.equal(error.name, 'ClientOfflineError');
    await servers.nodes[1].accept();
    await until(() => cluster.isReady);
    assert.equal(await until(() => cluster.ping()), 'PONG');
  });

  it('lets a node that has left answer what it holds, but not for ever', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers, { topologyRefreshInterval: 100 });
    const [a, b, c] = servers.nodes;
    const answered = cluster.blPop(KEYS[1], 0);
    const abandoned = failureOf(cluster.blPop(KEYS[2], 0));
    await until(() => servers.count('BLPOP') === 2);
    servers.assign(a);
    await until(() => cluster.masters.length === 1);
    servers.connectionWith('BLPOP', b).write(encode([KEYS[1], 'job']));
    assert.equal((await answered)!.element, 'job');
    assert.equal((await abandoned).mayHaveRun, true);
    await until(() => b.liveConnections + c.liveConnections === 0);
  });
});

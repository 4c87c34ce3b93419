import assert from 'node:assert/strict';
import { encode, freePort, until } from '@keyrail/test-utils';
import { keySlot, MaxCommandRedirectionsError, MaxRedirectionsError } from 'keyrail';
import { connect, failureOf } from '../testing/real';
import { answering, KEYS, redirect, SILENT, startScriptedCluster } from '../testing/scripted';

const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);
const [KEY] = KEYS;

describe("a command's way through a cluster", () => {
  it('refreshes once for a thousand MOVED, and keeps the order', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    const [a, b, c] = servers.nodes;
    servers.assign(b, a, c);
    assert.deepEqual(await Promise.all(upTo(1000).map(() => cluster.incr(KEY))), upTo(1000));
    await until(() => cluster.getSlotMaster(keySlot(KEYS[1])).port === a.port);
    // One refresh may ask several nodes if the first is slow, but none of them twice.
    for (const { commands } of servers.nodes.flatMap((node) => node.connections))
      assert.ok(commands.filter(([, subcommand]) => subcommand === 'SLOTS').length <= 1);
    assert.equal(await cluster.get(KEYS[1]), '0');
    assert.equal(servers.count('GET'), 1);
  });

  it('holds new commands until those on the old node have come back', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers, { topologyRefreshInterval: 100 });
    const [a, b, c] = servers.nodes;
    servers.scripts[0] = answering('INCR', null);
    const first = cluster.incr(KEY);
    await until(() => servers.count('INCR') === 1);
    servers.scripts[0] = answering('CLUSTER', null);
    servers.assign(b, a, c);
    await until(() => cluster.getSlotMaster(keySlot(KEY)).port === b.port);
    const second = cluster.incr(KEY);
    servers.connectionWith('INCR', a).write(redirect('MOVED', KEY, b));
    assert.deepEqual(await Promise.all([first, second]), [1, 2]);
  });

  it('does not send a refused read again once a later write to its key has run', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    servers.scripts[0] = answering('GET', '-CLUSTERDOWN The cluster is down\r\n', 1);
    const [error] = await Promise.all([failureOf(cluster.get(KEY)), cluster.incr(KEY)]);
    assert.match(error.message, /a later write/);
  });

  it("rejects a pipeline's command that a migration's start has left behind a later one", async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    servers.scripts[0] = answering('SET', redirect('ASK', KEY, servers.nodes[1]));
    const pipeline = cluster.pipeline().incr('{b}1').set('{b}2', '').incr('{b}3').incr('{b}4');
    assert.deepEqual((await failureOf(pipeline.exec())).errorIndexes, [1]);
    assert.equal(servers.count('SET'), 1);
  });

  it('runs a command whose key an earlier one of another slot has named', async () => {
    const cluster = await connect(await startScriptedCluster());
    const [, count] = await Promise.all([cluster.rename('{b}1', '{a}1'), cluster.incr('{a}1')]);
    assert.equal(count, 1);
  });

  it('keeps a command that names no key behind those of its slot that wait', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    await Promise.all([
      cluster.mSet({ '{b}1': '', '{b}2': '' }),
      cluster.incr('{b}1'),
      cluster.sPublish(KEY, ''),
      cluster.get('{b}3'),
    ]);
    const names = servers.nodes[0].commands.map(([name]) => name);
    assert.deepEqual(names.slice(-4), ['MSET', 'INCR', 'SPUBLISH', 'GET']);
  });

  it('sends ASKING right ahead of each command, and learns nothing from ASK', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    servers.scripts[0] = answering('INCR', redirect('ASK', KEY, servers.nodes[1]), 2);
    await Promise.all([cluster.incr(KEY), cluster.get(KEYS[1]), cluster.incr(KEY)]);
    const names = servers.nodes[1].commands.map(([name]) => name);
    assert.deepEqual(names.slice(-4), ['ASKING', 'INCR', 'ASKING', 'INCR']);
    assert.equal(await cluster.get(KEY), '0');
  });

  it('keeps a node that is importing its first slot, though no slot map has it', async () => {
    const servers = await startScriptedCluster(3, 1);
    const cluster = await connect(servers, { topologyRefreshInterval: 100 });
    servers.scripts[0] = answering('GET', redirect('ASK', KEY, servers.nodes[3]));
    assert.equal(await cluster.get(KEY), '3');
    const refreshes = servers.count('CLUSTER');
    await until(() => servers.count('CLUSTER') > refreshes + 1);
    assert.equal(await cluster.get(KEY), '3');
    assert.equal(servers.nodes[3].connections.length, 1);
  });

  for (const kind of ['MOVED', 'ASK'] as const) {
    it(`gives up when two nodes answer ${kind} to each other`, async () => {
      const servers = await startScriptedCluster(2);
      const cluster = await connect(servers, { maxCommandRedirections: 5 });
      for (const index of [0, 1])
        servers.scripts[index] = answering('INCR', redirect(kind, KEY, servers.nodes[1 - index]));
      const error = await failureOf(cluster.incr(KEY));
      assert.ok(error instanceof MaxRedirectionsError);
      assert.equal(MaxCommandRedirectionsError, MaxRedirectionsError);
      assert.deepEqual([error.code, error.mayHaveRun], ['MAX_REDIRECTIONS', false]);
      assert.match(error.message, new RegExp(`more than 5, the last being ${kind}`));
      assert.equal(servers.count('INCR'), 6);
    });
  }

  for (const refusal of [
    'TRYAGAIN Multiple keys request during rehashing of slot',
    'CLUSTERDOWN The cluster is down',
    'LOADING Redis is loading the dataset in memory',
    "READONLY You can't write against a read only replica.",
    'MOVED 3300 ?:7000',
  ]) {
    it(`backs off on ${refusal}, which costs no redirection`, async () => {
      const servers = await startScriptedCluster();
      const nodeAddressMap = (address: string) => void assert.match(address, /^127/);
      const cluster = await connect(servers, { maxCommandRedirections: 0, nodeAddressMap });
      servers.scripts[0] = answering('INCR', `-${refusal}\r\n`, 6);
      assert.deepEqual(await Promise.all([cluster.incr(KEY), cluster.incr(KEY)]), [1, 2]);
      if (!refusal.startsWith('TRYAGAIN')) await until(() => servers.count('CLUSTER') > 1);
    });
  }

  it("does not send a script again for an error that only looks like the cluster's", async () => {
    const servers = await startScriptedCluster();
    servers.scripts[0] = answering('EVAL', '-TRYAGAIN later, says the script\r\n');
    const cluster = await connect(servers);
    await assert.rejects(cluster.eval('script', { keys: [KEY] }), { code: 'TRYAGAIN' });
    assert.equal(servers.count('EVAL'), 1);
  });

  it('fails only the slots that nobody serves, and serves them once somebody does', async () => {
    const servers = await startScriptedCluster();
    const uncovered = servers.ranges.shift()!;
    const cluster = await connect(servers, { offlineTimeout: 500 });
    assert.equal(cluster.slots[keySlot(KEY)], undefined);
    const failing = failureOf(cluster.incr(KEY));
    assert.equal(await cluster.get(KEYS[1]), '1');
    const error = await failing;
    assert.deepEqual([error.name, error.mayHaveRun], ['ClientOfflineError', false]);
    assert.match(error.message, /Hash slot not served\)$/);
    servers.ranges.push(uncovered);
    assert.equal(await until(() => cluster.get(KEY)), '0');
  });

  it("takes a redirection without a host for one to the sender's host", async () => {
    const servers = await startScriptedCluster(1, 1);
    const cluster = await connect(servers);
    servers.assign({ host: null, port: servers.nodes[1].port });
    assert.equal(await cluster.get(KEY), '1');
  });

  for (const host of ['::1', '[::1]']) {
    it(`reads the IPv6 host ${host} in a redirection, and maps it`, async () => {
      const servers = await startScriptedCluster(1, 1);
      const target = servers.nodes[1];
      const nodeAddressMap = (address: string) =>
        address === `::1:${target.port}` ? target : void assert.match(address, /^127/);
      servers.scripts[0] = answering('GET', redirect('ASK', KEY, { host, port: target.port }));
      assert.equal(await (await connect(servers, { nodeAddressMap })).get(KEY), '1');
    });
  }

  it('fails the command for which nodeAddressMap throws', async () => {
    const servers = await startScriptedCluster(1, 1);
    const nodeAddressMap = (address: string) =>
      void assert.equal(address, servers.nodes[0].address, 'unmapped');
    const cluster = await connect(servers, { nodeAddressMap });
    servers.scripts[0] = answering('GET', redirect('ASK', KEY, servers.nodes[1]));
    await assert.rejects(cluster.get(KEY), /unmapped/);
  });

  describe('when its connection fails', () => {
    it('sends a read again once, and a write never', async () => {
      const servers = await startScriptedCluster();
      const cluster = await connect(servers);
      const cutAt = (verb: string, times: number) =>
        (servers.scripts[0] = ([name], connection) => {
          if (name !== verb || times-- <= 0) return undefined;
          connection.end('$5\r\nhal');
          return null;
        });
      const lost = { name: 'SocketClosedUnexpectedlyError', mayHaveRun: true };
      cutAt('GET', 1);
      assert.equal(await cluster.get(KEY), '0');
      cutAt('GET', 2);
      await assert.rejects(cluster.get(KEY), lost);
      cutAt('INCR', 1);
      await assert.rejects(cluster.incr(KEY), lost);
      cutAt('EXEC', 1);
      await assert.rejects(cluster.multi().get(KEY).exec(), lost);
      assert.equal(await cluster.get(KEY), '0');
      assert.deepEqual(
        ['GET', 'INCR', 'EXEC'].map((name) => servers.count(name)),
        [6, 1, 1],
      );
    });

    it('settles within stallTimeout when the node goes silent, and recovers', async () => {
      const servers = await startScriptedCluster();
      const cluster = await connect(servers, { defaults: { stallTimeout: 700 } });
      servers.scripts[0] = SILENT;
      const stalled = Promise.all([cluster.get(KEY), cluster.incr(KEY)].map(failureOf));
      assert.equal(await cluster.get(KEYS[1]), '1');
      for (const error of await stalled)
        assert.deepEqual([error.name, error.mayHaveRun], ['TimeoutError', true]);
      servers.scripts[0] = undefined;
      assert.equal(await cluster.incr(KEY), 1);
    });

    it('names connectTimeout when the node accepts and never answers', async () => {
      const servers = await startScriptedCluster();
      servers.scripts[1] = SILENT;
      const defaults = { socket: { connectTimeout: 200 } };
      const cluster = await connect(servers, { defaults, offlineTimeout: 700 });
      await assert.rejects(
        cluster.get(KEYS[1]),
        new RegExp(`${servers.nodes[1].port}.*Connection timeout`),
      );
    });

    it('names the node and the cause after offlineTimeout', async () => {
      const servers = await startScriptedCluster();
      const cluster = await connect(servers, { offlineTimeout: 400 });
      const noticed = new Promise((resolve) => cluster.once('node-error', resolve));
      servers.nodes[0].stop();
      await noticed;
      for (const error of await Promise.all(upTo(3).map(() => failureOf(cluster.incr(KEY))))) {
        assert.deepEqual([error.name, error.mayHaveRun], ['ClientOfflineError', false]);
        assert.match(error.message, new RegExp(`${servers.nodes[0].address}.*ECONNREFUSED`));
      }
      assert.equal(cluster.stats().waiting, 0);
    });

    it('rejects at once with disableOfflineQueue', async () => {
      const servers = await startScriptedCluster();
      const cluster = await connect(servers, { disableOfflineQueue: true, offlineTimeout: 60_000 });
      servers.nodes[0].stop();
      await assert.rejects(cluster.get(KEY), { name: 'ClientOfflineError' });
      assert.equal(await cluster.get(KEYS[1]), '1');
    });
  });

  it('drops the late reply to a command that timed out, and withdraws one that waits', async () => {
    const servers = await startScriptedCluster();
    const cluster = await connect(servers);
    const hasty = cluster.withCommandOptions({ timeout: 50 });
    servers.scripts[0] = answering('INCR', null, 1);
    await assert.rejects(hasty.incr(KEY), { name: 'TimeoutError', mayHaveRun: true });
    await until(() => servers.count('INCR') === 1);
    servers
      .connectionWith('INCR', servers.nodes[0])
      .write(redirect('MOVED', KEY, servers.nodes[1]));
    assert.equal(await cluster.get(KEY), '0');

    const noticed = new Promise((resolve) => cluster.once('node-error', resolve));
    servers.nodes[0].stop();
    await noticed;
    await assert.rejects(hasty.incr(KEY), { name: 'TimeoutError', mayHaveRun: false });
    await servers.nodes[0].accept();
    assert.equal(await cluster.incr(KEY), 1);
  });

  for (const queueOverflow of ['reject', 'drop-oldest'] as const) {
    it(`limits what waits for each node apart, by ${queueOverflow}`, async () => {
      const servers = await startScriptedCluster();
      const cluster = await connect(servers, { commandsQueueMaxLength: 2, queueOverflow });
      const down = new Set();
      cluster.on('node-reconnecting', ({ port }) => down.add(port));
      for (const node of servers.nodes.slice(0, 2)) node.stop();
      await until(() => down.size === 2);
      // The first three are of two slots of one node.
      const replies = [KEY, 'f', KEY, KEYS[1], KEYS[1]].map((key) =>
        cluster.get(key).catch(({ code }) => code),
      );
      for (const node of servers.nodes) await node.accept();
      const first =
        queueOverflow === 'reject' ? ['0', '0', 'QUEUE_FULL'] : ['QUEUE_FULL', '0', '0'];
      assert.deepEqual(await Promise.all(replies), [...first, '1', '1']);
    });
  }

  describe('reading from replicas', () => {
    async function start() {
      const servers = await startScriptedCluster(1, 2);
      const [primary, replica] = servers.nodes;
      servers.ranges = [[0, 16_383, primary, replica]];
      const cluster = await connect(servers, { readFrom: 'replica' });
      assert.equal(await cluster.get(KEY), '1');
      return { servers, cluster };
    }

    for (const refusal of [
      'LOADING Valkey is loading the dataset in memory',
      'MASTERDOWN Link with MASTER is down',
    ]) {
      it(`turns to the primary on ${refusal}`, async () => {
        const { servers, cluster } = await start();
        servers.scripts[1] = answering('GET', `-${refusal}\r\n`);
        assert.equal(await cluster.get(KEY), '0');
      });
    }

    it('passes over a replica that has gone silent', async () => {
      const { servers, cluster } = await start();
      servers.scripts[1] = SILENT;
      await until(
        async () => (await cluster.withCommandOptions({ timeout: 100 }).get(KEY)) === '0',
      );
    });

    it('learns from a MOVED that a replica has been replaced', async () => {
      const { servers, cluster } = await start();
      servers.ranges[0][3] = servers.nodes[2];
      assert.equal(await cluster.get(KEY), '0');
      await until(async () => (await cluster.get(KEY)) === '2');
    });

    it('reads from a replica while the primary is down', async () => {
      const { servers } = await start();
      const cluster = await connect(servers, { readFrom: (nodes) => nodes[0] });
      servers.nodes[0].stop();
      assert.equal(await cluster.get(KEY), '1');
    });
  });

  describe('scanIterator', () => {
    const page = (cursor: string, key: string) => String(encode([cursor, [key]]));

    it('scans the successor of a primary that it has not begun', async () => {
      const servers = await startScriptedCluster(2, 1);
      const cluster = await connect(servers);
      for (const index of [0, 1, 2])
        servers.scripts[index] = answering('SCAN', page('0', `on ${index}`));
      const pages = cluster.scanIterator();
      assert.deepEqual((await pages.next()).value, ['on 0']);
      servers.nodes[1].stop();
      servers.assign(servers.nodes[0], servers.nodes[2]);
      assert.deepEqual((await pages.next()).value, ['on 2']);
    });

    it('starts again on a successor, to which the cursor means nothing', async () => {
      const servers = await startScriptedCluster(2, 1);
      const cluster = await connect(servers, { offlineTimeout: 60_000 });
      servers.scripts[0] = answering('SCAN', page('7', 'key'));
      const pages = cluster.scanIterator();
      await pages.next();
      servers.nodes[0].stop();
      servers.assign(servers.nodes[2], servers.nodes[1]);
      servers.scripts[2] = ([name, cursor]) =>
        name === 'SCAN' ? page('0', `from ${cursor}`) : undefined;
      assert.deepEqual((await pages.next()).value, ['from 0']);
    });
  });

  it('points to nodeAddressMap when one announced node cannot be reached', async () => {
    const servers = await startScriptedCluster(1);
    servers.assign({ host: '127.0.0.1', port: await freePort() }, servers.nodes[0]);
    const cluster = await connect(servers, { offlineTimeout: 400 });
    await assert.rejects(cluster.get(KEY), /ECONNREFUSED.*set nodeAddressMap/);
  });
});

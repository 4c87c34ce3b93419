import {
  cleanUp,
  PROTOCOLS,
  startProxy,
  startScriptedServer,
  startSentinels,
  until,
} from '@keyrail/test-utils';
import { commandOptions, createSentinel } from 'keyrail';
import assert from 'node:assert/strict';

describe("a Sentinel client's reads", () => {
  let set, primary, replica;
  before(async () => {
    set = await startSentinels({ sentinels: 1, downAfter: 10_000 });
    [primary, replica] = set.nodes;
    // Each has its own value for one key, so a reply shows where it came from.
    await replica.call('CONFIG', 'SET', 'replica-read-only', 'no');
    await primary.call('SET', 'where', 'primary');
    await primary.call('WAIT', 1, 0);
    await replica.call('SET', 'where', 'replica');
  });

  async function connect(options, standIn?) {
    const nodeAddressMap = { [replica.address]: standIn };
    const client = createSentinel({
      ...set.options,
      readFrom: 'replica',
      nodeAddressMap,
      ...options,
    });
    cleanUp(() => client.destroy());
    return client.connect();
  }

  it('go to the primary by default', async () => {
    assert.equal(await (await connect({ readFrom: undefined })).get('where'), 'primary');
  });

  it("go to a replica under node-redis's replicaPoolSize", async () => {
    const client = await connect({ readFrom: undefined, replicaPoolSize: 1 });
    assert.equal(await client.get('where'), 'replica');
  });

  it("go to both under 'any'", async () => {
    const client = await connect({ readFrom: 'any' });
    const places = await Promise.all(Array.from({ length: 60 }, () => client.get('where')));
    assert.deepEqual(new Set(places), new Set(['primary', 'replica']));
  });

  it('go where a function says, and fail alone if it throws', async () => {
    const seen = [];
    const client = await connect({
      readFrom(nodes, command) {
        if (command === 'STRLEN') throw new Error('No choice');
        seen.push([nodes.map(({ port }) => port), command]);
        return nodes.at(-1);
      },
    });
    await assert.rejects(client.strLen('where'), /No choice/);
    assert.equal(await client.get('where'), 'replica');
    assert.deepEqual(seen, [[[primary.port, replica.port], 'GET']]);
  });

  for (const RESP of PROTOCOLS) {
    it(`stay with the primary in a batch, a lease or a WATCH, on RESP${RESP}`, async () => {
      const client = await connect({ RESP });
      assert.equal(await client.get('where'), 'replica');
      assert.equal(await client.sendCommand(['GET', 'where']), 'replica');
      assert.equal(await client.sendCommand(false, ['GET', 'where']), 'primary');
      assert.deepEqual(await client.multi().get('where').exec(), ['primary']);
      assert.deepEqual(await client.pipeline().get('where').exec(), ['primary']);
      assert.equal(await client.get(commandOptions({ isolated: true }), 'where'), 'primary');
      assert.equal(await client.use((own) => own.get('where')), 'primary');
      void client.watch('where');
      assert.equal(await client.get('where'), 'primary');
      assert.equal(await client.get('where'), 'primary');
      await client.unwatch();
      assert.equal(await client.get('where'), 'replica');
    });

    it(`fall back to the primary while the replica is away, on RESP${RESP}`, async () => {
      const proxy = await startProxy(replica);
      const client = await connect({ RESP, socket: { reconnectStrategy: false } }, proxy);
      assert.equal(await client.get('where'), 'replica');
      await proxy.refuse();
      void proxy.cutAfterCommand('GET');
      assert.equal(await client.get('where'), 'primary');
      assert.equal(await client.get('where'), 'primary');
      await proxy.accept();
      await until(async () => (await client.get('where')) === 'replica');
    });
  }

  it('follow a SELECT', async () => {
    const client = await connect({});
    await replica.call('COPY', 'where', 'in-one', 'DB', 1);
    assert.equal(await client.get('in-one'), null);
    await client.select(1);
    assert.equal(await client.get('in-one'), 'replica');
  });

  for (const refusal of ['LOADING Redis is loading the dataset in memory', 'MASTERDOWN Link']) {
    it(`fall back to the primary on -${refusal.split(' ')[0]}`, async () => {
      const unfit = await startScriptedServer(([name]) => {
        if (name === 'ROLE') return '*1\r\n+slave\r\n';
        if (name === 'GET') return `-${refusal}\r\n`;
      });
      assert.equal(await (await connect({}, unfit)).get('where'), 'primary');
      assert.deepEqual(unfit.commands.at(-1), ['GET', 'where']);
    });
  }

  it("reject with a replica's other errors, and when the client is destroyed", async () => {
    const client = await connect({});
    await assert.rejects(client.lLen('where'), { code: 'WRONGTYPE' });
    const pending = client.get('where');
    client.destroy();
    await assert.rejects(pending, { code: 'DISCONNECTS_CLIENT' });
  });

  it('are cached from a replica, which invalidates them', async () => {
    const client = await connect({ clientSideCache: true });
    await until(async () => (await client.get('cached'), client.stats().cacheHits > 0));
    assert.equal(await client.get('where'), 'replica');
    await primary.call('SET', 'cached', 'new');
    await until(async () => (await client.get('cached')) === 'new');
  });
});

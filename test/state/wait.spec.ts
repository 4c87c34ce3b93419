import assert from 'node:assert/strict';
import { cleanUp, startCluster, startSentinels, startServer, until } from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import { EXISTS, SET, WAIT } from 'keyrail/commands';
import { createClient as createCoreClient } from 'keyrail/core';
import Redis from 'keyrail/ioredis';

const BRIEF = 30;
const AMPLE = 10_000;
const SERVER = {
  config: ['hz 100', 'appendonly yes', 'appendfsync always'],
  users: { 'no-info': 'on >secret ~* +@all -info' },
};

interface Stage {
  primary: TestServer;
  replica: TestServer;
  create(options: object): any;
}

/** Resolves once the replica follows, and INFO can show that the primary is older than any write. */
async function settled({ primary }: Pick<Stage, 'primary'>) {
  await primary.call('SET', '{a}ready', '');
  await until(async () => (await primary.call('WAIT', 1, 100)) === 1, AMPLE);
  await until(async () => Number((await primary.info('server')).uptime_in_seconds) > 0);
}

async function startPair(create): Promise<Stage> {
  const primary = await startServer(SERVER);
  const config = [...SERVER.config, `replicaof ${primary.host} ${primary.port}`];
  const replica = await startServer({ config });
  return { primary, replica, create: (options) => create({ url: primary.url, ...options }) };
}

const STAGES: Record<string, () => Promise<Stage>> = {
  client: () => startPair(createClient),
  pool: () => startPair(createClientPool),
  async cluster() {
    const servers = await startCluster({
      ...SERVER,
      primaries: 1,
      replicas: 1,
      nodeTimeout: 60_000,
    });
    const [primary, replica] = servers.nodes;
    const { rootNodes } = servers.options;
    return { primary, replica, create: (defaults) => createCluster({ rootNodes, defaults }) };
  },
  async 'Sentinel client'() {
    const servers = await startSentinels({ ...SERVER, sentinels: 1, downAfter: 60_000 });
    const [primary, replica] = servers.nodes;
    const create = (options) => createSentinel({ ...servers.options, ...options });
    return { primary, replica, create };
  },
};

async function connect(stage: Stage, options = {}) {
  const client = stage.create(options).on('error', () => {});
  cleanUp(() => client.destroy());
  return client.connect();
}

async function loseConnections({ primary }: Stage, client) {
  await primary.call('CLIENT', 'KILL', 'TYPE', 'normal');
  await until(() => client.exists('{a}key').then(() => true));
}

const pop = (client) => client.blMove('{a}jobs', '{a}done', 'LEFT', 'RIGHT', 0);

/** Each makes a write over a connection that is not, or need not be, the one that WAIT takes. */
const WRITES: Record<string, (client, stage: Stage) => Promise<unknown>> = {
  'a plain write': (client) => client.set('{a}key', '1'),
  'a blocking write': pop,
  'a write that has really blocked': async (client, { primary }) => {
    const moved = client.blMove('{a}empty', '{a}done', 'LEFT', 'RIGHT', 0);
    await until(async () => (await primary.info('clients')).blocked_clients === '1');
    await Promise.all([moved, primary.call('RPUSH', '{a}empty', 'job')]);
  },
  'an isolated write': (client) => client.withCommandOptions({ isolated: true }).incr('{a}count'),
  "a task's write": (client) => client.executeIsolated((own) => own.incr('{a}count')),
  'a write whose connection has blocked again': async (client, { primary }) => {
    await pop(client);
    client.blPop('{a}nothing', 0).catch(() => {});
    await until(async () => (await primary.info('clients')).blocked_clients === '1');
  },
  'a write whose connection is lost': async (client, stage) => {
    await client.set('{a}key', '1');
    await loseConnections(stage, client);
  },
};

for (const [kind, start] of Object.entries(STAGES)) {
  describe(`WAIT on a ${kind}`, () => {
    let stage: Stage;
    before(async () => settled((stage = await start())));
    beforeEach(async () => {
      await stage.primary.call('RPUSH', '{a}jobs', 'job');
      await settled(stage);
      stage.replica.freeze();
    });
    afterEach(() => stage.replica.thaw());

    for (const [name, write] of Object.entries(WRITES)) {
      it(`confirms ${name} only once the replica has it`, async () => {
        const client = await connect(stage);
        await write(client, stage);
        // A pool's WAIT finds the connection that wrote in use.
        const reading = client.get('{a}key');
        assert.equal(await client.wait(1, BRIEF), 0);
        assert.equal(await client.sendCommand(['WAIT', '1', `${BRIEF}`]), 0);
        // A write that changes nothing moves no offset on the server.
        assert.deepEqual(await client.pipeline().del('{a}nothing').wait(1, BRIEF).exec(), [0, 0]);
        const waited = client.wait(1, AMPLE);
        stage.replica.thaw();
        assert.equal(await waited, 1);
        await reading;
      });
    }

    it('answers for a write that was not awaited', async () => {
      const client = await connect(stage);
      assert.deepEqual(await Promise.all([client.set('{a}key', '1'), client.wait(1, BRIEF)]), [
        'OK',
        0,
      ]);
    });

    it('answers for a blocking write as WAITAOF too', async () => {
      const client = await connect(stage);
      await pop(client);
      assert.equal((await client.waitAof(0, 1, BRIEF))[1], 0);
      stage.replica.thaw();
      assert.deepEqual(await client.waitAof(1, 1, AMPLE), [1, 1]);
    });

    it('lets WAITAOF give 0 for a connection that stays blocked, until the next write', async () => {
      const client = await connect(stage);
      stage.replica.thaw();
      await WRITES['a write whose connection has blocked again'](client, stage);
      assert.deepEqual(await client.waitAof(1, 0, BRIEF), [0, 0]);
      await client.set('{a}key', '1');
      assert.equal((await client.waitAof(1, 0, AMPLE))[0], 1);
    });

    it("answers for a task's own writes inside it, also those of a lost connection", async () => {
      const client = await connect(stage);
      await client.executeIsolated(async (own) => {
        await own.exists('{a}key');
        await client.set('{a}key', '1');
        assert.equal(await own.wait(1, BRIEF), 1);
        await own.set('{a}key', '2');
        await stage.primary.call('CLIENT', 'KILL', 'TYPE', 'normal');
        await until(() => own.exists('{a}key'));
        assert.equal(await own.wait(1, BRIEF), 0);
      });
    });

    it('gives 0 for a lost write that it cannot trace, until the client writes again', async () => {
      const client = await connect(stage, { username: 'no-info', password: 'secret' });
      stage.replica.thaw();
      await WRITES['a write whose connection is lost'](client, stage);
      assert.deepEqual([await client.wait(1, 0), await client.wait(1, 0)], [0, 0]);
      await client.set('{a}key', '2');
      assert.equal(await client.wait(1, AMPLE), 1);
    });

    it('obeys its timeout while it waits for the writes of another connection', async () => {
      const client = await connect(stage);
      await pop(client);
      await assert.rejects(client.withCommandOptions({ timeout: 100 }).wait(1, 0), {
        code: 'TIMEOUT',
      });
      assert.equal(await client.exists('{a}done'), 1);
    });
  });
}

describe('WAIT', () => {
  it("answers for a lost connection's writes in keyrail/ioredis", async () => {
    const stage = await startPair(({ url }) => new Redis(url));
    await settled(stage);
    const redis = stage.create({}).on('error', () => {});
    cleanUp(() => redis.disconnect());
    stage.replica.freeze();
    await WRITES['a write whose connection is lost'](redis, stage);
    assert.equal(await redis.wait(1, BRIEF), 0);
    stage.replica.thaw();
    assert.equal(await redis.wait(1, AMPLE), 1);
  });

  it("gives 0 for a lost connection's writes in keyrail/core, until the next write", async () => {
    const commands = { exists: EXISTS, set: SET, wait: WAIT };
    const stage = await startPair((options) => createCoreClient({ ...options, commands }));
    const client = await connect(stage);
    await WRITES['a write whose connection is lost'](client, stage);
    assert.equal(await client.wait(1, AMPLE), 0);
    await client.set('key', '2');
    assert.equal(await client.wait(1, AMPLE), 1);
  });

  it('does not confirm a write that a restart has lost', async () => {
    const stage = await startPair(createClient);
    await settled(stage);
    const client = await connect(stage);
    await client.set('key', '1');
    await stage.primary.restart({ empty: true, args: ['--appendonly', 'no'] });
    await settled(stage);
    await until(() => client.ping());
    assert.equal(await client.wait(1, AMPLE), 0);
    await client.set('key', '2');
    assert.equal(await client.wait(1, AMPLE), 1);
  });

  it('does not confirm a write that the former primary took', async () => {
    const servers = await startSentinels({ sentinels: 1 });
    const client = await connect({ create: () => createSentinel(servers.options) } as any);
    await client.set('key', '1');
    const primary = await servers.failover();
    await servers.settled();
    await until(async () => (await client.configGet('port')).port === String(primary.port));
    assert.equal(await client.wait(1, AMPLE), 0);
    await client.set('key', '2');
    assert.equal(await client.wait(1, AMPLE), 1);
  });
});

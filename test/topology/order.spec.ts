import assert from 'node:assert/strict';
import { NEWEST_FLAVORS, until } from '@keyrail/test-utils';
import { promptly } from '../state/outcomes';
import { behindProxy, connect, onClusters, total, untilReadsGoTo, upTo } from './support';

// One key exists and the other does not, so a migrating slot refuses a command that has both.
const KEY = '{b}key';
const ABSENT = '{b}absent';
const OLDER = { [KEY]: 'older', [ABSENT]: 'older' };
const SCRIPT = "redis.call('SET', KEYS[1], 'older')";

/** Each makes a call on both keys and, without waiting for that, sets the one to 'newer'. */
const WRITES = {
  mSet: (client) => Promise.all([client.mSet(OLDER), client.set(KEY, 'newer')]),
  'an mSet that is split over slots': (client) =>
    Promise.all([client.mSet({ ...OLDER, a: 'older' }), client.set(KEY, 'newer')]),
  del: (client) => Promise.all([client.del([KEY, ABSENT]), client.set(KEY, 'newer')]),
  rename: (client) => Promise.all([client.rename(KEY, ABSENT), client.set(KEY, 'newer')]),
  'a script': (client) =>
    Promise.all([client.eval(SCRIPT, { keys: [KEY, ABSENT] }), client.set(KEY, 'newer')]),
  'a transaction': (client) =>
    Promise.all([client.multi().set(KEY, 'older').get(ABSENT).exec(), client.set(KEY, 'newer')]),
  'a raw MSET': (client) =>
    Promise.all([
      client.sendCommand(['MSET', KEY, 'older', ABSENT, 'older']),
      client.sendCommand(['SET', KEY, 'newer']),
    ]),
  'an mSet in the same pipeline': (client) =>
    client.pipeline().mSet(OLDER).set(KEY, 'newer').exec(),
  'an mSet in an earlier pipeline': (client) =>
    Promise.all([client.pipeline().mSet(OLDER).exec(), client.set(KEY, 'newer')]),
  'an mSet in the same lease': (client) => client.executeIsolated(WRITES.mSet),
};

describe('Calls on one key, while its slot migrates', () => {
  async function whileMigrating({ servers, shards: [source, target] }, calls) {
    const client = await connect(servers);
    await client.set(KEY, 'oldest');
    const migration = await servers.beginMigration(source.slot, target.primary);
    const outcome = calls(client);
    outcome.catch(() => {});
    try {
      const refusals = (code) => total([source.primary], `errorstat_${code}`);
      await until(async () => (await refusals('TRYAGAIN')) + (await refusals('ASK')));
    } finally {
      await migration.finish();
    }
    return outcome;
  }

  function keepsOrderOf(stage, name) {
    it(`do not let a set overtake ${name}`, async () => {
      await whileMigrating(stage, WRITES[name]);
      assert.equal(await stage.servers.call('GET', KEY), 'newer');
    });
  }

  onClusters(NEWEST_FLAVORS, (stage) => {
    for (const name of Object.keys(WRITES)) keepsOrderOf(stage, name);

    it('do not let a read overtake a write', async () => {
      const [, read] = await whileMigrating(stage, (client) =>
        Promise.all([client.mSet(OLDER), client.get(KEY)]),
      );
      assert.equal(read, 'older');
    });

    it('do not let a write overtake a read', async () => {
      const [read] = await whileMigrating(stage, (client) =>
        Promise.all([client.mGet([KEY, ABSENT]), client.set(KEY, 'newer')]),
      );
      assert.deepEqual(read, ['oldest', null]);
    });
  });

  // It answers ASK where the others answer TRYAGAIN.
  onClusters(['redis-6.2'], (stage) => keepsOrderOf(stage, 'mSet'));
});

describe('Calls that wait for their turn in a slot', () => {
  /** Each has to wait for the one before it. */
  const CHAIN = upTo(50).map((index) => ({ [KEY]: 'value', [`{b}${index}`]: 'value' }));
  const FLUSHES = {
    'on the client': (client) =>
      Promise.all([
        ...CHAIN.map((pairs) => client.mSet(pairs)),
        client.flushAll(),
        client.set('a', ''),
      ]),
    'in a pipeline': (client) =>
      CHAIN.reduce((batch, pairs) => batch.mSet(pairs), client.pipeline())
        .flushAll()
        .set('a', '')
        .exec(),
    'in a lease': (client) => client.executeIsolated(FLUSHES['on the client']),
  };

  onClusters(['redis-8.8'], (stage) => {
    for (const [form, writeAndFlush] of Object.entries(FLUSHES)) {
      it(`are not overtaken by flushAll, ${form}`, async () => {
        const client = await connect(stage.servers);
        await writeAndFlush(client);
        assert.deepEqual(await client.keys('*'), ['a']);
      });
    }

    it('do not wait for a lease that waits for their connection', async () => {
      const client = await connect(stage.servers, {
        defaults: { isolationPoolOptions: { max: 1 } },
      });
      const increment = async (lease) => {
        await lease.watch([KEY, ABSENT]);
        return lease.multi().incr(KEY).exec();
      };
      const tasks = upTo(2).map(() => client.executeIsolated(increment));
      assert.deepEqual(await promptly(Promise.all(tasks)), [[1], [2]]);
    });

    it('do not hold up the push that their lease is blocked for', async () => {
      const client = await connect(stage.servers);
      const task = client.executeIsolated((lease) =>
        Promise.all([lease.blPop('{b}list', 0), lease.mSet(OLDER), lease.get(KEY)]),
      );
      const { primary } = stage.shards[0];
      await until(async () => (await primary.info('clients')).blocked_clients === '1');
      await promptly(client.lPush('{b}list', 'element'));
      assert.equal((await task)[2], 'older');
    });
  });
});

describe("A pipeline's commands for one slot", () => {
  /** The jobs do not exist yet, so a migrating slot refuses them. It has the queue. */
  const addJobs = (client, count) =>
    upTo(count)
      .reduce((batch, job) => batch.set(`{b}${job}`, '').rPush(KEY, job), client.pipeline())
      .exec();
  const FORMS = {
    'a short one': (client) => addJobs(client, 1),
    'a long one': (client) => addJobs(client, 20),
    'one in a lease': (client) => client.executeIsolated((lease) => addJobs(lease, 1)),
    'an isolated one': (client) => addJobs(client.withCommandOptions({ isolated: true }), 20),
  };

  onClusters(['redis-8.8'], (stage) => {
    for (const [form, run] of Object.entries(FORMS)) {
      it(`keep their order while it migrates: ${form}`, async () => {
        const { servers, shards } = stage;
        const [source, target] = shards;
        const client = await connect(servers);
        await client.rPush(KEY, 'first');
        const migration = await servers.beginMigration(source.slot, target.primary);
        try {
          await target.primary.call('CLIENT', 'PAUSE', 30_000, 'WRITE');
          const done = run(client);
          await until(async () => (await target.primary.info('clients')).blocked_clients === '1');
          const queued = await source.primary.call('LLEN', KEY);
          await target.primary.call('CLIENT', 'UNPAUSE');
          await done;
          assert.equal(queued, 1);
        } finally {
          await migration.finish();
        }
      });
    }

    it('go together once the slot is known not to migrate, and later calls stay behind', async () => {
      const [{ primary }] = stage.shards;
      const client = await connect(stage.servers);
      const [, length] = await Promise.all([addJobs(client, 500), client.lLen(KEY)]);
      assert.equal(length, 500);
      assert.ok(Number((await primary.info('stats')).total_reads_processed) < 200);
    });
  });
});

describe('A read that a silent replica holds', () => {
  onClusters(['redis-8.8'], (stage) => {
    async function prepare() {
      const [{ replica }] = stage.shards;
      const { proxy, options } = await behindProxy(stage.servers, replica);
      const client = await connect(stage.servers, { ...options, readFrom: 'replica' });
      await client.set(KEY, 'old');
      await stage.servers.replicated();
      await untilReadsGoTo(replica, stage.nodes, () => client.get(KEY));
      proxy.stall();
      const lose = () => (proxy.refuse(), proxy.cut());
      return { client, lose };
    }

    it('holds up the writes to its own keys only', async () => {
      const { client, lose } = await prepare();
      const calls = Promise.all([client.mGet([KEY, ABSENT]), client.set(KEY, 'new')]);
      assert.equal(await promptly(client.incr('{b}other')), 1);
      lose();
      assert.deepEqual(await calls, [['old', null], 'OK']);
    });

    const LATER = {
      del: (client) => client.del(KEY),
      'a transaction': (client) => client.multi().set(KEY, 'new').exec(),
      flushAll: (client) => client.flushAll(),
    };
    for (const [name, write] of Object.entries(LATER)) {
      it(`is not sent to the primary after ${name} has run there`, async () => {
        const { client, lose } = await prepare();
        const read = client.get(KEY).catch((error) => error);
        await write(client);
        lose();
        assert.match(String(await read), /not sent again, because a later write/);
      });
    }

    it('is sent to the primary after a write to another key', async () => {
      const { client, lose } = await prepare();
      const read = client.get(KEY);
      await client.set(ABSENT, '');
      lose();
      assert.equal(await read, 'old');
    });
  });
});

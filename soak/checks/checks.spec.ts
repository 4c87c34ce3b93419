import assert from 'node:assert/strict';
import { BUCKETS, toWrite } from '../ledger';
import { Migrations } from './migrations';
import { auditJournals, OrderCheck } from './order';
import { countStaleReads, ReplicaReadCheck } from './replica-reads';
import { fixedKeys, MEMBERS, ScanCheck } from './scans';

describe("The soak's check of order", () => {
  /** Makes a pair of writes. `server` is given each, and a function that runs it. */
  async function audit(server) {
    let journal = '';
    const append = async (_key, text) => server(Number(text), () => (journal += text));
    const check = new OrderCheck({ append }, 'spec', 2);
    await Promise.allSettled([check.write(), check.write()]);
    return auditJournals(check.acknowledged, [Buffer.from(journal)]);
  }
  const SOUND = { reordered: 0, repeated: 0 };

  it('passes writes that ran in order', async () => {
    assert.deepEqual(await audit((_id, run) => run()), SOUND);
  });

  it('counts a write that was overtaken', async () => {
    const result = await audit((id, run) => (id === 0 ? Promise.resolve().then(run) : run()));
    assert.deepEqual(result, { reordered: 1, repeated: 0 });
  });

  it('counts a write that ran twice', async () => {
    assert.deepEqual(await audit((_id, run) => run() && run()), { reordered: 0, repeated: 2 });
  });

  it('passes a write that was lost, and one that rejected and ran late', async () => {
    assert.deepEqual(await audit((id, run) => id === 1 && run()), SOUND);
    const late = (run) => Promise.resolve().then(run).then(assert.fail);
    assert.deepEqual(await audit((id, run) => (id === 0 ? late(run) : run())), SOUND);
  });
});

describe("The soak's check of replica reads", () => {
  const ID = BUCKETS;
  const { amount } = toWrite(ID);
  const survived = Buffer.alloc(8);
  survived.writeUInt32BE(amount, 4);
  let migrations, check, reply;

  beforeEach(() => {
    migrations = new Migrations();
    check = new ReplicaReadCheck({ readCell: async () => reply }, 'spec', migrations);
    reply = [0];
  });

  function replicate() {
    check.acknowledge(ID);
    check.beginCheckpoint();
    check.endCheckpoint();
  }

  it('counts a read that misses a replicated write, unless a failover lost that', async () => {
    replicate();
    assert.equal(await check.read(), true);
    assert.equal(countStaleReads(check.misses, [survived]), 1);
    assert.equal(countStaleReads(check.misses, [Buffer.alloc(0)]), 0);
  });

  it('passes a read that sees it', async () => {
    replicate();
    reply = [amount];
    assert.equal(await check.read(), true);
    assert.equal(check.misses.size, 0);
  });

  it('lets a replica lag behind a write that came after the checkpoint began', async () => {
    check.beginCheckpoint();
    check.acknowledge(ID);
    check.endCheckpoint();
    await check.read();
    assert.equal(check.misses.size, 0);
  });

  it('excuses a read that overlaps a migration of its slot', async () => {
    replicate();
    const read = check.read();
    migrations.begin(0);
    migrations.end();
    await read;
    assert.equal(check.misses.size, 0);
  });

  for (const foreign of [[amount + 1], 'OK', [amount, amount]]) {
    it(`rejects the reply ${JSON.stringify(foreign)}`, async () => {
      replicate();
      reply = foreign;
      assert.equal(await check.read(), false);
    });
  }
});

describe("The soak's check of scans", () => {
  const KEYS = [...Array(BUCKETS).keys()].flatMap(fixedKeys);
  let migrations, check, items;

  beforeEach(() => {
    migrations = new Migrations();
    async function* scan() {
      yield* items;
    }
    check = new ScanCheck({ scan, scanSet: scan }, migrations, 0);
  });

  it('passes a scan that sees everything, in pages or twice', async () => {
    items = [KEYS, KEYS[0], 'another'];
    await check.scanKeys();
    items = MEMBERS;
    await check.scanSet(0);
    assert.deepEqual([check.scans, check.incomplete], [2, 0]);
  });

  it('counts a scan that misses a key, unless its slot moved meanwhile', async () => {
    items = KEYS.slice(1);
    migrations.begin(0);
    await check.scanKeys();
    assert.equal(check.incomplete, 0);

    migrations.end();
    migrations.begin(1);
    await new Promise(setImmediate);
    await check.scanKeys();
    assert.equal(check.incomplete, 1);
  });

  it('counts a scan that misses a member, even while the set moves', async () => {
    items = MEMBERS.slice(1);
    migrations.begin(0);
    await check.scanSet(0);
    assert.equal(check.incomplete, 1);
  });

  it('passes on the error of a scan that throws, and does not judge it', async () => {
    items = [KEYS[0], Promise.reject(new Error('Lost'))];
    await assert.rejects(check.scanKeys(), /Lost/);
    assert.deepEqual([check.scans, check.incomplete], [0, 0]);
  });
});

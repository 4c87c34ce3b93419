import assert from 'node:assert/strict';
import { PROTOCOLS, type TestCluster } from '@keyrail/test-utils';
import { MultiErrorReply, RESP_TYPES } from 'keyrail';
import { connect, count, failureOf, keyPerPrimary, reset, sharedCluster } from '../testing/real';
import { answering, KEYS, startScriptedCluster } from '../testing/scripted';

const MANY = Array.from({ length: 300 }, (_, index) => `key:${index}`);
const PAIRS = Object.fromEntries(MANY.map((key) => [key, `value of ${key}`]));

describe('commands that take several nodes', () => {
  let servers: TestCluster;
  let keys: string[];
  before(async () => {
    servers = await sharedCluster('steady');
    keys = await keyPerPrimary(servers);
  });
  beforeEach(() => reset(servers));

  for (const RESP of PROTOCOLS) {
    describe(`RESP${RESP}`, () => {
      it('splits by slot and merges in order', async () => {
        const cluster = await connect(servers, { RESP });
        assert.equal(await cluster.mSet(PAIRS), 'OK');
        const asked = [...MANY, 'absent', MANY[0]];
        assert.deepEqual(
          await cluster.mGet(asked),
          asked.map((key) => PAIRS[key] ?? null),
        );
        assert.equal(await cluster.exists(asked), 301);
        assert.equal(await cluster.touch([...MANY, 'absent']), 300);
        assert.equal(await cluster.del(MANY.slice(0, 100)), 100);
        assert.equal(await cluster.unlink(MANY), 200);
        assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
      });

      it('maps the types of merged replies', async () => {
        const cluster = (await connect(servers, { RESP })).withTypeMapping({
          [RESP_TYPES.BLOB_STRING]: Buffer,
          [RESP_TYPES.NUMBER]: String,
        });
        await cluster.mSet([keys[0], 'a', keys[1], 'b']);
        assert.deepEqual(await cluster.mGet(keys), [Buffer.from('a'), Buffer.from('b'), null]);
        assert.equal(await cluster.exists(keys), '2');
      });

      it('covers every primary with keys, dbSize, scanIterator and flushAll', async () => {
        const cluster = await connect(servers, { RESP, useReplicas: true });
        await cluster.mSet(PAIRS);
        assert.deepEqual((await cluster.keys('*')).sort(), [...MANY].sort());
        assert.equal(await cluster.dbSize(), 300);
        const scanned = new Set<string>();
        for await (const page of cluster.scanIterator({ COUNT: 20 }))
          for (const key of page) scanned.add(key);
        assert.deepEqual(scanned, new Set(MANY));
        assert.equal(await cluster.flushAll(), 'OK');
        assert.equal(await cluster.dbSize(), 0);
        await cluster.mSet(PAIRS);
        assert.equal(await cluster.flushDb(), 'OK');
        assert.equal(await cluster.dbSize(), 0);
      });

      it('runs a pipeline across nodes, in order', async () => {
        const cluster = await connect(servers, { RESP });
        const pipeline = cluster.pipeline();
        for (let round = 0; round < 3; round++) for (const key of keys) pipeline.incr(key);
        const replies = await pipeline.mGet(keys).dbSize().ping().exec();
        assert.deepEqual(replies, [1, 1, 1, 2, 2, 2, 3, 3, 3, ['3', '3', '3'], 3, 'PONG']);
        assert.deepEqual(await cluster.multi().incr(keys[0]).get(keys[1]).execAsPipeline(), [
          4,
          '3',
        ]);
      });
    });
  }

  it('sends keys of one slot as one command', async () => {
    const cluster = await connect(servers);
    await cluster.mGet(['{a}1', '{a}2', '{a}3']);
    await cluster.mGet(['{a}1', '{b}1', '{a}2']);
    await cluster.mGet(['alone']);
    assert.equal(await count(servers.nodes, 'cmdstat_mget'), 4);
  });

  it('loads and flushes scripts and functions on every primary', async () => {
    const cluster = await connect(servers);
    const sha = await cluster.scriptLoad('return KEYS[1]');
    const library =
      "#!lua name=spread\nredis.register_function('first', function(k) return k[1] end)";
    assert.equal(await cluster.functionLoad(library), 'spread');
    for (const key of keys) {
      assert.equal(await cluster.evalSha(sha, { keys: [key] }), key);
      assert.equal(await cluster.fCall('first', { keys: [key] }), key);
    }
    await cluster.functionFlush();
    assert.deepEqual(await cluster.scriptExists([sha]), [1]);
    await servers.nodes[1].call('SCRIPT', 'FLUSH');
    assert.deepEqual(await cluster.scriptExists([sha]), [0]);
    await cluster.scriptFlush();
    for (const key of keys)
      await assert.rejects(cluster.evalSha(sha, { keys: [key] }), { code: 'NOSCRIPT' });
  });

  it('gives the plain error when every primary refuses', async () => {
    const cluster = await connect(servers);
    await assert.rejects(cluster.scriptLoad('not lua'), { name: 'ErrorReply', code: 'ERR' });
  });

  describe('when one part fails', () => {
    async function withFullNode<T>(task: () => Promise<T>): Promise<T> {
      await servers.nodes[1].call('CONFIG', 'SET', 'maxmemory', 1);
      return task().finally(() => servers.nodes[1].call('CONFIG', 'SET', 'maxmemory', 0));
    }

    it('names the keys of a split command, and the other parts have run', async () => {
      const cluster = await connect(servers);
      const error = await withFullNode(() =>
        failureOf(cluster.mSet(keys.flatMap((key) => [key, 'x']))),
      );
      assert.ok(error instanceof MultiErrorReply);
      assert.match(error.message, new RegExp(`1 of 3 keys failed \\(${keys[1]}\\).*OOM`));
      assert.deepEqual(error.errorIndexes, [1]);
      assert.deepEqual([error.replies[0], error.replies[2]], ['OK', 'OK']);
      assert.deepEqual(await cluster.mGet(keys), ['x', null, 'x']);
    });

    it('gives the indexes of a pipeline, and keeps the other replies', async () => {
      const cluster = await connect(servers);
      const pipeline = cluster.pipeline().incr(keys[0]).lPush(keys[0], 'a').incr(keys[2]);
      const error = await failureOf(pipeline.exec());
      assert.deepEqual(error.errorIndexes, [1]);
      assert.deepEqual(
        error.replies.map((it) => (it as { code?: string }).code ?? it),
        [1, 'WRONGTYPE', 1],
      );
    });

    it('holds the replies of mGet by key when a node is gone', async () => {
      const scripted = await startScriptedCluster();
      const cluster = await connect(scripted, { offlineTimeout: 300 });
      scripted.nodes[1].stop();
      const error = await failureOf(cluster.mGet([KEYS[1], KEYS[0], `{${KEYS[1]}}2`, KEYS[2]]));
      assert.deepEqual(error.errorIndexes, [0, 2]);
      assert.deepEqual([error.replies[1], error.replies[3]], ['0', '2']);
      assert.equal((error.replies[0] as Error).name, 'ClientOfflineError');
    });

    it('holds the reply of each primary', async () => {
      const scripted = await startScriptedCluster();
      scripted.scripts[2] = answering('FLUSHALL', '-BUSY Redis is busy running a script\r\n');
      const error = await failureOf((await connect(scripted)).flushAll());
      assert.deepEqual([error.errorIndexes, error.replies.slice(0, 2)], [[2], ['OK', 'OK']]);
    });
  });

  it('withdraws the parts that still wait when the whole times out', async () => {
    const scripted = await startScriptedCluster();
    const cluster = await connect(scripted);
    scripted.scripts[1] = answering('DEL', '-CLUSTERDOWN The cluster is down\r\n');
    const deleting = cluster.withCommandOptions({ timeout: 50 }).del([...KEYS]);
    await assert.rejects(deleting, { name: 'TimeoutError', mayHaveRun: true });
    await new Promise(setImmediate);
    assert.equal(cluster.stats().waiting, 0);
  });
});

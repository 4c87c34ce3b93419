import assert from 'node:assert/strict';
import type { Command } from '@keyrail/commands';
import * as modules from '@keyrail/commands/modules';
import { freePort, PROTOCOLS, until, type TestCluster } from '@keyrail/test-utils';
import { connect, count, failureOf, keyPerPrimary, reset, sharedCluster } from '../testing/real';

/** A value for each parameter that cannot be just `1`. Keys are strings. */
const PARAMETERS: Record<string, unknown> = {
  keys: ['one', 'two'],
  pairs: { one: 1, two: 2 },
  streams: [{ key: 'one', id: '0' }],
  message: { field: 'value' },
  timeout: 0.001,
  ranges: [[1, 2]],
  predicates: [['EXACT', 'a']],
  valuesByIndex: { 1: 'a' },
  operations: [{ operation: 'GET', encoding: 'u8', offset: 0 }],
  operation: 'AND',
  center: { longitude: 1, latitude: 1 },
  shape: { radius: 1, unit: 'm' },
  unit: 'm',
  replyWith: ['WITHDIST'],
  from: 'LEFT',
  to: 'LEFT',
  side: 'LEFT',
  position: 'BEFORE',
  strategy: 'MAXLEN',
  vector: [1, 2],
};
const SCRIPT_CALL = ['return 1', { keys: ['one', 'two'] }];
const CALLS: Record<string, unknown[]> = {
  BITFIELD_RO: ['one', [{ encoding: 'u8', offset: 0 }]],
  BZMPOP: [0.001, 'one', 'MIN'],
  GEOADD: ['one', { longitude: 1, latitude: 1, member: 'a' }],
  ZADD: ['one', { score: 1, value: 'a' }],
  ZADD_INCR: ['one', { score: 1, value: 'a' }],
  ZMPOP: ['one', 'MIN'],
};

function callOf(name: string, { usage }: Command): unknown[] {
  if (/^(EVAL|FCALL)/.test(name)) return SCRIPT_CALL;
  const required = [usage]
    .flat()[0]!
    .replace(/\{.*\}\??/, '')
    .match(/\w+\b(?!\?)/g)!;
  const valueOf = (it: string) => PARAMETERS[it] ?? (/key|source|destination/i.test(it) ? it : 1);
  return CALLS[name] ?? required.map(valueOf);
}

describe('routing in a settled cluster', () => {
  let servers: TestCluster;
  let keys: string[];
  before(async () => {
    servers = await sharedCluster('steady');
    keys = await keyPerPrimary(servers);
  });
  beforeEach(() => reset(servers));

  for (const [RESP, readFrom] of [
    [2, 'primary'],
    [3, 'replica'],
  ] as const) {
    it(`sends no command to a node that redirects it (RESP${RESP}, readFrom ${readFrom})`, async () => {
      const keyed = Object.entries(modules as Record<string, Command>).filter(
        ([, command]) => (command.keys || command.shardChannel) && !command.session,
      );
      assert.ok(keyed.length > 200);
      const closedPort = await freePort();
      const unsent: string[] = [];
      // The prefix puts every key that a module knows of on one primary, and any other elsewhere.
      for (const tag of keys) {
        const cluster = await connect(servers, { RESP, readFrom, keyPrefix: `{${tag}}` });
        const special: Record<string, unknown[]> = {
          MIGRATE: ['127.0.0.1', closedPort, ['absent', 'missing'], 0, 1],
          SPUBLISH: [tag, 'message'],
        };
        const methods = cluster as unknown as Record<
          string,
          (...args: unknown[]) => Promise<unknown>
        >;
        const outcomes = keyed.map(([name, command]) =>
          methods[name](...(special[name] ?? callOf(name, command))).catch((error) => {
            // What the server says once it has found the keys is of no interest here.
            if (error.name !== 'ErrorReply' || /wrong number of arguments/.test(error.message))
              unsent.push(`${name}: ${error.message}`);
          }),
        );
        await Promise.all(outcomes);
      }
      assert.deepEqual(unsent, []);
      assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
      assert.equal(await count(servers.nodes, 'errorstat_CROSSSLOT'), 0);
    });
  }

  for (const RESP of PROTOCOLS) {
    it(`routes raw commands by their first key, or by their module (RESP${RESP})`, async () => {
      const cluster = await connect(servers, { RESP });
      for (const key of keys) {
        assert.equal(await cluster.sendCommand(key, false, ['SET', key, key]), 'OK');
        assert.equal(await cluster.sendCommand(['GET', key]), key);
        assert.equal(await cluster.sendCommand(undefined, true, ['get', Buffer.from(key)]), key);
        assert.equal(await cluster.sendCommand(key, true, ['DBSIZE']), 1);
      }
      assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
    });
  }

  it('follows the server when the first key that was given is wrong', async () => {
    const cluster = await connect(servers);
    assert.equal(await cluster.sendCommand(keys[0], false, ['INCR', keys[1]]), 1);
    assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 1);
  });

  it('keeps commands without a key on one node', async () => {
    const cluster = await connect(servers);
    const ids = await Promise.all(Array.from({ length: 20 }, () => cluster.clusterMyId()));
    assert.equal(new Set(ids).size, 1);
  });

  it('leaves a command on two slots that cannot be split to the server to refuse', async () => {
    const cluster = await connect(servers);
    await assert.rejects(cluster.sUnion(keys), { code: 'CROSSSLOT' });
    await assert.rejects(cluster.mSetNX({ [keys[0]]: 1, [keys[1]]: 1 }), { code: 'CROSSSLOT' });
  });

  describe('readFrom', () => {
    async function readCounts(options: object) {
      const cluster = await connect(servers, options);
      await cluster.set(keys[0], 'value');
      await Promise.all(Array.from({ length: 60 }, () => cluster.get(keys[0])));
      assert.equal(await count(servers.nodes, 'errorstat_MOVED'), 0);
      const groups = [await servers.primaries(), await servers.replicas()];
      return Promise.all(groups.map((nodes) => count(nodes, 'cmdstat_get')));
    }

    it('is the primary by default', async () => assert.deepEqual(await readCounts({}), [60, 0]));

    it('can be the replicas', async () =>
      assert.deepEqual(await readCounts({ readFrom: 'replica' }), [0, 60]));

    it('is any node with useReplicas', async () =>
      assert.ok((await readCounts({ useReplicas: true })).every((reads) => reads > 0)));

    it('can be a function, which gets the primary, its replicas and the command', async () => {
      const seen = new Set<string>();
      const readFrom = (nodes: { port: number }[], command: string) => {
        seen.add([command, ...nodes.map(({ port }) => port)].join());
        return nodes[1];
      };
      assert.deepEqual(await readCounts({ readFrom }), [0, 60]);
      assert.deepEqual([...seen], [`GET,${servers.nodes[0].port},${servers.nodes[3].port}`]);
    });

    it('fails only the read for which the function throws', async () => {
      const error = new Error('no');
      const cluster = await connect(servers, { readFrom: () => assert.fail(error) });
      assert.equal(await failureOf(cluster.get('key')), error);
      assert.equal(await cluster.incr('key'), 1);
    });

    it('leaves transactions, leases and cursors with the primary', async () => {
      const cluster = await connect(servers, { readFrom: 'replica' });
      await cluster.multi().get('key').exec();
      await cluster.executeIsolated((client) => client.get('key'));
      await cluster.sScan('key', 0);
      assert.equal(await count(await servers.primaries(), 'cmdstat_get'), 2);
      assert.equal(await count(await servers.primaries(), 'cmdstat_sscan'), 1);
    });

    it('gives what the primary has written once it is replicated', async () => {
      const cluster = await connect(servers, { readFrom: 'replica' });
      await cluster.mSet(keys.map((key): [string, string] => [key, key]));
      await until(async () => String(await cluster.mGet(keys)) === String(keys));
      assert.equal(await count(await servers.primaries(), 'cmdstat_mget'), 0);
    });
  });
});

import { eachFlavor, PROTOCOLS, startServer, type TestServer } from '@keyrail/test-utils';
import * as v4 from 'keyrail/v4';
import * as current from 'keyrail';
import assert from 'node:assert/strict';
import * as replacements from './replies';
import { open, redis4, shapeOf } from './testing/pair';

const LIBRARY = "#!lua name=lib\nredis.register_function('one', function() return 1 end)";
const PLACE = { longitude: 13.36, latitude: 38.11 };
const WITH = ['WITHDIST', 'WITHHASH', 'WITHCOORD'];
const scored = (score, value) => ({ score, value });

/** Calls in order, on an emptied server. Of those that start with `~`, only the shape is compared. */
// prettier-ignore
const GROUPS: Record<string, [string, ...unknown[]][]> = {
  'strings and keys': [
    ['set', 'a', 'ohmytext', { EX: 100, NX: true }], ['set', 'a', 'x', { NX: true }], ['get', 'a'],
    ['setNX', 'b', 'mynewtext'], ['setNX', 'b', 'x'], ['mSetNX', { c: '1' }], ['mSetNX', { c: '2' }],
    ['mGet', ['a', 'no']], ['incrByFloat', 'c', 0.5], ['getEx', 'c', { PERSIST: true }],
    ['lcsIdx', 'a', 'b'], ['lcsIdxWithMatchLen', 'a', 'b'], ['exists', ['a', 'no']],
    ['expire', 'a', 50, 'LT'], ['expire', 'no', 5], ['pExpire', 'a', 5e4], ['expireAt', 'a', 4e9],
    ['pExpireAt', 'a', new Date(4e12)], ['persist', 'a'], ['persist', 'a'], ['ttl', 'a'],
    ['copy', 'a', 'd'], ['copy', 'b', 'd'], ['copy', 'b', 'd', { replace: true }], ['move', 'd', 1],
    ['renameNX', 'a', 'b'], ['del', ['b', 'c']], ['scan', 0, { MATCH: 'a', COUNT: 100 }],
  ],
  hashes: [
    ['hSet', 'h', { f: '1' }], ['hSetNX', 'h', 'f', '2'], ['hExists', 'h', 'f'], ['hGetAll', 'h'],
    ['hGetAll', 'no'], ['hGet', 'h', 'no'], ['hScan', 'h', 0], ['hScanNoValues', 'h', 0],
    ['hRandFieldCountWithValues', 'h', 1], ['hRandFieldCountWithValues', 'no', 1],
    ['hExpire', 'h', 'f', 100], ['hIncrByFloat', 'h', 'f', 0.5],
  ],
  'lists and sets': [
    ['rPush', 'l', ['a', 'b', 'c']], ['lRange', 'l', 0, -1], ['lmPop', 'l', 'LEFT'], ['blPop', 'l', 1],
    ['sAdd', 's', ['1', '2']], ['sIsMember', 's', '1'], ['smIsMember', 's', ['1', '3']],
    ['sScan', 's', 0], ['sInterCard', ['s'], 1], ['sMove', 's', 't', '1'], ['sPop', 's', 1], ['sPop', 't'],
  ],
  'sorted sets': [
    ['zAdd', 'z', [scored(1, 'a'), scored(2.5, 'b'), scored(3, 'c'), scored(4, 'd')]],
    ['zAdd', 'z', scored(1, 'a'), { INCR: true }], ['zScore', 'z', 'b'], ['zmScore', 'z', ['a', 'no']],
    ['zRangeWithScores', 'z', 0, -1], ['zRange', 'z', '(2', '+inf', { BY: 'SCORE' }], ['zScan', 'z', 0],
    ['zUnionWithScores', ['z'], { WEIGHTS: [2] }], ['zmPop', 'z', 'MIN'], ['zmPop', 'no', 'MIN'],
    ['bzmPop', 1, 'z', 'MAX', { COUNT: 1 }], ['zPopMin', 'z'], ['bzPopMax', 'z', 1],
  ],
  'geo, bitmaps and HyperLogLogs': [
    ['geoAdd', 'g', { ...PLACE, member: 'p' }], ['geoPos', 'g', ['p', 'no']], ['geoDist', 'g', 'p', 'p'],
    ['geoSearchWith', 'g', PLACE, { radius: 9, unit: 'km' }, WITH],
    ['geoRadiusWith', 'g', PLACE, 9, 'km', WITH], ['geoRadiusRoWith', 'g', PLACE, 9, 'km', ['WITHDIST']],
    ['geoRadiusByMemberWith', 'g', 'p', 9, 'km', WITH], ['geoRadiusByMemberRoWith', 'g', 'p', 9, 'km', WITH],
    ['setBit', 'b', 3, 1], ['bitField', 'b', [{ operation: 'GET', encoding: 'u4', offset: 0 }]],
    ['pfAdd', 'p', 'a'], ['pfAdd', 'p', 'a'], ['pfCount', 'p'],
  ],
  streams: [
    ['xAdd', 'x', '1-1', { f: 'v' }], ['xRange', 'x', '-', '+'], ['xRevRange', 'x', '+', '-'],
    ['xRead', { key: 'x', id: '0' }], ['xRead', { key: 'x', id: '9' }], ['xGroupCreate', 'x', 'g', '0'],
    ['xGroupCreateConsumer', 'x', 'g', 'c'], ['xReadGroup', 'g', 'c', { key: 'x', id: '>' }],
    ['xPending', 'x', 'g'], ['~xPendingRange', 'x', 'g', '-', '+', 9], ['xClaim', 'x', 'g', 'd', 0, '1-1'],
    ['xAutoClaim', 'x', 'g', 'c', 0, '0'], ['xAutoClaimJustId', 'x', 'g', 'c', 0, '0'],
    ['xInfoGroups', 'x'], ['xInfoStream', 'x'], ['~xInfoConsumers', 'x', 'g'], ['xGroupDestroy', 'x', 'g'],
  ],
  'scripts, functions and channels': [
    ['scriptLoad', 'return 1'], ['scriptExists', ['e0e1f9fabfc9d4800c877a703b823ac0578ff8db', 'no']],
    ['eval', 'return {KEYS[1], 2}', { keys: ['k'] }], ['functionLoad', LIBRARY, { REPLACE: true }],
    ['fCall', 'one'], ['functionList'], ['functionListWithCode'], ['functionStats'],
    ['publish', 'c', 'm'], ['pubSubNumSub', ['c']], ['pubSubShardNumSub', 'c'],
  ],
  'the connection, the server and its users': [
    ['ping'], ['~clientInfo'], ['~clientList'], ['clientTrackingInfo'], ['configGet', 'databases'],
    ['commandInfo', ['get', 'no']], ['~command'], ['lastSave'], ['~time'], ['role'], ['moduleList'],
    ['~hello'], ['aclSetUser', 'u', ['reset', 'on', '(~a +get)']], ['aclGetUser', 'u'], ['~aclLog'],
  ],
};

describe('keyrail/v4 against node-redis 4.7: replies', () => {
  let server: TestServer;
  let peer;
  before(async () => {
    server = await startServer();
    await assert.rejects(server.call('AUTH', 'nobody', 'so that ACL LOG has an entry'));
    peer = redis4.createClient({ url: server.url, disableClientInfo: true });
  });

  async function run(client, calls, inMulti = false) {
    await server.call('FLUSHALL');
    const target = inMulti ? client.multi() : client;
    let replies: unknown[] = [];
    for (const [name, ...args] of calls) replies.push(await target[name.replace('~', '')](...args));
    if (inMulti) replies = await target.exec();
    return calls.map(([name], index) => [
      name,
      name[0] === '~' ? shapeOf(replies[index]) : replies[index],
    ]);
  }

  for (const [group, calls] of Object.entries(GROUPS)) {
    it(`agrees on ${group}, on both protocols and in multi()`, async () => {
      const queued = calls.filter(([name]) => name !== '~hello');
      const theirs = await open(peer.duplicate());
      const [alone, inMulti] = [await run(theirs, calls), await run(theirs, queued, true)];
      for (const RESP of PROTOCOLS) {
        const ours = await open(v4.createClient({ url: server.url, RESP }));
        assert.deepEqual(await run(ours, calls), alone);
        assert.deepEqual(await run(ours, queued, true), inMulti);
      }
    });
  }

  it('compares every reply that it replaces', () => {
    const compared = Object.values(GROUPS).flatMap((calls) =>
      calls.map(([name]) => name.replace('~', '').toUpperCase()),
    );
    const others = Object.keys(replacements).filter(
      (name) => !compared.includes(name.replaceAll('_', '')),
    );
    // These have tests of their own.
    assert.deepEqual(others.sort(), [
      'CLUSTER_INFO',
      'CLUSTER_LINKS',
      'CLUSTER_NODES',
      'CLUSTER_SLOTS',
      'MEMORY_STATS',
    ]);
  });

  it('agrees on memoryStats, but for the fields that node-redis 4 fails to name', async () => {
    await server.call('SET', 'a', '1');
    const { undefined: _, ...theirs } = await (await open(peer.duplicate())).memoryStats();
    delete theirs.db['dict.rehashing.count'];
    const ours = await (await open(v4.createClient(server.url))).memoryStats();
    assert.deepEqual(shapeOf(ours), shapeOf(theirs));
    assert.equal(ours.startupAllocated, theirs.startupAllocated);
  });

  eachFlavor(['redis-6.2'], (flavor) => {
    it('agrees on aclGetUser', async () => {
      const { url } = await startServer({ flavor, users: { u: 'on ~a* ~é resetchannels' } });
      const theirs = await open(peer.duplicate({ url }));
      const ours = await open(v4.createClient({ url }));
      assert.deepEqual(await ours.aclGetUser('u'), await theirs.aclGetUser('u'));
    });
  });

  it('agrees under returnBuffers', async () => {
    await server.call('FLUSHALL');
    await server.call('HSET', 'h', 'f', 'v');
    const replies = async (client, options) => [
      await client.hGetAll(options, 'h'),
      await client.hExists(options, 'h', 'f'),
      await client.scan(options, 0),
    ];
    assert.deepEqual(
      await replies(
        await open(v4.createClient(server.url)),
        v4.commandOptions({ returnBuffers: true }),
      ),
      await replies(await open(peer.duplicate()), redis4.commandOptions({ returnBuffers: true })),
    );
  });

  it('differs where the documentation says so', async () => {
    const replies = async (client) => {
      await server.call('FLUSHALL');
      await client.zAdd('z', scored(Infinity, 'a'));
      await client.xAdd('x', '1-1', { f: 'v' });
      await client.set('n', '9007199254740992');
      return [
        await client.zScore('z', 'a'),
        (await client.xRange('x', '-', '+', { COUNT: 0 })).length,
        await client.incr('n'),
        await client.select(0),
      ];
    };
    assert.deepEqual(await replies(await open(peer.duplicate())), [NaN, 1, 2 ** 53, undefined]);
    assert.deepEqual(await replies(await open(v4.createClient(server.url))), [
      Infinity,
      0,
      2n ** 53n + 1n,
      'OK',
    ]);
  });

  it('never rounds a cursor', () => {
    const page = replacements.SCAN.transformReply(
      ['18446744073709551615', []] as never,
      undefined as never,
    );
    assert.equal(page.cursor, 2n ** 64n - 1n);
  });

  it("exports what keyrail does and node-redis 4's enums, and leaves keyrail's replies alone", async () => {
    const cameLater =
      /^(Basic|Redis(Client|Cluster|Sentinel)|createMultiDb)|^(Blob|Simple|SocketTimeout)Error$|^CacheStats$/;
    assert.deepEqual(
      Object.keys(current).filter((name) => !(name in v4)),
      Object.keys(current).filter((name) => cameLater.test(name) && !(name in redis4)),
    );
    assert.deepEqual(
      [v4.GeoReplyWith, v4.RedisFlushModes],
      [redis4.GeoReplyWith, redis4.RedisFlushModes],
    );
    assert.equal(await (await open(current.createClient(server.url))).expire('no', 1), 0);
  });
});

import assert from 'node:assert/strict';
import { ALL_FLAVORS, eachServerAndProtocol } from '@keyrail/test-utils';
import fc from 'fast-check';
import { createClient, RESP_TYPES } from 'keyrail';
import type { RedisClientType } from 'keyrail';

const SCORES = [
  -Infinity,
  -Number.MAX_VALUE,
  -1e21,
  -0,
  1e-7,
  0.1 + 0.2,
  2 ** 53 + 2,
  2 ** 63,
  1e21,
  Number.MAX_VALUE,
  Infinity,
];

// The compact encoding of a small sorted set turns -0 into 0. Names this long rule it out.
const name = (index: number) => String(index).padStart(100, '0');
const MEMBERS = SCORES.map((score, index) => ({ value: name(index), score }));

describe('scores', () => {
  eachServerAndProtocol((variant) => {
    let client: RedisClientType;
    before(async () => {
      client = await createClient(variant.options).connect();
    });
    after(() => client.destroy());

    it('reach the server exactly', async () => {
      await client.zAdd('key', MEMBERS);
      const held = (score: number) =>
        variant.server.call<string>('ZSCORE', 'key', name(SCORES.indexOf(score)));
      assert.equal(await held(Infinity), 'inf');
      assert.equal(await held(-Infinity), '-inf');
      assert.equal(await held(1e21), '1e+21');
      assert.equal(await held(-0), '-0');
    });

    it('come back exactly from every command that reads them', async () => {
      await client.zAdd('key', MEMBERS);
      const names = MEMBERS.map(({ value }) => value);
      const sorted = (members: typeof MEMBERS) => members.toSorted((a, b) => a.score - b.score);

      assert.deepEqual(
        await Promise.all(names.map((value) => client.zScore('key', value))),
        SCORES,
      );
      assert.deepEqual(await client.zmScore('key', names), SCORES);
      assert.deepEqual(await client.zRangeWithScores('key', 0, -1), MEMBERS);
      assert.deepEqual(await client.zRangeByScoreWithScores('key', -Infinity, Infinity), MEMBERS);
      assert.deepEqual(await client.zRevRangeWithScores('key', 0, -1), MEMBERS.toReversed());
      assert.deepEqual(await client.zDiffWithScores('key'), MEMBERS);
      assert.deepEqual(sorted(await client.zRandMemberCountWithScores('key', 99)), MEMBERS);
      assert.deepEqual(sorted((await client.zScan('key', 0, { COUNT: 999 })).members), MEMBERS);
    });

    it('come back exactly from every command that pops them', async () => {
      for (const member of MEMBERS) {
        const pop = async (popping: () => Promise<unknown>) => {
          await client.zAdd('key', member);
          return popping();
        };
        const members = [member];
        assert.deepEqual(await pop(() => client.zPopMin('key')), member);
        assert.deepEqual(await pop(() => client.zPopMaxCount('key', 1)), members);
        assert.deepEqual(await pop(() => client.bzPopMax('key', 0)), { key: 'key', ...member });
        if (variant.flavor === 'redis-6.2') continue;
        assert.deepEqual(await pop(() => client.zmPop('key', 'MIN')), { key: 'key', members });
      }
    });

    it('are exact as increments', async () => {
      for (const member of MEMBERS) {
        assert.equal(await client.zIncrBy('one', member.score, member.value), member.score);
        assert.equal(await client.zAddIncr('two', member), member.score);
      }
    });

    it('are exact as bounds', async () => {
      await client.zAdd('key', MEMBERS);
      for (const { score, value } of MEMBERS) {
        assert.equal(await client.zCount('key', score, score), 1);
        assert.deepEqual(await client.zRangeByScore('key', score, score), [value]);
        assert.deepEqual(await client.zRange('key', score, score, { BY: 'SCORE' }), [value]);
      }
    });

    it('are exact in a small sorted set too, where the server turns -0 into 0', async () => {
      await client.zAdd(
        'key',
        SCORES.map((score, value) => ({ score, value })),
      );
      assert.match(await variant.server.call('OBJECT', 'ENCODING', 'key'), /listpack|ziplist/);
      const members = await client.zRangeWithScores('key', 0, -1);
      assert.deepEqual(
        members.map(({ score }) => score),
        SCORES.map((score) => (variant.flavor === 'redis-6.2' ? score : score + 0)),
      );
    });

    it('survive the round trip, whichever double they are', async () => {
      const scores = fc.sample(fc.double({ noNaN: true }), { seed: 21, numRuns: 500 });
      const members = scores.map((score, index) => ({ score, value: name(index) }));
      await client.zAdd('key', members);
      assert.deepEqual(
        await client.zmScore(
          'key',
          members.map(({ value }) => value),
        ),
        scores,
      );
    });

    it("are the server's text under a DOUBLE mapping", async () => {
      const mapped = client.withTypeMapping({ [RESP_TYPES.DOUBLE]: String });
      await variant.server.call('ZADD', 'key', '-inf', 'a', '1e21', 'b');
      assert.deepEqual(await mapped.zRangeWithScores('key', 0, -1), [
        { value: 'a', score: '-inf' },
        { value: 'b', score: '1e+21' },
      ]);
    });
  }, ALL_FLAVORS);
});

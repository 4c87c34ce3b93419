import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { transformReply } from './COMMAND_INFO';

describeCommand('COMMAND_INFO', ({ sends, replies }) => {
  sends([], 'COMMAND INFO');
  sends([['get', 'set']], 'COMMAND INFO get set');
  replies('describes a command, and gives null for an unknown one', {
    since: '7.0',
    call: [['get', 'nonsense']],
    reply: [
      {
        name: 'get',
        arity: 2,
        flags: new Set(['readonly', 'fast']),
        firstKeyIndex: 1,
        lastKeyIndex: 1,
        step: 1,
        categories: new Set(['@read', '@string', '@fast']),
        policies: { request: undefined, response: undefined },
        isKeyless: false,
        nondeterministicOutput: false,
        tips: [],
        keySpecs: [
          {
            beginSearch: { type: 'index', index: 1 },
            findKeys: { type: 'range', lastKey: 0, keyStep: 1, limit: 0 },
          },
        ],
        subcommands: [],
      },
      null,
    ],
  });
  replies('reads policies, subcommands and every kind of key spec', {
    since: '7.0',
    call: [['slowlog', 'xread', 'eval', 'sort']],
    check: ([slowlog, xread, evaluate, sort]) => {
      const length = slowlog.subcommands.find(({ name }) => name === 'slowlog|len');
      assert.deepEqual(length.policies, { request: 'all_nodes', response: 'agg_sum' });
      assert.ok(length.isKeyless && length.nondeterministicOutput);
      assert.deepEqual(xread.keySpecs[0].beginSearch, {
        type: 'keyword',
        keyword: 'STREAMS',
        startFrom: 1,
      });
      assert.deepEqual(evaluate.keySpecs[0].findKeys, {
        type: 'keynum',
        keyNumIdx: 0,
        firstKey: 1,
        keyStep: 1,
      });
      assert.deepEqual(sort.keySpecs[1].findKeys, { type: 'unknown' });
    },
  });
  it('reads the short entry of a server before Redis 7.0', () => {
    const [info] = transformReply([['get', 2, ['readonly'], 1, 1, 1]]);
    assert.deepEqual([info?.isKeyless, info?.keySpecs, info?.subcommands], [false, [], []]);
  });

  replies('knows that a command has keys, also without key specs', {
    call: ['get'],
    check: ([{ isKeyless }]) => assert.equal(isKeyless, false),
    differs: 'redis 6 takes every command of Redis 6.2 for keyless',
  });
});

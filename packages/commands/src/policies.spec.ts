// Where a cluster sends each command and how it merges the replies, against COMMAND INFO's tips.
import assert from 'node:assert/strict';
import { eachFlavor, NEWEST_FLAVORS, sharedServer } from '@keyrail/test-utils';
import * as modules from './modules';
import { commandsOf } from './testing/catalog';

/** The commands whose facts depart from their tips, and why. */
const EXCEPTIONS = {
  'tells about one server, so it stays on one':
    /^(PING|INFO|FUNCTION_STATS|MEMORY_(DOCTOR|MALLOC_STATS|STATS)|LATENCY_(DOCTOR|GRAPH|HISTOGRAM|HISTORY|LATEST))$/,
  "changes a connection's state, which a client gives to all its connections":
    /^CLIENT_SET(NAME|INFO)$/,
  'is all or nothing, which it would not be in parts': /^MSETEX$/,
  'has no tip, but must undo on every node what ACL SETUSER did there': /^ACL_LOAD$/,
  'has no tip, but a subscriber may be on any node': /^PUBSUB_/,
};

/** The tips that say what each kind of merge does. */
const RESPONSE_POLICIES = {
  first: 'all_succeeded',
  one: 'one_succeeded',
  sum: 'agg_sum',
  min: 'agg_min',
  every: 'agg_logical_and',
  concat: undefined,
  'by-key': undefined,
};

/** For a module that merges with a function: its tip, and nodes' replies with what they merge to. */
const FUNCTIONS = {
  ACL_DELUSER: ['all_succeeded', [0, 2, 1], 2],
  WAITAOF: [
    'agg_min',
    [
      ['1', '2'],
      ['0', '10'],
    ],
    ['0', '2'],
  ],
  RANDOMKEY: ['special', [null, 'key', null], 'key'],
  SLOWLOG_GET: [
    undefined,
    [
      [
        [1, 30],
        [0, 10],
      ],
      [[0, 20]],
    ],
    [
      [1, 30],
      [0, 20],
      [0, 10],
    ],
  ],
  COMMANDLOG_GET: [undefined, [[], [[0, 20]]], [[0, 20]]],
  PUBSUB_NUMSUB: [
    undefined,
    [
      ['a', 1, '7', 0],
      ['a', 2, '7', 1],
    ],
    ['a', 3, '7', 1],
  ],
  PUBSUB_SHARDNUMSUB: [
    undefined,
    [
      ['a', '1'],
      ['a', '2'],
    ],
    ['a', '3'],
  ],
};

/** A module's facts in the words of the tips. */
function policiesOf(method) {
  const { split, fanOut, allNodes } = modules[method];
  const merge = split ?? fanOut;
  if (!merge) return { request: undefined, response: undefined };
  return {
    request: split ? 'multi_shard' : allNodes ? 'all_nodes' : 'all_shards',
    response: typeof merge === 'function' ? FUNCTIONS[method][0] : RESPONSE_POLICIES[merge],
  };
}

/** The commands whose modules do not do as the server's tips say. */
async function departures(flavor) {
  const commands = await commandsOf(await sharedServer(flavor));
  return commands
    .filter(({ method, tips }) => {
      if (!(method in modules)) return false;
      const tip = (kind) => tips.find((each) => each.startsWith(`${kind}_policy:`))?.split(':')[1];
      const { request, response } = policiesOf(method);
      // `special` prescribes nothing. SCAN walks the primaries, CLUSTERSCAN follows its cursor, and
      // HOTKEYS studies one server.
      if (tip('request') === 'special') return request !== undefined;
      return request !== tip('request') || response !== tip('response');
    })
    .map(({ method }) => method);
}

describe('request and response policies', () => {
  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    const patterns = Object.values(EXCEPTIONS);

    it("are the server's, but for the exceptions", async () => {
      const methods = await departures(flavor);
      assert.deepEqual(
        methods.filter((method) => !patterns.some((pattern) => pattern.test(method))),
        [],
      );
    });

    it('have no exception that is not needed', async () => {
      const methods = await departures(flavor);
      const excepted = Object.keys(modules).filter((method) =>
        patterns.some((pattern) => pattern.test(method)),
      );
      assert.deepEqual(
        excepted.filter((method) => !methods.includes(method)),
        [],
      );
    });
  });

  for (const [method, [, replies, merged]] of Object.entries(FUNCTIONS)) {
    it(`merge the replies to ${method}`, () =>
      assert.deepEqual(modules[method].fanOut(replies), merged));
  }

  it('find no random key in an empty cluster', () => {
    assert.equal(modules.RANDOMKEY.fanOut([null, null]), null);
  });

  it("order and limit the nodes' slot statistics as one list", () => {
    const { transformArguments, transformReply } = modules.CLUSTER_SLOT_STATS;
    const reply = [
      [9, ['key-count', 3]],
      [8, ['key-count', 1]],
      [2, ['key-count', 5]],
      [1, ['key-count', 2]],
    ];
    const slots = (options) =>
      transformReply(reply, transformArguments(options).preserve).map(({ slot }) => slot);
    assert.deepEqual(slots({ ORDERBY: 'key-count', LIMIT: 2 }), [2, 9]);
    assert.deepEqual(slots({ ORDERBY: 'key-count', order: 'ASC' }), [8, 1, 9, 2]);
    assert.deepEqual(slots({ SLOTSRANGE: { start: 0, end: 9 } }), [1, 2, 8, 9]);
  });
});

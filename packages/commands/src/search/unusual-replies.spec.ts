// Replies that no packaged server gives on demand. Their shapes are those of the modules' sources.
import assert from 'node:assert/strict';
import { cleanUp, encode, failureOf, startScriptedServer } from '@keyrail/test-utils';
import { createClient, ErrorReply, RESP_TYPES } from 'keyrail';
import { createClient as createV4Client } from 'keyrail/v4';

const TIMED_OUT = 'Timeout limit was reached';
const BROKEN = new Error('Could not convert value to a number');
const AS_BYTES = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.NUMBER]: String };

/** A client whose `ft` commands all get this reply. The client reads a RESP3 map as such a list. */
async function answeredWith(reply, create: any = createClient) {
  const server = await startScriptedServer(([name]) =>
    name.startsWith('FT.') ? encode(reply) : undefined,
  );
  const client = await create({ url: server.url }).connect();
  cleanUp(() => client.destroy());
  return client;
}

const search = async (reply, options?) => (await answeredWith(reply)).ft.search('i', 'q', options);

/** RESP3's reply up to RediSearch 2.8.9. */
const earlyMap = (error, total, results) =>
  Object.entries({ attributes: [], error, total_results: total, results }).flat();

describe('ft, when a query fails inside its reply', () => {
  const alone = (reply) => reply;
  const first = (reply) => [reply, 0];
  const profiled = (reply) => [reply, []];

  for (const [method, wrap] of Object.entries({
    search: alone,
    searchNoContent: alone,
    aggregate: alone,
    aggregateWithCursor: first,
    cursorRead: first,
    profileSearch: profiled,
    profileAggregate: profiled,
  })) {
    for (const [form, reply, message] of [
      ['an error behind the total', [3, [BROKEN]], BROKEN.message],
      ['an error behind a result', [3, ['a', '1'], BROKEN], BROKEN.message],
      ['an error in a map', earlyMap([BROKEN], 3, []), BROKEN.message],
      ['a timeout in place of the total', [TIMED_OUT], TIMED_OUT],
      ['a timeout in a map without results', earlyMap([TIMED_OUT], 0, []), TIMED_OUT],
    ] as const) {
      it(`${method} rejects with the server's words for ${form}`, async () => {
        const client = await answeredWith(wrap(reply));
        const v4 = await answeredWith(wrap(reply), createV4Client);
        for (const { ft } of [client, client.withTypeMapping(AS_BYTES), v4]) {
          const code = message.split(' ')[0];
          await assert.rejects(ft[method]('i', '1'), { message, code });
        }
      });
    }
  }

  it('fails only that part of a pipeline, with an ErrorReply', async () => {
    const client = await answeredWith([3, [BROKEN]]);
    const { replies } = await failureOf(client.pipeline().ft.aggregate('i', 'q').ping().exec());
    assert.ok(replies[0] instanceof ErrorReply);
    assert.equal(replies[1], 'PONG');
  });

  it("takes no user's text for a failure", async () => {
    const { documents } = await search([1, TIMED_OUT, ['error', TIMED_OUT]]);
    assert.deepEqual(documents, [{ id: TIMED_OUT, value: { error: TIMED_OUT } }]);
  });
});

describe('ft, when a timeout comes before the first result', () => {
  const ALL = { WITHSCORES: true, WITHPAYLOADS: true, WITHSORTKEYS: true };
  const value = { f: 'v' };

  for (const [options, blank, hit, document] of [
    [{}, [[]], ['a', ['f', 'v']], { id: 'a', value }],
    [{ WITHSCORES: true }, ['0', []], ['0', '0', []], { id: '0', score: 0, value: {} }],
    [{ WITHSCORES: true, RETURN: [] }, ['0'], ['0', '2'], { id: '0', score: 2, value: {} }],
    [
      ALL,
      ['0', null, null, []],
      ['a', '2', 'p', '#1', ['f', 'v']],
      { id: 'a', score: 2, payload: 'p', sortKey: '#1', value },
    ],
  ] as const) {
    it(`warns, and makes up no document, with ${JSON.stringify(options)}`, async () => {
      const warnings = [TIMED_OUT];
      const documents = [document];
      const read = (...items) => search([100, ...items], options);
      assert.deepEqual(await read(...blank), { total: 100, documents: [], warnings });
      assert.deepEqual(await read(...blank, ...hit), { total: 100, documents, warnings });
      assert.deepEqual(await read(...hit), { total: 100, documents, warnings: [] });
    });
  }

  it('does the same on RESP3, for rows too', async () => {
    const blank = ['extra_attributes', []];
    const hit = ['id', 'a', 'extra_attributes', ['f', 'v']];
    const { ft } = await answeredWith(earlyMap([TIMED_OUT], 100, [blank, hit]));
    const common = { total: 100, warnings: [TIMED_OUT] };
    assert.deepEqual(await ft.search('i', 'q'), { ...common, documents: [{ id: 'a', value }] });
    assert.deepEqual(await ft.searchNoContent('i', 'q'), { ...common, documents: ['a'] });
    assert.deepEqual(await ft.aggregate('i', 'q'), { ...common, results: [value] });
  });
});

describe("ft.search's documents", () => {
  it('are read with and without the sort keys that were asked for', async () => {
    const documents = [
      { id: 'a', value: { f: 'v' } },
      { id: 'b', value: {} },
      { id: 'c', value: {} },
    ];
    for (const key of [[], [null]]) {
      const reply = [3, 'a', ...key, ['f', 'v'], 'b', ...key, null, 'c', ...key, []];
      assert.deepEqual((await search(reply, { WITHSORTKEYS: true })).documents, documents);
      const bare = await search([2, 'b', ...key, 'c', ...key], { WITHSORTKEYS: true, RETURN: [] });
      assert.deepEqual(bare.documents, documents.slice(1));
    }
  });

  for (const reply of [
    [2, 'a', 'b'],
    [1, 'a'],
    [2, ['f', 'v'], ['f', 'v']],
  ]) {
    it(`are not guessed from ${JSON.stringify(reply)}`, () =>
      assert.rejects(search(reply), /does not have id, extra_attributes in turn/));
  }

  const valueOf = async (json, DIALECT) =>
    (await search([1, 'a', ['distance', '1', '$', json]], { DIALECT })).documents[0].value;

  for (const DIALECT of [3, 4, null]) {
    it(`are taken out of their list under DIALECT ${DIALECT}`, async () => {
      const value = await valueOf('[{"name":"tea"}]', DIALECT);
      assert.deepEqual(value, { distance: '1', name: 'tea' });
      assert.deepEqual(value[0], { name: 'tea' });
      // valkey-search lists none.
      assert.deepEqual(await valueOf('{"name":"tea"}', DIALECT), value);
      assert.deepEqual(await valueOf('[{"0":"own"}]', DIALECT), { distance: '1', 0: 'own' });
      assert.deepEqual(await valueOf('[[7,8]]', DIALECT), await valueOf('[7,8]', 2));
      assert.deepEqual(await valueOf('[7]', DIALECT), { distance: '1', $: '[7]' });
    });
  }

  it('keep a list of one under DIALECT 2, where it is the document', async () => {
    assert.deepEqual(await valueOf('[{"a":1}]', undefined), { distance: '1', 0: { a: 1 } });
  });

  it('are taken out of their list in a profile, but not in keyrail/v4', async () => {
    const reply = [[1, 'a', ['$', '[{"name":"tea"}]']], []];
    for (const [create, value] of [
      [createClient, { name: 'tea' }],
      [createV4Client, { 0: { name: 'tea' } }],
    ]) {
      const { ft } = await answeredWith(reply, create);
      const { results } = await ft.profileSearch('i', 'q', { DIALECT: 3 });
      assert.deepEqual({ ...results.documents[0].value }, value);
    }
  });
});

describe('ft.info on valkey-search', () => {
  const TAG = { identifier: 't', attribute: 't', type: 'TAG', SEPARATOR: ',' };
  const infoWith = (...flag) =>
    Object.entries({
      index_name: 'i',
      index_definition: ['key_type', 'HASH', 'prefixes', ['1'], 'default_score', '1'],
      attributes: [[...Object.entries(TAG).flat(), ...flag, 'size', '5']],
      num_docs: '5',
    }).flat();

  for (const [flag, expected] of [
    [['CASESENSITIVE', '0'], { CASESENSITIVE: 0, flags: [] }],
    [['CASESENSITIVE', '1'], { CASESENSITIVE: 1, flags: ['CASESENSITIVE'] }],
    [['CASESENSITIVE'], { flags: ['CASESENSITIVE'] }],
  ] as const) {
    it(`reads what follows ${flag.join(' ')}`, async () => {
      const client = await answeredWith(infoWith(...flag));
      for (const { ft } of [client, client.withTypeMapping(AS_BYTES)])
        assert.deepEqual((await ft.info('i')).attributes, [{ ...TAG, ...expected, size: 5 }]);
    });
  }

  it('makes up no text in keyrail/v4 for what the server lacks', async () => {
    const info = await (await answeredWith(infoWith(), createV4Client)).ft.info('i');
    assert.deepEqual(
      [info.numDocs, info.invertedSzMb, info.gcStats.totalCycles],
      [5, undefined, undefined],
    );
  });
});

import assert from 'node:assert/strict';
import {
  describeCalls,
  isRaw,
  loadExchanges,
  Player,
  PROTOCOLS,
  readRecording,
} from '@keyrail/test-utils';
import * as v4 from 'keyrail/v4';
import * as redis4 from 'redis4';
import { toV4Profile } from './search-reports';

const NOT_COMPARED = [
  // Forms of node-redis 6. The `sends` cases below have those of 4.
  /^json\.(?!get|mSet)\w+\(.*(path|index|range):|reviver|=>value|fpha|condition:/,
  /^ft\.aliasDel|PAYLOAD_FIELD|\[\{type:'TEXT'|LOAD:'\*'|WITH[A-Z]+:|EXPLAINSCORE|GEOFILTER/,
  /^bf\.mAdd\('bf','one'|maxTimeDiff|EXCLUDEEMPTY|\{ALIGN:500/,
  // node-redis 4 drops these options, or writes them wrongly.
  /(EXPANSION|COMPRESSION|SLOP):0|MAXIDLE|COORD_SYSTEM/,
  // It misreads these replies.
  /^(tDigest\.info|ts\.infoDebug|ft\.info|ft\.profile|bf\.mAdd.*full)/,
];

/** Errors are of each library's own class. */
function comparable(value: unknown): unknown {
  if (value instanceof Error) return `error: ${value.message}`;
  return Array.isArray(value) ? value.map(comparable) : value;
}

/** On RESP2 the total of an aggregation is unreliable, and Keyrail corrects it. */
function withoutTotal(scenario: string, outcome: unknown): unknown {
  const isAggregation = /^ft\.(aggregate|cursorRead)/.test(scenario) && !(outcome instanceof Error);
  return isAggregation ? { ...(outcome as object), total: 0, cursor: 0 } : comparable(outcome);
}

/** The cursor's id is another on each protocol. */
const words = (args: string[] | undefined) => args?.filter((word) => !/^\d{6,}$/.test(word)).sort();

describe('the packs of keyrail/v4', () => {
  const peer = redis4.createClient();

  for (const name of [
    'redisbloom',
    'redisearch',
    'redisearch-json',
    'redistimeseries',
    'redistimeseries-options',
    'valkey-json',
    'redisjson',
  ]) {
    describe(`give what node-redis 4 gives in ${name}`, () => {
      let player: Player;
      before(async () => (player = await Player.start(await loadExchanges(name))));

      for (const [index, exchange] of readRecording(name).exchanges.entries()) {
        const { scenario, volatile } = exchange;
        const [namespace, method] = scenario.split(/[.(]/);
        if (isRaw(exchange) || !peer[namespace][method]) continue;
        if (NOT_COMPARED.some((pattern) => pattern.test(scenario))) continue;

        it(scenario, async () => {
          const theirs = await player.play(index, { library: 'redis4', RESP: 2 });
          // RedisJSON takes that for an error only on RESP2.
          const onlyResp2 = volatile || (name === 'redisjson' && /number, legacy/.test(scenario));
          for (const RESP of onlyResp2 ? ([2] as const) : PROTOCOLS) {
            const ours = await player.play(index, { library: 'keyrail/v4', RESP });
            assert.deepEqual(words(ours.args), words(theirs.args));
            assert.deepEqual(
              withoutTotal(scenario, ours.outcome),
              withoutTotal(scenario, theirs.outcome),
            );
          }
        });
      }
    });
  }

  describeCalls(({ sends, refuses }) => {
    for (const method of [
      'arrLen',
      'del',
      'forget',
      'objKeys',
      'objLen',
      'resp',
      'strLen',
      'type',
    ]) {
      sends(`json.${method}('k','$.a')`, `JSON.${method.toUpperCase()} k $.a`);
    }
    sends("json.debugMemory('k','$.a')", 'JSON.DEBUG MEMORY k $.a');
    sends("json.arrIndex('k','$',1,0,2)", 'JSON.ARRINDEX k $ 1 0 2');
    sends("json.ARRPOP('k','$',0)", 'JSON.ARRPOP k $ 0');
    sends("json.strAppend('k','$.a','x')", 'JSON.STRAPPEND k $.a "x"');
    sends(
      "json.get('k',{path:'$',INDENT:'i',NEWLINE:'n',SPACE:'s',NOESCAPE:true})",
      'JSON.GET k $ INDENT i NEWLINE n SPACE s NOESCAPE',
    );
    sends("ft.profileSearch('i','q',{LIMITED:true})", 'FT.PROFILE i SEARCH LIMITED QUERY q');
    sends("ft.profileAggregate('i','q',{DIALECT:3})", 'FT.PROFILE i AGGREGATE QUERY q DIALECT 3');
    sends(
      "ft.aliasDel('a','i')",
      'FT.ALIASDEL a',
      'it sends the index too, which the server refuses',
    );
    sends("ts.create('k',{IGNORE:{MAX_TIME_DIFF:1,MAX_VAL_DIFF:2}})", 'TS.CREATE k IGNORE 1 2');
    sends(
      "ts.mGetWithLabels('a=b',{SELECTED_LABELS:['x']})",
      'TS.MGET SELECTED_LABELS x FILTER a=b',
    );
    sends(
      "ts.mRange(0,1,'a=b',{GROUPBY:{label:'a',reducer:'SUM'}})",
      'TS.MRANGE 0 1 FILTER a=b GROUPBY a REDUCE SUM',
    );
    sends(
      "ts.MREVRANGE_WITHLABELS(0,1,'a=b',{SELECTED_LABELS:'x',COUNT:1,GROUPBY:{label:'a',reducer:'SUM'}})",
      'TS.MREVRANGE 0 1 COUNT 1 SELECTED_LABELS x FILTER a=b GROUPBY a REDUCE SUM',
    );
    refuses("ft.search('i','q',{limit:1})", /unknown option limit/);
    refuses("json.arrPop('k',{path:'$'})", /of type object/);
  }, 4);

  /** What a call gives on each protocol, when it gets the reply of a recorded scenario. */
  async function outcomes(name: string, recorded: string, scenario?: string) {
    const exchange = readRecording(name).exchanges.find((it) => it.scenario.startsWith(recorded))!;
    const player = await Player.start([{ ...exchange, scenario: scenario ?? exchange.scenario }]);
    const results: any[] = [];
    for (const RESP of PROTOCOLS)
      results.push((await player.play(0, { library: 'keyrail/v4', RESP })).outcome);
    return results;
  }

  it("have a group's reducer and sources among its labels", async () => {
    const call = "ts.mRangeWithLabels(0,1500,'kind=temp',{GROUPBY:{label:'kind',reducer:'SUM'}})";
    for (const groups of await outcomes(
      'redistimeseries-options',
      'ts.mRangeWithLabelsGroupBy',
      call,
    )) {
      assert.deepEqual(groups, [
        {
          key: 'kind=temp',
          labels: { kind: 'temp', __reducer__: 'sum', __source__: '10,2' },
          samples: [{ timestamp: 1000, value: 1 }],
        },
      ]);
    }
  });

  it('read tDigest.info by name', async () => {
    for (const info of await outcomes('redisbloom', "tDigest.info('td')")) {
      assert.deepEqual(info, {
        comperssion: 100,
        capacity: 610,
        mergedNodes: 7,
        unmergedNodes: 0,
        mergedWeight: 7,
        unmergedWeight: 0,
        totalCompression: 1,
      });
    }
  });

  it('read ft.info by name', async () => {
    const [resp2, resp3] = await outcomes('redisearch', "ft.info('empty')");
    assert.deepEqual(resp2, resp3);
    const { indexName, numDocs, indexing, percentIndexed, recordsPerDocAvg, stopWords } = resp2;
    assert.deepEqual(
      [indexName, numDocs, indexing, percentIndexed, recordsPerDocAvg, stopWords],
      ['empty', 0, '0', '1', 'nan', ['foo']],
    );
    assert.deepEqual(resp2.cursorStats, {
      globalIdle: 0,
      globalTotal: 0,
      indexCapacity: 128,
      idnexTotal: 0,
    });
  });

  it('read a profile by name, of RediSearch 8 and of 2', async () => {
    const terms = ['apple', '+appl'];
    const expected = {
      totalProfileTime: '0',
      parsingTime: '0',
      pipelineCreationTime: '0',
      iteratorsProfile: {
        type: 'UNION',
        queryType: 'UNION',
        time: '0',
        counter: 2,
        childIterators: terms.map((term) => ({
          type: 'TEXT',
          term,
          time: '0',
          counter: 2,
          size: 2,
        })),
      },
    };
    for (const { results, profile } of await outcomes(
      'redisearch',
      "ft.profileSearch('idx','apple'",
    )) {
      assert.deepEqual(Object.keys(results), ['total', 'documents']);
      assert.deepEqual(profile, expected);
    }
    const children = terms.map((term) => [
      'Type',
      'TEXT',
      'Term',
      term,
      'Time',
      0,
      'Counter',
      2,
      'Size',
      2,
    ]);
    const union = ['Type', 'UNION', 'Query type', 'UNION', 'Time', 0, 'Counter', 2];
    const older = [
      ['Total profile time', 0],
      ['Parsing time', 0],
      ['Pipeline creation time', 0],
      ['Iterators profile', [...union, 'Child iterators', ...children]],
    ];
    assert.deepEqual(toV4Profile(older), expected);
  });

  it("have node-redis 4's enums", () => {
    const enums = Object.keys(redis4).filter((name) =>
      /^(RedisSearch|Schema|Vector|Aggregate|TimeSeries)/.test(name),
    );
    assert.equal(enums.length, 11);
    for (const name of enums) assert.deepEqual(v4[name], redis4[name]);
  });
});

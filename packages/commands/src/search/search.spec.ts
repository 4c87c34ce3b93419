import assert from 'node:assert/strict';
import { describeCalls, describeRecording } from '@keyrail/test-utils';
import * as FT_HYBRID from './FT.HYBRID';
import * as FT_PROFILESEARCH from './FT.PROFILESEARCH';
import * as FT_SEARCH from './FT.SEARCH';

const doubled = [
  { price: '1.5', x: '3' },
  { price: '2', x: '4' },
  { price: 'inf', x: 'inf' },
];
const apples = {
  total: 2,
  documents: [
    { id: 'doc:2', value: { title: 'green apple' } },
    { id: 'doc:1', value: { title: 'red apple' } },
  ],
};

describe('ft', () => {
  describeRecording('redisearch', {
    "ft.aggregate('idx','apple') # no fields": {
      reply: { total: 2, results: [{}, {}], warnings: [] },
    },
    "ft.aggregate('idx','*',{STEPS:[{type:'APPLY',expression:'@price*2',AS:'x'}]}) # one document lacks the field":
      {
        reply: { total: 3, results: doubled, warnings: [] },
        resp3: {
          total: 4,
          results: doubled,
          warnings: [
            'Could not find the value for a parameter name, consider using EXISTS if applicable for price',
          ],
        },
      },
    "ft.search('idx','app*',{RETURN:'title'}) # a warning on RESP3": {
      reply: { ...apples, warnings: [] },
      resp3: { ...apples, warnings: ['Max prefix expansions limit was reached'] },
    },
  });

  describeRecording('redisearch-json', {
    "ft.search('items','green',{DIALECT:3}) # each document in an array": {
      reply: {
        total: 1,
        documents: [
          {
            id: 'item:1',
            value: {
              name: 'green tea',
              place: '14.42,50.08',
              price: 3,
              stock: { shop: [1, 2] },
              vector: [1, 0],
            },
          },
        ],
        warnings: [],
      },
    },
    "ft.create('shapes',{shape:{type:'GEOSHAPE',COORD_SYSTEM:'FLAT',INDEXMISSING:true}},{PREFIX:'shape:',TEMPORARY:100,NOHL:true,NOFIELDS:true,NOFREQS:true})":
      {
        sends:
          'FT.CREATE shapes PREFIX 1 shape: TEMPORARY 100 NOHL NOFIELDS NOFREQS SCHEMA shape GEOSHAPE FLAT INDEXMISSING',
      },
    "ft.create('notes',{text:'TEXT'},{PREFIX:'note:',PAYLOAD_FIELD:'extra'})": {
      sends: 'FT.CREATE notes PREFIX 1 note: PAYLOAD_FIELD extra SCHEMA text TEXT',
    },
    "ft.search('items','*=>[KNN 1 @vector $v AS distance]',{PARAMS:{v:F32(0,0.5)}})": {
      reply: {
        total: 1,
        documents: [
          {
            id: 'item:2',
            value: { distance: '0.25', name: 'black tea', price: 7, vector: [0, 1] },
          },
        ],
        warnings: [],
      },
    },
  });

  // The calls of examples/json-search.ts.
  describeRecording('example');

  describeCalls(({ sends, refuses }) => {
    const vector = "type:'VECTOR',TYPE:'FLOAT32',DIM:2,DISTANCE_METRIC:'L2'";
    const both = "SEARCH:{query:'q'},VSIM:{field:'@v',vector:'$v'}";
    sends(
      `ft.alter('i',{v:{${vector},ALGORITHM:'HNSW',RERANK:false,COMPRESSION:'SQ8',TRAINING_THRESHOLD:4,BLOCK_SIZE:1}})`,
      'FT.ALTER i SCHEMA ADD v VECTOR HNSW 12 TYPE FLOAT32 DIM 2 DISTANCE_METRIC L2 RERANK FALSE COMPRESSION SQ8 TRAINING_THRESHOLD 4',
    );
    sends(
      `ft.alter('i',{v:{${vector},ALGORITHM:'SVS-VAMANA',COMPRESSION:'LVQ4',CONSTRUCTION_WINDOW_SIZE:1,GRAPH_MAX_DEGREE:2,SEARCH_WINDOW_SIZE:3,EPSILON:4,TRAINING_THRESHOLD:5,REDUCE:6}})`,
      'FT.ALTER i SCHEMA ADD v VECTOR SVS-VAMANA 20 TYPE FLOAT32 DIM 2 DISTANCE_METRIC L2 COMPRESSION LVQ4 CONSTRUCTION_WINDOW_SIZE 1 GRAPH_MAX_DEGREE 2 SEARCH_WINDOW_SIZE 3 EPSILON 4 TRAINING_THRESHOLD 5 REDUCE 6',
    );
    sends(
      "ft.search('i','q',{SUMMARIZE:true,HIGHLIGHT:true,EXPANDER:'e',PAYLOAD:'p'})",
      'FT.SEARCH i q SUMMARIZE HIGHLIGHT EXPANDER e PAYLOAD p DIALECT 2',
    );
    sends(
      "ft.search('i','q',{PARAMS:{},DIALECT:null})",
      'FT.SEARCH i q',
      'it always names a dialect',
    );
    sends(
      "ft.aggregate('i','q',{STEPS:[{type:'GROUPBY',REDUCE:[{type:'COLLECT',FIELDS:['@a','@b'],DISTINCT:true,SORTBY:['@a',{BY:'@b',DIRECTION:'DESC'}],LIMIT:{from:0,size:2},AS:'c'},{type:'COLLECT',FIELDS:'*'}]}]})",
      'FT.AGGREGATE i q GROUPBY 0 REDUCE COLLECT 13 FIELDS 2 @a @b DISTINCT SORTBY 3 @a @b DESC LIMIT 0 2 AS c REDUCE COLLECT 2 FIELDS * DIALECT 2',
    );
    sends("ft.aliasList('i')", 'FT.ALIASLIST i');
    sends(
      "ft.hybrid('i',{SEARCH:{query:'q',SCORER:'s',YIELD_SCORE_AS:'y'},VSIM:{field:'@v',vector:'$v',method:{type:'KNN',K:3,EF_RUNTIME:4},FILTER:'f',YIELD_SCORE_AS:'z'},COMBINE:{method:{type:'RRF',CONSTANT:1,WINDOW:2},YIELD_SCORE_AS:'w'},PARAMS:{v:1},TIMEOUT:5})",
      'FT.HYBRID i SEARCH q SCORER s YIELD_SCORE_AS y VSIM @v $v KNN 4 K 3 EF_RUNTIME 4 FILTER f YIELD_SCORE_AS z COMBINE RRF 6 WINDOW 2 CONSTANT 1 YIELD_SCORE_AS w PARAMS 2 v 1 TIMEOUT 5',
    );
    sends(
      "ft.hybrid('i',{SEARCH:{query:'q'},VSIM:{field:'@v',vector:'$v',method:{type:'RANGE',RADIUS:3,EPSILON:4}},COMBINE:{method:{type:'LINEAR',ALPHA:1,BETA:2,WINDOW:3}},LOAD:'*'})",
      'FT.HYBRID i SEARCH q VSIM @v $v RANGE 4 RADIUS 3 EPSILON 4 COMBINE LINEAR 6 ALPHA 1 BETA 2 WINDOW 3 LOAD *',
    );
    sends(
      `ft.hybrid('i',{${both},LOAD:['@a'],GROUPBY:{fields:'@a',REDUCE:{type:'COUNT',AS:'n'}},APPLY:{expression:'e',AS:'x'},SORTBY:{fields:[{field:'@a',direction:'ASC'},{field:'@x'}]},NOSORT:true,FILTER:'f',LIMIT:{offset:0,count:2},EXPLAINSCORE:true})`,
      'FT.HYBRID i SEARCH q VSIM @v $v LOAD 1 @a GROUPBY 1 @a REDUCE COUNT 0 AS n APPLY e AS x SORTBY 3 @a ASC @x NOSORT FILTER f LIMIT 0 2 EXPLAINSCORE',
    );
    sends(
      "ft.hybrid('i',{SEARCH:{query:'q'},VSIM:{field:'@v',vector:F32(2)}})",
      'FT.HYBRID i SEARCH q VSIM @v $__vector PARAMS 2 __vector \0\0\0@',
      'it takes only a name',
    );

    refuses("ft.create('i',{a:{type:'TEXT',sortable:true}})", /unknown option sortable/);
    refuses("ft.create('i',{a:{type:'VECTOR',DIM:2}})", /ALGORITHM of a vector field/);
    refuses("ft.search('i','q',{LIMIT:{offset:0,count:1}})", /is undefined/);
    refuses("ft.search('i','q',{SORTBY:{BY:'a',direction:'DESC'}})", /unknown option direction/);
    refuses("ft.search('i','q',{PARAMS:{v:[1,2]}})", /of type array/);
    refuses("ft.search('i','q',{PARAMS:{v:new Float64Array(2)}})", /of type object/);
    refuses("ft.searchNoContent('i','q',{WITHSCORES:true})", /unknown option WITHSCORES/);
    refuses("ft.aggregate('i','q',{STEPS:[{type:'GROUP'}]})", /a step's type must be/);
    refuses("ft.aggregate('i','q',{STEPS:[{type:'GROUPBY',property:'@a'}]})", /option property/);
    refuses("ft.hybrid('i',{SEARCH:{query:'q'}})", /needs SEARCH and VSIM/);
  });

  // No recording has these replies. They are written after the module's source.
  describe('replies that were not recorded', () => {
    const { preserve } = FT_SEARCH.transformArguments('i', 'q');
    const search = (reply: unknown[]) => FT_SEARCH.transformReply(reply, preserve as never);

    it('reads a document that has expired since it matched', () => {
      assert.deepEqual(search([1, 'a', null]).documents, [{ id: 'a', value: {} }]);
    });

    it('keeps a member named __proto__ as data', () => {
      const [{ value }] = search([1, 'a', ['$', '{"__proto__":{"admin":true}}']]).documents;
      assert.equal(value.admin, undefined);
      assert.deepEqual(Object.keys(value), ['__proto__']);
    });

    it('reads the profiles of RediSearch 2', () => {
      const read = (reply: unknown[]) => FT_PROFILESEARCH.transformReply(reply, preserve as never);
      const results = { total: 0, documents: [], warnings: [] };
      assert.deepEqual(read([[0], [['Parsing time', '0.5']]]), {
        results,
        profile: [['Parsing time', 0.5]],
      });
      assert.deepEqual(
        read(['total_results', 0, 'results', [], 'profile', ['Parsing time', 0.5]]),
        { results, profile: ['Parsing time', 0.5] },
      );
    });

    it('reads a hybrid search', () => {
      for (const time of ['1.5', 1.5]) {
        const rows = [['__key', 'a', '__score', '0.5']];
        assert.deepEqual(
          FT_HYBRID.transformReply([
            'total_results',
            1,
            'results',
            rows,
            'warnings',
            ['late'],
            'execution_time',
            time,
          ]),
          {
            totalResults: 1,
            executionTime: 1.5,
            warnings: ['late'],
            results: [{ __key: 'a', __score: '0.5' }],
          },
        );
      }
    });
  });
});

import { describeCalls, describeRecording } from '@keyrail/test-utils';

/** node-redis gets these wrong on one protocol or the other, with one module or the other. */
const ALIKE = {
  "json.type('doc')": { reply: 'object' },
  "json.type('doc',{path:'.f'}) # legacy path": { reply: 'number' },
  "json.type('doc',{path:'$.none'}) # no match": { reply: [] },
  "json.type('none',{path:'$'}) # missing key": { reply: null },
  "json.numIncrBy('doc','$..n',2)": { reply: [3, 12] },
  "json.numIncrBy('doc','.f',0.25) # legacy path": { reply: 1.75 },
  "json.numIncrBy('doc','$.s',1) # not a number": { reply: [null] },
  "json.numMultBy('number','.',-2) # legacy path": { reply: -10 },
};

describe('json', () => {
  describeRecording('valkey-json', ALIKE);

  describeRecording('redisjson', {
    ...ALIKE,
    "json.numIncrBy('doc','.s',1) # not a number, legacy path": {
      reply: new Error("ERR Path '$.s' does not exist or does not contains a number"),
      resp3: null,
    },
    "json.resp('doc',{path:'$.added'})": { reply: [['[', 1]], sends: 'JSON.RESP doc $.added' },
    "json.arrPop('list',{index:0}) # an index without a path": {
      reply: 1,
      sends: 'JSON.ARRPOP list . 0',
    },
  });

  describeCalls(({ sends, refuses }) => {
    sends(
      "json.set('k','$',{v:F32(1,0.5),0:'x'})",
      'JSON.SET k $ {"0":"x","v":[1,0.5]}',
      'it writes an object',
    );
    sends("json.arrAppend('k','$',F32(2))", 'JSON.ARRAPPEND k $ [2]', 'it writes an object');
    sends("json.set('k','$',1,{condition:'XX',XX:true})", 'JSON.SET k $ 1 XX');
    sends("json.del('k','$.a')", 'JSON.DEL k $.a', 'it drops the path, and so deletes all');
    refuses("json.del('k',{PATH:'$.a'})", /unknown option PATH/);
    refuses("json.del('k',['$.a'])", /argument 2 of JSON.DEL is of type array/);
    refuses("json.get('k','$.a')", /argument 2 must be an object/);
    refuses("json.set('k',{a:1})", /JSON has no undefined/);
    refuses("json.set('k','$',{a:1n})", /BigInt/);
    refuses("json.arrAppend('k','$',1,()=>{})", /JSON has no function/);
    refuses("json.arrIndex('k','$',1,{range:{from:1}})", /unknown option from/);
  });
});

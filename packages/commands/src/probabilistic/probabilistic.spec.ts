import { describeCalls, describeRecording } from '@keyrail/test-utils';

describe('bf, cf, cms, topK and tDigest', () => {
  describeRecording('redisbloom', {
    "bf.mAdd('bf:fixed',['a','b','c','d']) # full: an error inside the array": {
      reply: [true, true, new Error('ERR non scaling filter is full')],
    },
    "cf.insertNX('cf:fixed',['a','x','y']) # full": { reply: [0, -1, -1] },
    "topK.info('top')": { reply: { k: 2, width: 8, depth: 7, decay: 0.9 } },
    "tDigest.byRevRank('td',[0,3,100]) # -inf": { reply: [1e21, 2, -Infinity] },
    "tDigest.min('td:empty') # nan": { reply: NaN },
  });

  describeCalls(({ sends, refuses }) => {
    sends("cms.initByDim('k',10,2,{CELL_SIZE:2})", 'CMS.INITBYDIM k 10 2 CELL_SIZE 2');
    sends("cms.initByProb('k',0.1,0.2,{CELL_SIZE:8})", 'CMS.INITBYPROB k 0.1 0.2 CELL_SIZE 8');
    refuses("bf.reserve('k',NaN,100)", /argument 2 of BF.RESERVE is NaN/);
    refuses("bf.reserve('k',0.1,100,{expansion:2})", /unknown option expansion/);
    refuses("bf.mAdd('k','a','b')", /too many arguments/);
    refuses("tDigest.add('k',[1,NaN])", /argument 3 of TDIGEST.ADD is NaN/);
    refuses("cms.incrBy('k',{item:'a'})", /argument 3 of CMS.INCRBY is undefined/);
    refuses("cms.merge('k',[{name:'a',weight:1},'b'])", /is undefined/);
    refuses("topK.reserve('k',2,{width:5})", /is undefined/);
  });
});

import assert from 'node:assert/strict';
import { describeCalls, describeRecording } from '@keyrail/test-utils';
import { blockFor } from './TS.READ';

describe('ts', () => {
  // node-redis writes IGNORE behind LABELS, where the server takes it for one more label.
  describeRecording('redistimeseries', {
    "ts.create('b',{LABELS:{kind:'temp',room:'žluť'},IGNORE:{maxTimeDiff:1,maxValDiff:0.5}})": {
      sends: 'TS.CREATE b IGNORE 1 0.5 LABELS kind temp room žluť',
    },
    "ts.range('odd','-','+') # nan": {
      reply: [
        { timestamp: 1, value: NaN },
        { timestamp: 4, value: 0 },
      ],
    },
    "ts.get('empty') # no sample": { reply: null },
  });

  describeRecording('redistimeseries-options', {
    "ts.create('2',{DUPLICATE_POLICY:'LAST',IGNORE:{maxTimeDiff:5,maxValDiff:0.5},LABELS:{kind:'temp'}})":
      {
        sends: 'TS.CREATE 2 DUPLICATE_POLICY LAST IGNORE 5 0.5 LABELS kind temp',
      },
    "ts.mGetSelectedLabels('kind=temp','room',{LATEST:true})": {
      reply: {
        2: { labels: { room: null }, sample: null },
        10: { labels: { room: 'hall' }, sample: { timestamp: 2000, value: NaN } },
      },
    },
  });

  describeCalls(({ sends, refuses }) => {
    sends(
      "ts.read('k',new Date(5),{BLOCK:{milliseconds:0},MAX_COUNT:2})",
      'TS.READ k 5 BLOCK 0 1 MAX_COUNT 2',
    );
    sends(
      "ts.alter('k',{IGNORE:{MAX_TIME_DIFF:1,MAX_VAL_DIFF:2}})",
      'TS.ALTER k IGNORE 1 2',
      "that is node-redis 4's form",
    );
    refuses("ts.add('k',new Date(NaN),1)", /argument 2 of TS.ADD is NaN/);
    refuses("ts.add('k','*')", /argument 3 of TS.ADD is undefined/);
    refuses("ts.range('k',0,1,{AGGREGATION:{type:'AVG',timeBucket:1,empty:true}})", /option empty/);
    refuses("ts.range('k',0,1,{AGGREGATION:{types:['MIN','MAX'],timeBucket:1}})", /option types/);
    refuses("ts.rangeMultiAggr('k',0,1)", /AGGREGATION needs a list of types/);
    refuses("ts.mRange(0,1,'a=b',{GROUPBY:{label:'a',reducer:'SUM'}})", /unknown option GROUPBY/);
    refuses("ts.mGetWithLabels('a=b',{SELECTED_LABELS:'a'})", /unknown option SELECTED_LABELS/);
  });

  it('knows how long a read blocks', () => {
    assert.equal(blockFor(['TS.READ', 'k', '$', 'MAX_COUNT', 1, 'block', '20', 1]), 20);
    assert.equal(blockFor(['TS.READ', 'k', '$', 'BLOCK', 0, 1]), Infinity);
    assert.equal(blockFor(['TS.READ', 'BLOCK', '-']), undefined);
  });
});

// Compiled, never run.
import {
  commandOptions,
  createClient,
  createClientPool,
  createCluster,
  createSentinel,
} from 'keyrail';
import { defineScript, RESP_TYPES, SCHEMA_FIELD_TYPE, TIME_SERIES_AGGREGATION_TYPE } from 'keyrail';
import type { RediSearchSchema, RedisClientType, RedisJSON, SearchReply } from 'keyrail';
import * as v4 from 'keyrail/v4';
import { exactly } from './exactly.js';

interface User {
  name: string;
}

export const client: RedisClientType = createClient();
export const { json, ft } = client;

export async function documents(user: User) {
  exactly<'OK' | null>()(await client.json.set('key', '$', user));
  exactly<RedisJSON>()(await client.json.get('key'));
  exactly<User | null>()(await client.json.get<User>('key'));
  exactly<User | null>()(await client.json.GET<User>(commandOptions({ asap: true }), 'key'));
  exactly<(User[] | null)[]>()(await client.json.mGet<User[]>(['a', 'b'], '$'));
  exactly<[RedisJSON, boolean, string | null]>()(
    await client.multi().json.get('key').bf.add('key', 'item').get('key').exec(),
  );
  // @ts-expect-error An annotation is no claim about the document.
  const assumed: User | null = await client.json.get('key');
  // @ts-expect-error JSON has no undefined.
  client.json.set('key', '$', undefined);
  return assumed;
}

export async function searches() {
  const schema: RediSearchSchema = {
    name: SCHEMA_FIELD_TYPE.TEXT,
    vector: { type: 'VECTOR', ALGORITHM: 'HNSW', TYPE: 'FLOAT32', DIM: 2, DISTANCE_METRIC: 'L2' },
  };
  await client.ft.create('index', schema, { ON: 'JSON' });
  const found: SearchReply = await client.ft.search('index', '*', {
    PARAMS: { vector: new Float32Array(2) },
  });
  exactly<string>()(found.documents[0].id);
  const binary = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
  exactly<Buffer[]>()((await binary.ft.searchNoContent('index', '*')).documents);
  exactly<number>()((await client.ft.info('index')).num_docs);
  // @ts-expect-error A tag has no weight.
  client.ft.alter('index', { tags: { type: 'TAG', WEIGHT: 2 } });
  // @ts-expect-error There is no such option.
  client.ft.search('index', '*', { SORT_BY: 'name' });
}

export async function everyKind() {
  const AGGREGATION = { type: TIME_SERIES_AGGREGATION_TYPE.AVG, timeBucket: 1000 };
  exactly<Record<string, { timestamp: number; value: number }[]>>()(
    await createCluster({ rootNodes: [] }).ts.mRange('-', '+', 'a=b', { AGGREGATION }),
  );
  exactly<number>()(await createClientPool().tDigest.max('key'));
  exactly<boolean[]>()(
    await createSentinel({ name: 'main', sentinelRootNodes: [] }).topK.query('key', 'item'),
  );
  exactly<number[]>()(await client.executeIsolated((lease) => lease.cms.query('key', 'item')));
}

const mine = { transformArguments: (key: string) => [key], transformReply: () => 'mine' as const };
export const extended = createClient({
  modules: { json: { get: mine } },
  functions: { ft: { search: mine } },
  scripts: { ts: defineScript({ ...mine, SCRIPT: '', NUMBER_OF_KEYS: 1 }) },
  commands: { bf: mine },
});

export async function extensionsWin() {
  exactly<'mine'>()(await extended.json.get('key'));
  exactly<'mine'>()(await extended.ft.search('key'));
  exactly<'mine'>()(await extended.ts('key'));
  exactly<['mine', boolean]>()(await extended.multi().bf('key').cf.add('key', 'item').exec());
  // @ts-expect-error The module replaces the whole pack.
  extended.json.set('key', '$', 1);
  // @ts-expect-error So does a script.
  extended.ts.get('key');
  // @ts-expect-error So does a command.
  extended.bf.add('key', 'item');
}

export const older = v4.createClient();

export async function nodeRedis4() {
  const algorithm: v4.VectorAlgorithms.FLAT = v4.VectorAlgorithms.FLAT;
  await older.ft.create(
    'index',
    {
      name: { type: v4.SchemaFieldTypes.TEXT, PHONETIC: v4.SchemaTextFieldPhonetics.DM_EN },
      vector: {
        type: v4.SchemaFieldTypes.VECTOR,
        ALGORITHM: algorithm,
        TYPE: 'FLOAT32',
        DIM: 2,
        DISTANCE_METRIC: 'L2',
      },
    },
    { LANGUAGE: v4.RedisSearchLanguages.GERMAN },
  );
  await older.ft.aggregate('index', '*', {
    STEPS: [
      { type: v4.AggregateSteps.GROUPBY, REDUCE: { type: v4.AggregateGroupByReducers.COUNT } },
    ],
  });
  const GROUPBY = { label: 'room', reducer: v4.TimeSeriesReducers.RANGE };
  const AGGREGATION = { type: v4.TimeSeriesAggregationType.AVERAGE, timeBucket: 1 };
  exactly<string>()((await older.ts.mRange('-', '+', 'a=b', { GROUPBY, AGGREGATION }))[0].key);
  exactly<User | null>()(await older.json.get<User>('key', { INDENT: ' ' }));
  exactly<RedisJSON>()(await older.json.arrPop('key', '$.list', 0));
  exactly<boolean>()(await older.ft.SUGDEL('key', 'text'));
  exactly<number>()((await older.bf.info('key')).numberOfFilters);
}

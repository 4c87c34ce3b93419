// The names that node-redis exports for its commands' arguments.
export { AR_PREDICATE_TYPES, AR_PREDICATE_COMBINATORS, AR_OPERATIONS } from './array/constants';
export { FAILOVER_MODES, CLUSTER_SLOT_STATES } from './cluster/constants';
export { CLIENT_KILL_FILTERS, CLIENT_UNBLOCK_MODES } from './connection/constants';
export { GEO_REPLY_WITH } from './geo/constants';
export { REDIS_FLUSH_MODES, COMMAND_LIST_FILTER_BY } from './server/constants';
export {
  FT_AGGREGATE_GROUP_BY_REDUCERS,
  FT_AGGREGATE_STEPS,
  REDISEARCH_LANGUAGE,
  SCHEMA_FIELD_TYPE,
  SCHEMA_TEXT_FIELD_PHONETIC,
  SCHEMA_VECTOR_FIELD_ALGORITHM,
} from './search/constants';
export {
  TIME_SERIES_AGGREGATION_TYPE,
  TIME_SERIES_BUCKET_TIMESTAMP,
  TIME_SERIES_DUPLICATE_POLICIES,
  TIME_SERIES_ENCODING,
  TIME_SERIES_REDUCERS,
  TS_READ_TIMESTAMP,
} from './time-series/constants';

export type { RedisJSON } from './json/shared';
export type {
  RediSearchLanguage,
  SchemaFieldType,
  SchemaTextFieldPhonetic,
  SchemaVectorFieldAlgorithm,
} from './search/constants';
export type { SearchReply } from './search/documents';
export type { RediSearchSchema } from './search/schema';
export type { FtSearchOptions } from './search/search';
export type {
  TimeSeriesAggregationType,
  TimeSeriesBucketTimestamp,
  TimeSeriesDuplicatePolicies,
  TimeSeriesEncoding,
  TimeSeriesReducer,
} from './time-series/constants';

// What the namespaces are made of. A program that emits declarations has to name them.
export type {
  BfPack,
  CfPack,
  CmsPack,
  FtPack,
  JsonPack,
  TDigestPack,
  TopKPack,
  TsPack,
} from './packs';

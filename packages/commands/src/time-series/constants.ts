/** How a series keeps its samples. */
export const TIME_SERIES_ENCODING = {
  COMPRESSED: 'COMPRESSED',
  UNCOMPRESSED: 'UNCOMPRESSED',
} as const;

export type TimeSeriesEncoding = (typeof TIME_SERIES_ENCODING)[keyof typeof TIME_SERIES_ENCODING];

/** What becomes of a second sample with the same timestamp. */
export const TIME_SERIES_DUPLICATE_POLICIES = {
  BLOCK: 'BLOCK',
  FIRST: 'FIRST',
  LAST: 'LAST',
  MIN: 'MIN',
  MAX: 'MAX',
  SUM: 'SUM',
} as const;

export type TimeSeriesDuplicatePolicies =
  (typeof TIME_SERIES_DUPLICATE_POLICIES)[keyof typeof TIME_SERIES_DUPLICATE_POLICIES];

/** How a bucket's samples become one. */
export const TIME_SERIES_AGGREGATION_TYPE = {
  AVG: 'AVG',
  FIRST: 'FIRST',
  LAST: 'LAST',
  MIN: 'MIN',
  MAX: 'MAX',
  SUM: 'SUM',
  RANGE: 'RANGE',
  COUNT: 'COUNT',
  COUNT_NAN: 'COUNTNAN',
  COUNT_ALL: 'COUNTALL',
  STD_P: 'STD.P',
  STD_S: 'STD.S',
  VAR_P: 'VAR.P',
  VAR_S: 'VAR.S',
  TWA: 'TWA',
} as const;

export type TimeSeriesAggregationType =
  (typeof TIME_SERIES_AGGREGATION_TYPE)[keyof typeof TIME_SERIES_AGGREGATION_TYPE];

/** Which of its instants a bucket is reported under. */
export const TIME_SERIES_BUCKET_TIMESTAMP = {
  LOW: '-',
  MIDDLE: '~',
  END: '+',
} as const;

export type TimeSeriesBucketTimestamp =
  (typeof TIME_SERIES_BUCKET_TIMESTAMP)[keyof typeof TIME_SERIES_BUCKET_TIMESTAMP];

/** How the series of a group become one. */
export const TIME_SERIES_REDUCERS = {
  AVG: 'AVG',
  SUM: 'SUM',
  MIN: 'MIN',
  MAX: 'MAX',
  RANGE: 'RANGE',
  COUNT: 'COUNT',
  COUNTNAN: 'COUNTNAN',
  COUNTALL: 'COUNTALL',
  STD_P: 'STD.P',
  STD_S: 'STD.S',
  VAR_P: 'VAR.P',
  VAR_S: 'VAR.S',
} as const;

export type TimeSeriesReducer = (typeof TIME_SERIES_REDUCERS)[keyof typeof TIME_SERIES_REDUCERS];

/** Where `ts.read` can start, besides a timestamp. */
export const TS_READ_TIMESTAMP = {
  EARLIEST: '-',
  LATEST: '+',
  NEW: '$',
} as const;

// The enums of node-redis 4 for Search and TimeSeries, with its spellings.

export enum RedisSearchLanguages {
  ARABIC = 'Arabic',
  BASQUE = 'Basque',
  CATALANA = 'Catalan',
  DANISH = 'Danish',
  DUTCH = 'Dutch',
  ENGLISH = 'English',
  FINNISH = 'Finnish',
  FRENCH = 'French',
  GERMAN = 'German',
  GREEK = 'Greek',
  HUNGARIAN = 'Hungarian',
  INDONESAIN = 'Indonesian',
  IRISH = 'Irish',
  ITALIAN = 'Italian',
  LITHUANIAN = 'Lithuanian',
  NEPALI = 'Nepali',
  NORWEIGAN = 'Norwegian',
  PORTUGUESE = 'Portuguese',
  ROMANIAN = 'Romanian',
  RUSSIAN = 'Russian',
  SPANISH = 'Spanish',
  SWEDISH = 'Swedish',
  TAMIL = 'Tamil',
  TURKISH = 'Turkish',
  CHINESE = 'Chinese',
}

export enum SchemaFieldTypes {
  TEXT = 'TEXT',
  NUMERIC = 'NUMERIC',
  GEO = 'GEO',
  TAG = 'TAG',
  VECTOR = 'VECTOR',
  GEOSHAPE = 'GEOSHAPE',
}

export enum SchemaTextFieldPhonetics {
  DM_EN = 'dm:en',
  DM_FR = 'dm:fr',
  FM_PT = 'dm:pt',
  DM_ES = 'dm:es',
}

export enum VectorAlgorithms {
  FLAT = 'FLAT',
  HNSW = 'HNSW',
}

export enum AggregateSteps {
  GROUPBY = 'GROUPBY',
  SORTBY = 'SORTBY',
  APPLY = 'APPLY',
  LIMIT = 'LIMIT',
  FILTER = 'FILTER',
}

export enum AggregateGroupByReducers {
  COUNT = 'COUNT',
  COUNT_DISTINCT = 'COUNT_DISTINCT',
  COUNT_DISTINCTISH = 'COUNT_DISTINCTISH',
  SUM = 'SUM',
  MIN = 'MIN',
  MAX = 'MAX',
  AVG = 'AVG',
  STDDEV = 'STDDEV',
  QUANTILE = 'QUANTILE',
  TOLIST = 'TOLIST',
  TO_LIST = TOLIST,
  FIRST_VALUE = 'FIRST_VALUE',
  RANDOM_SAMPLE = 'RANDOM_SAMPLE',
}

export enum TimeSeriesDuplicatePolicies {
  BLOCK = 'BLOCK',
  FIRST = 'FIRST',
  LAST = 'LAST',
  MIN = 'MIN',
  MAX = 'MAX',
  SUM = 'SUM',
}

export enum TimeSeriesEncoding {
  COMPRESSED = 'COMPRESSED',
  UNCOMPRESSED = 'UNCOMPRESSED',
}

export enum TimeSeriesAggregationType {
  AVG = 'AVG',
  AVERAGE = AVG,
  FIRST = 'FIRST',
  LAST = 'LAST',
  MIN = 'MIN',
  MINIMUM = MIN,
  MAX = 'MAX',
  MAXIMUM = MAX,
  SUM = 'SUM',
  RANGE = 'RANGE',
  COUNT = 'COUNT',
  STD_P = 'STD.P',
  STD_S = 'STD.S',
  VAR_P = 'VAR.P',
  VAR_S = 'VAR.S',
  TWA = 'TWA',
}

export enum TimeSeriesReducers {
  AVG = 'AVG',
  SUM = 'SUM',
  MIN = 'MIN',
  MINIMUM = MIN,
  MAX = 'MAX',
  MAXIMUM = MAX,
  RANGE = 'range',
  COUNT = 'COUNT',
  STD_P = 'STD.P',
  STD_S = 'STD.S',
  VAR_P = 'VAR.P',
  VAR_S = 'VAR.S',
}

export enum TimeSeriesBucketTimestamp {
  LOW = '-',
  HIGH = '+',
  MID = '~',
}

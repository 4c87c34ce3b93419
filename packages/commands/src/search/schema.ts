import {
  checkOptions,
  isOptions,
  keyword,
  pushAll,
  pushFlag,
  pushOption,
  pushOptional,
} from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';
import type {
  SchemaFieldType,
  SchemaTextFieldPhonetic,
  SchemaVectorFieldAlgorithm,
} from './constants';
import { pushList, toSettings } from './shared';

interface Field {
  /** The name that queries use, for a field that is given by a JSONPath. */
  AS?: RedisArgument;
  /** Allows `ismissing(@field)`. */
  INDEXMISSING?: boolean;
}

interface ScalarField extends Field {
  /** `'UNF'` sorts by the value as it is, not normalised. */
  SORTABLE?: boolean | 'UNF';
  NOINDEX?: boolean;
}

interface StringField extends ScalarField {
  /** Speeds up `*suffix` and `*infix*`. */
  WITHSUFFIXTRIE?: boolean;
  /** Indexes the empty string too. */
  INDEXEMPTY?: boolean;
}

interface TextField extends StringField {
  type: 'TEXT';
  NOSTEM?: boolean;
  WEIGHT?: number;
  PHONETIC?: SchemaTextFieldPhonetic;
}

interface TagField extends StringField {
  type: 'TAG';
  SEPARATOR?: RedisArgument;
  CASESENSITIVE?: boolean;
}

interface NumericOrGeoField extends ScalarField {
  type: 'NUMERIC' | 'GEO';
}

interface ShapeField extends ScalarField {
  type: 'GEOSHAPE';
  COORD_SYSTEM?: 'FLAT' | 'SPHERICAL';
}

interface VectorField extends Field {
  type: 'VECTOR';
  ALGORITHM: SchemaVectorFieldAlgorithm;
  /** `FLOAT32`, `FLOAT64`, `FLOAT16`, `BFLOAT16`, `INT8` or `UINT8`. */
  TYPE: string;
  DIM: number;
  DISTANCE_METRIC: 'L2' | 'IP' | 'COSINE';
  INITIAL_CAP?: number;
  /** For FLAT. */
  BLOCK_SIZE?: number;
  /** For HNSW, as are the next three. */
  M?: number;
  EF_CONSTRUCTION?: number;
  EF_RUNTIME?: number;
  RERANK?: boolean;
  /** For HNSW and SVS-VAMANA, as are the next two. */
  COMPRESSION?: 'SQ8' | 'LVQ4' | 'LVQ8' | 'LVQ4x4' | 'LVQ4x8' | 'LeanVec4x8' | 'LeanVec8x8';
  TRAINING_THRESHOLD?: number;
  EPSILON?: number;
  /** For SVS-VAMANA, as are the rest. */
  CONSTRUCTION_WINDOW_SIZE?: number;
  GRAPH_MAX_DEGREE?: number;
  SEARCH_WINDOW_SIZE?: number;
  REDUCE?: number;
}

export type SchemaField = TextField | TagField | NumericOrGeoField | ShapeField | VectorField;

/** The fields by hash field or JSONPath. A list indexes one value in several ways. */
export type RediSearchSchema = Record<string, OneOrMany<SchemaField | SchemaFieldType>>;

const HNSW = [
  'M',
  'EF_CONSTRUCTION',
  'EF_RUNTIME',
  'RERANK',
  'COMPRESSION',
  'TRAINING_THRESHOLD',
  'EPSILON',
] as const;
const VAMANA = [
  'COMPRESSION',
  'CONSTRUCTION_WINDOW_SIZE',
  'GRAPH_MAX_DEGREE',
  'SEARCH_WINDOW_SIZE',
  'EPSILON',
  'TRAINING_THRESHOLD',
  'REDUCE',
] as const;
const ALGORITHM_SETTINGS = { FLAT: ['BLOCK_SIZE'], HNSW, 'SVS-VAMANA': VAMANA } as const;
const VECTOR_SETTINGS = ['TYPE', 'DIM', 'DISTANCE_METRIC', 'INITIAL_CAP'] as const;

export function pushSchema(args: CommandArguments, schema: RediSearchSchema): CommandArguments {
  // An option of another type of field is left out, as in node-redis. One of no type is a mistake.
  const form = `{ type AS INDEXMISSING SORTABLE NOINDEX WITHSUFFIXTRIE INDEXEMPTY NOSTEM WEIGHT
    PHONETIC SEPARATOR CASESENSITIVE COORD_SYSTEM ALGORITHM
    ${VECTOR_SETTINGS} ${Object.values(ALGORITHM_SETTINGS)} }`;
  for (const [name, fields] of Object.entries(schema)) {
    for (const field of [fields].flat()) {
      if (isOptions(field)) pushField(args, name, checkOptions(field, form));
      else args.push(name, field);
    }
  }
  return args;
}

function pushField(args: CommandArguments, name: string, field: SchemaField): void {
  args.push(name);
  pushOption(args, 'AS', field.AS);
  args.push(field.type);
  if (field.type === 'VECTOR') pushVectorSettings(args, field);
  if (field.type === 'GEOSHAPE') pushOptional(args, field.COORD_SYSTEM);
  pushFlag(args, 'INDEXMISSING', field.INDEXMISSING);
  if (field.type === 'VECTOR') return;

  if (field.type === 'TEXT') {
    pushFlag(args, 'NOSTEM', field.NOSTEM);
    pushAll(args, toSettings(field, ['WEIGHT', 'PHONETIC']));
  } else if (field.type === 'TAG') {
    pushOption(args, 'SEPARATOR', field.SEPARATOR);
    pushFlag(args, 'CASESENSITIVE', field.CASESENSITIVE);
  }
  if (field.type === 'TEXT' || field.type === 'TAG') {
    pushFlag(args, 'WITHSUFFIXTRIE', field.WITHSUFFIXTRIE);
    pushFlag(args, 'INDEXEMPTY', field.INDEXEMPTY);
  }
  pushFlag(args, 'SORTABLE', Boolean(field.SORTABLE));
  pushFlag(args, 'UNF', field.SORTABLE === 'UNF');
  pushFlag(args, 'NOINDEX', field.NOINDEX);
}

function pushVectorSettings(args: CommandArguments, field: VectorField): void {
  const { ALGORITHM, RERANK } = field;
  if (!Object.hasOwn(ALGORITHM_SETTINGS, ALGORITHM)) {
    throw new TypeError('the ALGORITHM of a vector field must be FLAT, HNSW or SVS-VAMANA');
  }
  const settings = { ...field, RERANK: RERANK === undefined ? undefined : keyword(String(RERANK)) };
  pushList(
    args,
    ALGORITHM,
    toSettings(settings, [...VECTOR_SETTINGS, ...ALGORITHM_SETTINGS[ALGORITHM]]),
  );
}

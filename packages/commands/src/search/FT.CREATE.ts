import { pushAll, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';
import type { RediSearchLanguage } from './constants';
import { pushSchema } from './schema';
import type { RediSearchSchema } from './schema';
import { pushList, toSettings } from './shared';

export interface FtCreateOptions {
  /** Hashes by default. */
  ON?: 'HASH' | 'JSON';
  /** How the keys to index start, on the server: `keyPrefix` is not added. All keys by default. */
  PREFIX?: OneOrMany;
  /** An expression that a document has to satisfy. */
  FILTER?: RedisArgument;
  LANGUAGE?: RediSearchLanguage;
  LANGUAGE_FIELD?: RedisArgument;
  SCORE?: number;
  SCORE_FIELD?: RedisArgument;
  PAYLOAD_FIELD?: RedisArgument;
  /** Leaves room for more than 32 text fields. */
  MAXTEXTFIELDS?: boolean;
  /** After this many idle seconds the index goes, and its documents with it. */
  TEMPORARY?: number;
  NOOFFSETS?: boolean;
  NOHL?: boolean;
  NOFIELDS?: boolean;
  NOFREQS?: boolean;
  /** Does not index the documents that exist already. */
  SKIPINITIALSCAN?: boolean;
  /** In place of the default ones. `[]` is none. */
  STOPWORDS?: OneOrMany;
}

const SETTINGS = [
  'FILTER',
  'LANGUAGE',
  'LANGUAGE_FIELD',
  'SCORE',
  'SCORE_FIELD',
  'PAYLOAD_FIELD',
] as const;
const FLAGS = ['NOOFFSETS', 'NOHL', 'NOFIELDS', 'NOFREQS', 'SKIPINITIALSCAN'] as const;

export const usage =
  'index, schema, { ON, PREFIX, FILTER, LANGUAGE, LANGUAGE_FIELD, SCORE, SCORE_FIELD, PAYLOAD_FIELD, MAXTEXTFIELDS, TEMPORARY, NOOFFSETS, NOHL, NOFIELDS, NOFREQS, SKIPINITIALSCAN, STOPWORDS }?';

/**
 * Creates an index over hashes or JSON documents. Since RediSearch 1.0.
 * @method create
 */
export function transformArguments(
  index: RedisArgument,
  schema: RediSearchSchema,
  options?: FtCreateOptions,
): CommandArguments {
  const args = pushOption(['FT.CREATE', index], 'ON', options?.ON);
  pushList(args, 'PREFIX', options?.PREFIX);
  pushAll(args, toSettings(options ?? {}, SETTINGS));
  pushFlag(args, 'MAXTEXTFIELDS', options?.MAXTEXTFIELDS);
  pushOption(args, 'TEMPORARY', options?.TEMPORARY);
  for (const flag of FLAGS) pushFlag(args, flag, options?.[flag]);
  pushList(args, 'STOPWORDS', options?.STOPWORDS);
  args.push('SCHEMA');
  return pushSchema(args, schema);
}

export const transformReply = unchanged<Status>;

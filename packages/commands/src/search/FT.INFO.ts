import { parseDouble, toObject } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';

export interface IndexErrors {
  'indexing failures': number;
  'last indexing error': string;
  'last indexing error key': string;
  'background indexing status'?: string;
}

export interface IndexAttribute {
  identifier: string;
  attribute: string;
  type: string;
  /** Such as `SORTABLE`. */
  flags: string[];
  /** Those of its type, such as `WEIGHT` or `dim`. */
  [setting: string]: string | number | string[];
}

export interface IndexInfo {
  index_name: string;
  index_options: string[];
  index_definition: {
    key_type: string;
    prefixes: string[];
    [setting: string]: string | number | string[];
  };
  attributes: IndexAttribute[];
  num_docs: number;
  max_doc_id: number;
  num_terms: number;
  num_records: number;
  inverted_sz_mb: number;
  vector_index_sz_mb: number;
  total_inverted_index_blocks: number;
  offset_vectors_sz_mb: number;
  doc_table_size_mb: number;
  sortable_values_size_mb: number;
  key_table_size_mb: number;
  tag_overhead_sz_mb: number;
  text_overhead_sz_mb: number;
  total_index_memory_sz_mb: number;
  geoshapes_sz_mb: number;
  records_per_doc_avg: number;
  bytes_per_record_avg: number;
  offsets_per_term_avg: number;
  offset_bits_per_record_avg: number;
  hash_indexing_failures: number;
  total_indexing_time: number;
  /** 1 while the documents that existed before are being indexed. */
  indexing: number;
  percent_indexed: number;
  number_of_uses: number;
  cleaning: number;
  gc_stats: Record<string, number>;
  cursor_stats: Record<string, number>;
  stopwords_list?: string[];
  dialect_stats?: Record<string, number>;
  'Index Errors'?: IndexErrors;
  'field statistics'?: { identifier: string; attribute: string; 'Index Errors': IndexErrors }[];
}

export const usage = 'index';
export const readOnly = true;

/**
 * Describes an index: its definition, its fields and its statistics. Since RediSearch 1.0.
 * @method info
 */
export function transformArguments(index: RedisArgument): CommandArguments {
  return ['FT.INFO', index];
}

export function transformReply(reply: unknown[]): IndexInfo {
  return toSection(reply) as unknown as IndexInfo;
}

// RESP2 tells neither a map from a list nor a number from text, so the names have to.
const SECTION = /^(index_definition|Index Errors|\w+_stats)$/;
const TEXT = /^(index_name|identifier|attribute|filter|SEPARATOR|last indexing error.*|\w+_field)$/;
const NUMBER = /^-?(\d[\d.]*(e[+-]?\d+)?|nan|inf)$/i;
const FLAG = /^(SORTABLE|UNF|NOSTEM|NOINDEX|CASESENSITIVE|WITHSUFFIXTRIE|INDEXEMPTY|INDEXMISSING)$/;

function toSection(flat: unknown[]): Record<string, unknown> {
  return toObject(
    flat.map((item, at) => (at % 2 === 0 ? item : toValue(String(flat[at - 1]), item))),
  );
}

function toValue(name: string, value: unknown): unknown {
  if (!Array.isArray(value)) {
    const text = toText(value);
    return typeof text === 'string' && NUMBER.test(text) && !TEXT.test(name)
      ? parseDouble(text)
      : text;
  }
  if (SECTION.test(name)) return toSection(value);
  if (name === 'attributes') return value.map(toAttribute);
  return value.map(name === 'field statistics' ? toSection : toText);
}

function toText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toText);
  return value === null || typeof value !== 'object' ? value : String(value);
}

/**
 * On RESP2 the flags are bare words among the pairs. RESP3 has them under `flags`. valkey-search
 * follows a flag with 0 or 1.
 */
function toAttribute(reply: unknown[]): Record<string, unknown> {
  const pairs: unknown[] = [];
  const flags: string[] = [];
  for (const [at, item] of reply.entries()) {
    const isFlag = pairs.length % 2 === 0 && FLAG.test(String(item));
    const next = isFlag ? String(reply[at + 1]) : '';
    if (isFlag && next !== '0') flags.push(String(item));
    if (!isFlag || next === '0' || next === '1') pairs.push(item);
  }
  const attribute = toSection(pairs);
  attribute.flags ??= flags;
  return attribute;
}

// FT.INFO and FT.PROFILE under node-redis 4's names. That client reads them by position, and so
// misreads today's servers. Here each field holds what its name says.
import { toFields, type RawReply } from '@keyrail/commands';
import type { AllPacks } from '@keyrail/commands/all';
import { bare, type ReplyOf } from '../replies/reshape';

/** A floating-point number as node-redis 4 leaves it: as text. One that the server lacks stays out. */
function toText(value: unknown): string {
  return value === undefined ? (value as never) : String(value).toLowerCase();
}

type IndexInfo = ReplyOf<AllPacks['ft']['info']>;

export interface V4IndexInfo {
  indexName: string;
  indexOptions: string[];
  indexDefinition: IndexInfo['index_definition'];
  attributes: IndexInfo['attributes'];
  numDocs: number;
  maxDocId: number;
  numTerms: number;
  numRecords: number;
  totalInvertedIndexBlocks: number;
  invertedSzMb: string;
  vectorIndexSzMb: string;
  offsetVectorsSzMb: string;
  docTableSizeMb: string;
  sortableValuesSizeMb: string;
  keyTableSizeMb: string;
  recordsPerDocAvg: string;
  bytesPerRecordAvg: string;
  offsetsPerTermAvg: string;
  offsetBitsPerRecordAvg: string;
  hashIndexingFailures: string;
  indexing: string;
  percentIndexed: string;
  gcStats: Record<string, string>;
  cursorStats: Record<string, number>;
  stopWords: string[] | undefined;
}

export function toV4Info(info: IndexInfo): V4IndexInfo {
  // RediSearch 1 has no definition, and `attributes` came with 2.2.
  const { index_definition: definition, attributes, gc_stats: gc, cursor_stats: cursors } = info;
  if (definition?.default_score !== undefined)
    definition.default_score = toText(definition.default_score);
  for (const attribute of attributes ?? []) {
    if ('WEIGHT' in attribute) attribute.WEIGHT = toText(attribute.WEIGHT);
  }
  return {
    indexName: info.index_name,
    indexOptions: info.index_options,
    indexDefinition: definition && bare(definition),
    attributes: attributes?.map(bare),
    numDocs: info.num_docs,
    maxDocId: info.max_doc_id,
    numTerms: info.num_terms,
    numRecords: info.num_records,
    invertedSzMb: toText(info.inverted_sz_mb),
    vectorIndexSzMb: toText(info.vector_index_sz_mb),
    totalInvertedIndexBlocks: info.total_inverted_index_blocks,
    offsetVectorsSzMb: toText(info.offset_vectors_sz_mb),
    docTableSizeMb: toText(info.doc_table_size_mb),
    sortableValuesSizeMb: toText(info.sortable_values_size_mb),
    keyTableSizeMb: toText(info.key_table_size_mb),
    recordsPerDocAvg: toText(info.records_per_doc_avg),
    bytesPerRecordAvg: toText(info.bytes_per_record_avg),
    offsetsPerTermAvg: toText(info.offsets_per_term_avg),
    offsetBitsPerRecordAvg: toText(info.offset_bits_per_record_avg),
    hashIndexingFailures: toText(info.hash_indexing_failures),
    indexing: toText(info.indexing),
    percentIndexed: toText(info.percent_indexed),
    gcStats: {
      bytesCollected: toText(gc?.bytes_collected),
      totalMsRun: toText(gc?.total_ms_run),
      totalCycles: toText(gc?.total_cycles),
      averageCycleTimeMs: toText(gc?.average_cycle_time_ms),
      lastRunTimeMs: toText(gc?.last_run_time_ms),
      gcNumericTreesMissed: toText(gc?.gc_numeric_trees_missed),
      gcBlocksDenied: toText(gc?.gc_blocks_denied),
    },
    cursorStats: {
      globalIdle: cursors?.global_idle,
      globalTotal: cursors?.global_total,
      indexCapacity: cursors?.index_capacity,
      idnexTotal: cursors?.index_total,
    },
    stopWords: info.stopwords_list,
  };
}

export interface IteratorProfile {
  type: string;
  queryType?: string;
  term?: string;
  time: string;
  counter: number;
  size?: number;
  childIterators?: IteratorProfile[];
}

export interface V4Profile {
  totalProfileTime: string;
  parsingTime: string;
  pipelineCreationTime: string;
  iteratorsProfile: IteratorProfile;
}

type Fields = Record<string, RawReply | undefined>;

export function toV4Profile(profile: RawReply): V4Profile {
  const list = profile as RawReply[];
  // Before RediSearch 8, RESP2 has a list of pairs. Since then there is a profile for each shard.
  const fields = toFields<Fields>(Array.isArray(list[0]) ? list.flatMap(toPair) : list);
  const shard = fields.Shards ? toFields<Fields>((fields.Shards as RawReply[])[0]) : fields;
  return {
    totalProfileTime: toText(shard['Total profile time']),
    parsingTime: toText(shard['Parsing time']),
    pipelineCreationTime: toText(shard['Pipeline creation time']),
    iteratorsProfile: toIterators(shard['Iterators profile'])[0],
  };
}

function toPair(entry: RawReply): RawReply[] {
  const [name, value = null] = entry as RawReply[];
  return [name, value];
}

/** The iterators in lists of any depth. */
function toIterators(reply: RawReply | undefined): IteratorProfile[] {
  if (!Array.isArray(reply) || reply.length === 0) return [];
  if (Array.isArray(reply[0])) return reply.flatMap(toIterators);
  const fields = toFields<Fields>(reply);
  const iterator: IteratorProfile = {
    type: String(fields.Type),
    time: toText(fields.Time),
    counter: Number(fields.Counter ?? fields['Number of reading operations']),
  };
  if (fields['Query type'] !== undefined) iterator.queryType = String(fields['Query type']);
  if (fields.Term !== undefined) iterator.term = String(fields.Term);
  if (fields.Size !== undefined) iterator.size = Number(fields.Size);
  // Older servers put the children one after another behind their name, not into a list.
  const children = toIterators(reply.filter((item) => Array.isArray(item)));
  if (children.length > 0) iterator.childIterators = children;
  return [iterator];
}

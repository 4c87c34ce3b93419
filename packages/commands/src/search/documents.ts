import { toDouble, toFields } from '../shared';
import type { BulkString, Double, Integer, RawReply, Resolve } from '../shared';
import { toResultMap, toWarnings } from './shared';

type Scalar = BulkString | number | boolean | null;

/** A hash's fields, the members of a JSON document, or what `RETURN` has asked for. */
export interface DocumentFields {
  [name: string]: Scalar | DocumentFields | (Scalar | DocumentFields)[];
}

export interface SearchDocument {
  /** The document's key. */
  id: BulkString;
  score?: number;
  scoreExplain?: RawReply;
  payload?: BulkString;
  sortKey?: BulkString;
  value: DocumentFields;
}

export interface SearchResults<Document> {
  /** How many documents match, whatever the `LIMIT`. */
  total: Integer;
  documents: Document[];
  /** Such as that a timeout has cut the search short. The server sends them only on RESP3. */
  warnings: string[];
}

/** What `ft.search` resolves to under no type mapping. */
export type SearchReply = Resolve<SearchResults<SearchDocument>, unknown>;

/** One document, under RESP3's names. */
interface Hit {
  id: BulkString;
  score?: Double | [Double, RawReply];
  payload?: BulkString | null;
  sortkey?: BulkString | null;
  /** `null` if the key has expired since it matched. */
  extra_attributes?: unknown[] | null;
}

/** What follows each id on RESP2, in this order. Only the call can tell. */
export type Layout = Record<'score' | 'payload' | 'sortkey' | 'extra_attributes', boolean>;

export function toDocuments(reply: unknown[], layout: Layout): SearchResults<SearchDocument> {
  const parts = (Object.keys(layout) as (keyof Layout)[]).filter((part) => layout[part]);
  return toResults(reply, parts, toDocument);
}

export function toIds(reply: unknown[]): SearchResults<BulkString> {
  return toResults(reply, [], ({ id }) => id);
}

function toResults<Document>(
  reply: unknown[],
  parts: string[],
  convert: (hit: Hit) => Document,
): SearchResults<Document> {
  const map = toResultMap(reply);
  const hits = map ? map.results.map(toFields<Hit>) : toHits(reply, ['id', ...parts]);
  return {
    total: map ? map.total_results : (reply[0] as Integer),
    documents: hits.map(convert),
    warnings: toWarnings(map),
  };
}

function toHits(reply: unknown[], parts: string[]): Hit[] {
  const hits: Hit[] = [];
  for (let start = 1; start < reply.length; start += parts.length) {
    hits.push(toFields(parts.flatMap((part, offset) => [part, reply[start + offset]])));
  }
  return hits;
}

function toDocument({ id, score, payload, sortkey, extra_attributes }: Hit): SearchDocument {
  const document: Omit<SearchDocument, 'value'> = { id };
  if (score !== undefined) document.score = toDouble(Array.isArray(score) ? score[0] : score);
  if (Array.isArray(score)) document.scoreExplain = score[1];
  if (payload !== undefined && payload !== null) document.payload = payload;
  if (sortkey !== undefined && sortkey !== null) document.sortKey = sortkey;
  return { ...document, value: toDocumentFields(extra_attributes ?? []) };
}

/** A JSON document comes as the field `$`. Its members take that field's place. */
function toDocumentFields(flat: unknown[]): DocumentFields {
  const fields = toFields<DocumentFields>(flat);
  const document = Object.hasOwn(fields, '$') ? parseContainer(String(fields.$)) : undefined;
  if (document === undefined) return fields;
  delete fields.$;
  return { ...fields, ...document };
}

/** A hash may have a field `$` too, which holds anything. */
function parseContainer(text: string): DocumentFields | undefined {
  try {
    return /^[{[]/.test(text) ? (JSON.parse(text) as DocumentFields) : undefined;
  } catch {
    return undefined;
  }
}

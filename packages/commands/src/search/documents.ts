import { toDouble, toFields } from '../shared';
import type { BulkString, Double, Integer, RawReply, Resolve } from '../shared';
import { readResults, TIMED_OUT, type Entry } from './results';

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
  /** Such as that a timeout has cut the search short. On RESP2 the server keeps most to itself. */
  warnings: string[];
}

/** What `ft.search` resolves to under no type mapping. */
export type SearchReply = Resolve<SearchResults<SearchDocument>, unknown>;

interface Hit extends Entry {
  id: BulkString;
  score?: Double | [Double, RawReply];
  payload?: BulkString | null;
  sortkey?: BulkString | null;
}

type Part = 'score' | 'payload' | 'sortkey' | 'extra_attributes';

/** What follows each id on RESP2, in this order. */
const PARTS: Part[] = ['score', 'payload', 'sortkey', 'extra_attributes'];

/** What the reply holds for each document. Only the call can tell. */
export interface Layout extends Record<Part, boolean> {
  /** From dialect 3 on, a JSON document comes as a list of one. */
  mayBeListed?: boolean;
}

export function toDocuments(reply: unknown[], layout: Layout): SearchResults<SearchDocument> {
  const parts = PARTS.filter((part) => layout[part]);
  return toResults(reply, parts, (hit) => toDocument(hit, layout));
}

export function toIds(reply: unknown[]): SearchResults<BulkString> {
  return toResults(reply, [], ({ id }) => id);
}

function toResults<Document>(
  reply: unknown[],
  parts: Part[],
  convert: (hit: Hit) => Document,
): SearchResults<Document> {
  const { total, entries, items, warnings } = readResults(reply);
  if (startsWithBlank(items, parts)) {
    items.splice(0, parts.length);
    warnings.push(TIMED_OUT);
  }
  const hits = (entries as Hit[] | undefined) ?? toHits(items, parts);
  return { total, documents: hits.map(convert), warnings };
}

/** When RediSearch 2 times out before its first result, it sends the parts of a blank one, with no id. */
function startsWithBlank(items: unknown[], parts: Part[]): boolean {
  if (parts.length === 0 || items.length % (parts.length + 1) !== parts.length) return false;
  return parts.every((part, at) => {
    const item = items[at];
    if (part === 'extra_attributes') return Array.isArray(item) && item.length === 0;
    return part === 'score' ? String(item) === '0' : item === null;
  });
}

function toHits(items: unknown[], parts: Part[]): Hit[] {
  const hits: Hit[] = [];
  const hasFields = parts.includes('extra_attributes');
  for (let at = 0; at < items.length;) {
    const hit: Record<string, unknown> = { id: items[at++] };
    for (const part of parts) {
      if (part !== 'sortkey' || isSortKey(items, at, hasFields)) hit[part] = items[at++];
    }
    if (isFields(hit.id) || (hasFields && !isFields(hit.extra_attributes)) || at > items.length)
      throw new Error(`The search's reply does not have ${['id', ...parts].join(', ')} in turn`);
    hits.push(hit as unknown as Hit);
  }
  return hits;
}

/** A cluster's coordinator leaves it out without SORTBY, and valkey-search for a vector query. */
function isSortKey(items: unknown[], at: number, hasFields: boolean): boolean {
  if (hasFields) return isFields(items[at + 1]) && !Array.isArray(items[at]);
  return items[at] === null || /^[#$]/.test(String(items[at]));
}

function isFields(item: unknown): boolean {
  return item === null || Array.isArray(item);
}

function toDocument(hit: Hit, layout: Layout): SearchDocument {
  const { id, score, payload, sortkey, extra_attributes } = hit;
  const document: Omit<SearchDocument, 'value'> = { id };
  if (score !== undefined) document.score = toDouble(Array.isArray(score) ? score[0] : score);
  if (Array.isArray(score)) document.scoreExplain = score[1];
  if (payload !== undefined && payload !== null) document.payload = payload;
  if (sortkey !== undefined && sortkey !== null) document.sortKey = sortkey;
  return { ...document, value: toDocumentFields(extra_attributes ?? [], layout) };
}

/** A JSON document comes as the field `$`. Its members take that field's place. */
function toDocumentFields(flat: unknown[], { mayBeListed }: Layout): DocumentFields {
  const fields = toFields<DocumentFields>(flat);
  const parsed = Object.hasOwn(fields, '$') ? parseContainer(String(fields.$)) : undefined;
  const isListed = mayBeListed && Array.isArray(parsed) && parsed.length === 1;
  const document: unknown = isListed ? parsed[0] : parsed;
  if (typeof document !== 'object' || document === null) return fields;
  delete fields.$;
  const value = { ...fields, ...document };
  // node-redis gives a listed document as `value[0]`, so programs look for it there.
  if (isListed && !Object.hasOwn(value, 0))
    Object.defineProperty(value, 0, { value: document, writable: true, configurable: true });
  return value;
}

/** A hash may have a field `$` too, which holds anything. */
function parseContainer(text: string): DocumentFields | undefined {
  try {
    return /^[{[]/.test(text) ? (JSON.parse(text) as DocumentFields) : undefined;
  } catch {
    return undefined;
  }
}

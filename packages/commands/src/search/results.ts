import { toFields } from '../shared';
import type { BulkString, Integer } from '../shared';

export const TIMED_OUT = 'Timeout limit was reached';

/** The reply to a search or an aggregation, on either protocol. */
export interface Results {
  total: Integer;
  /** On RESP3, the members of each result. */
  entries?: Entry[];
  /** On RESP2, all that follows the total. */
  items: unknown[];
  warnings: string[];
}

/** One document or row, under RESP3's names. */
export interface Entry {
  id?: BulkString;
  /** `null` if the key has expired since it matched. */
  extra_attributes?: unknown[] | null;
}

interface ResultMap {
  total_results: Integer;
  results: unknown[][];
  warning?: BulkString[];
  /** In place of `warning`, up to RediSearch 2.8.9. */
  error?: BulkString[];
}

/** Throws what the server has said, if the query failed: RediSearch 2 says so inside its reply. */
export function readResults(reply: unknown[]): Results {
  for (const item of reply) {
    const first: unknown = Array.isArray(item) ? item[0] : item;
    if (first instanceof Error) throw first;
  }
  // RESP2's reply starts with the total, and RESP3's map with a name.
  if (!Number.isNaN(Number(String(reply[0]))))
    return { total: reply[0] as Integer, items: reply.slice(1), warnings: [] };
  if (reply.length === 1) throw toFailure(String(reply[0]));

  const { total_results: total, results, warning, error } = toFields<ResultMap>(reply);
  const entries = results.map(toFields<Entry>);
  if (error?.map(String).includes(TIMED_OUT)) {
    // Under ON_TIMEOUT FAIL it gives nothing. Under RETURN, a blank result ahead of the real ones.
    if (entries.length === 0 && Number(total) === 0) throw toFailure(TIMED_OUT);
    if (entries[0]?.id === undefined && !entries[0]?.extra_attributes?.length) entries.shift();
  }
  return { total, entries, items: [], warnings: (warning ?? error ?? []).map(String) };
}

/** It has the message and the code of the error reply that later servers send. */
function toFailure(message: string): Error {
  return Object.assign(new Error(message), { code: message.split(' ')[0] });
}

import type { Connection } from '../connection/connection';
import type { LinkInfo } from '../events/catalogue';
import { showAddress } from '../options/settings';
import type { Operation } from '../request/operation';
import type { PendingCount } from '../request/pending-count';
import type { Request } from '../request/request';
import { now } from '../time/alarm';

/** WAIT gives one count, and WAITAOF two. */
export type Counts = readonly number[];

/** What is known of some writes that a server has acknowledged. */
export interface Writes {
  /** The server's address. It is empty if they went to several. */
  readonly address: string;
  /** When the first was acknowledged. */
  since: number;
  /** The number of the last among all of the client's writes, or 0 while there is none. */
  last: number;
  /** What has been counted for all of them. */
  counts: Counts | undefined;
  /** For those of lost connections: they no longer count once the client's writes exceed this. */
  expiry?: number;
  /** Whether an open connection answers for them too, which will do where nothing else can tell. */
  isPrecaution?: boolean;
}

/** The writes of one connection. */
export class Account implements Writes {
  readonly link: LinkInfo;
  readonly connection: Connection;
  readonly address: string;
  readonly openedAt = now();
  since = 0;
  last = 0;
  counts: Counts | undefined = undefined;
  /** Stands for the client or the task that made the last write. */
  writer: PendingCount | undefined = undefined;
  /** That of the last write, which spares the next of its kind the question whether it is one. */
  operation: Operation | undefined = undefined;

  constructor(link: LinkInfo, connection: Connection) {
    this.link = link;
    this.connection = connection;
    this.address = showAddress(connection.address);
  }
}

export function merge(one: Writes, other = one): Writes {
  const { counts } = one;
  return {
    address: one.address === other.address ? one.address : '',
    since: Math.min(one.since, other.since),
    last: Math.max(one.last, other.last),
    isPrecaution: one.isPrecaution && other.isPrecaution,
    counts: counts && isOfKind(other.counts, counts) ? least(counts, other.counts) : undefined,
  };
}

/** The counts of a reply, or those that a command's arguments ask for. */
export function toCounts(given: unknown): Counts {
  return [given].flat().map((count) => Number(String(count)));
}

/** A reply with these counts, in the form that the type mapping gives integers. */
export function toReply(counts: Counts, { decoding }: Request): unknown {
  const shown = decoding.integerStrings ? counts.map(String) : counts;
  return shown.length === 1 ? shown[0] : shown;
}

/** What was not counted, or by the other command, is not confirmed. */
export function least(one: Counts, other: Counts | undefined): Counts {
  return one.map((count, at) => (isOfKind(other, one) ? Math.min(count, other[at]) : 0));
}

export function reaches(counts: Counts | undefined, goal: Counts): boolean {
  return isOfKind(counts, goal) && counts.every((count, at) => count >= goal[at]);
}

function isOfKind(counts: Counts | undefined, other: Counts): counts is Counts {
  return counts?.length === other.length;
}

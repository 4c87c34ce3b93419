import { ErrorReply, type Address } from '@keyrail/client';
import { toObject } from '@keyrail/commands';
import { SLOTS } from '../key-slot';

// What nodes say about who serves which slot.

export interface AnnouncedNode extends Address {
  readonly id: string;
  readonly zone?: string;
}

export interface SlotRange {
  readonly from: number;
  readonly to: number;
  readonly master: AnnouncedNode;
  readonly replicas: AnnouncedNode[];
}

/** `raw` should be `[host, port, id, details]`, where the details are names and values in turn. */
function toNode(raw: unknown, askedHost: string): AnnouncedNode | undefined {
  if (!Array.isArray(raw)) return undefined;
  const host: unknown = raw[0] ?? '';
  if (typeof host !== 'string' || host === '?' || !(raw[1] > 0)) return undefined;
  const at = Array.isArray(raw[3]) ? raw[3].indexOf('availability-zone') : -1;
  return {
    host: host || askedHost,
    port: raw[1],
    id: raw[2] ?? '',
    zone: at === -1 ? undefined : raw[3][at + 1],
  };
}

/**
 * Reads a CLUSTER SLOTS reply. A node without a host is on that of the node that was asked; one
 * whose host is `?` cannot be reached, and is left out.
 */
export function parseSlots(reply: unknown, askedHost: string): SlotRange[] {
  if (reply instanceof Error) throw reply;
  const ranges: SlotRange[] = [];
  // By index: this runs too seldom to be optimised, and destructuring a large map would take 10 ms.
  for (const entry of Array.isArray(reply) ? reply : []) {
    const master = Array.isArray(entry) && toNode(entry[2], askedHost);
    if (!master || !(entry[0] >= 0 && entry[0] <= entry[1] && entry[1] < SLOTS)) continue;
    const replicas: AnnouncedNode[] = [];
    for (let index = 3; index < entry.length; index++) {
      const replica = toNode(entry[index], askedHost);
      if (replica) replicas.push(replica);
    }
    ranges.push({ from: entry[0], to: entry[1], master, replicas });
  }
  if (ranges.length === 0) throw new Error('It announces no address for any slot');
  return ranges;
}

export interface ListedNode extends AnnouncedNode {
  readonly hasFailed: boolean;
}

/** The nodes of a CLUSTER SHARDS reply, with slots or without. */
export function parseShards(reply: unknown, askedHost: string, tls: boolean): ListedNode[] {
  const toFields = (list: unknown): Record<string, unknown> =>
    toObject<unknown>(Array.isArray(list) ? list : []);
  return (Array.isArray(reply) ? reply : [])
    .flatMap((shard) => toFields(shard).nodes ?? [])
    .map(toFields)
    .flatMap((fields) => {
      const port = (tls && fields['tls-port']) || fields.port;
      const node = toNode([fields.endpoint, port, fields.id], askedHost);
      return node ? { ...node, hasFailed: String(fields.health).startsWith('fail') } : [];
    });
}

/** The same of a CLUSTER NODES reply, which knows no host names. */
export function parseNodes(reply: unknown, askedHost: string): ListedNode[] {
  const lines =
    typeof reply === 'string' ? reply.matchAll(/^(\w+) ([^\s@]*):(\d+)@\S+ (\S+)/gm) : [];
  return [...lines].flatMap(([, id, host, port, flags]) => {
    const node = !flags.includes('handshake') && toNode([host, Number(port), id], askedHost);
    return node ? { ...node, hasFailed: flags.split(',').includes('fail') } : [];
  });
}

export interface Migration {
  readonly slot: number;
  readonly target: AnnouncedNode;
}

/** The slots that a node is handing over key by key, which only its own CLUSTER NODES shows. */
export function parseMigrations(reply: unknown, askedHost: string): Migration[] {
  const text = typeof reply === 'string' ? reply : '';
  const nodes = parseNodes(text, askedHost);
  return [...text.matchAll(/\[(\d+)->-(\w+)\]/g)].flatMap(([, slot, id]) => {
    const target = nodes.find((node) => node.id === id);
    return target ? { slot: Number(slot), target } : [];
  });
}

export interface OwnSlots {
  owns(slot: number): boolean;
  imports(slot: number): boolean;
}

/** What a node says of itself in its CLUSTER NODES. */
export function parseOwnSlots(reply: unknown): OwnSlots | undefined {
  const line = typeof reply === 'string' ? /^\S+ \S+ myself.*/m.exec(reply)?.[0] : undefined;
  if (line === undefined) return undefined;
  const entries = line.split(' ').slice(8);
  const ranges = entries.map((entry) => entry.split('-').map(Number));
  return {
    owns: (slot) => ranges.some(([from, to = from]) => from <= slot && slot <= to),
    imports: (slot) => entries.some((entry) => entry.startsWith(`[${slot}-<-`)),
  };
}

export interface Redirection {
  /** ASK holds for one command; MOVED for good. */
  readonly asking: boolean;
  readonly slot: number;
  readonly target: Address;
}

/** An IPv6 host comes without brackets, so the port is what follows the last colon. */
const REDIRECTION = /^(MOVED|ASK) (\d+) \[?([^\s\]]*)\]?:(\d+)$/;

export function parseRedirection(error: Error, senderHost: string): Redirection | undefined {
  const match = error instanceof ErrorReply && REDIRECTION.exec(error.message);
  if (!match || match[3] === '?' || Number(match[2]) >= SLOTS) return undefined;
  const [, kind, slot, host, port] = match;
  return {
    asking: kind === 'ASK',
    slot: Number(slot),
    target: { host: host || senderHost, port: Number(port) },
  };
}

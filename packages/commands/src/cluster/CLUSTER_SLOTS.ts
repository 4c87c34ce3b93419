import { toFields } from '../shared';
import type { BulkString, CommandArguments, Integer } from '../shared';

/** A node's other addresses, and its zone. */
export interface SlotNodeMetadata {
  ip?: BulkString;
  hostname?: BulkString;
  /** Since Valkey 9.1. */
  'availability-zone'?: BulkString;
}

export interface SlotNode {
  host: BulkString;
  port: Integer;
  id: BulkString;
  /** Only if the server has any. Since Redis 7.0. */
  metadata?: SlotNodeMetadata;
}

export interface ServedSlots {
  from: Integer;
  to: Integer;
  master: SlotNode;
  replicas: SlotNode[];
}

type RawNode = [host: BulkString, port: Integer, id: BulkString, metadata?: BulkString[]];

export const usage = '';

/**
 * Lists each range of slots with the nodes that serve it. Since Redis 3.0.
 * @method clusterSlots
 */
export function transformArguments(): CommandArguments {
  return ['CLUSTER', 'SLOTS'];
}

export function transformReply(reply: [Integer, Integer, ...RawNode[]][]): ServedSlots[] {
  return reply.map(([from, to, ...nodes]) => {
    const [master, ...replicas] = nodes.map(toNode);
    return { from, to, master, replicas };
  });
}

function toNode([host, port, id, metadata]: RawNode): SlotNode {
  const node: SlotNode = { host, port, id };
  if (metadata?.length) node.metadata = toFields(metadata);
  return node;
}

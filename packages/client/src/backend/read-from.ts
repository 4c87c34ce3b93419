import { keyword } from '@keyrail/commands';
import { check, ofType } from '../options/check';
import type { Request } from '../request/request';

/**
 * Where read-only commands go. A function gets the primary and then its usable replicas, and the
 * command's name in upper case.
 */
export type ReadFrom<Node> =
  'primary' | 'any' | 'replica' | ((nodes: Node[], command: string) => Node);

/** The options that keep reads within the client's availability zone. */
export interface ZoneOptions<Node> {
  /** The client's own zone. The reads that `readFrom` allows prefer a healthy node of that zone. */
  availabilityZone?: string;
  /** Tells a node's zone, for servers that do not report one as Valkey does. */
  zoneOf?: (node: Node) => string | undefined;
}

/** How reads are spread over a primary and its replicas. */
export interface ReadPolicy<Node> {
  /** Whether the nodes have to be asked for their zones. */
  readonly needsZones: boolean;
  /** Picks one of `nodes`, the first of which is the primary. It throws if the user's code does. */
  pick(nodes: Node[], request: Request): Node;
}

/** `undefined` if everything goes to the primary. */
export function toReadPolicy<Node extends { readonly zone?: string }>(
  readFrom: ReadFrom<Node> | undefined,
  options: ZoneOptions<never>,
): ReadPolicy<Node> | undefined {
  const valid = typeof readFrom === 'function' || ['primary', 'any', 'replica'].includes(readFrom!);
  check('readFrom', readFrom, valid, "'primary', 'any', 'replica' or a function");
  const zone = ofType('availabilityZone', options.availabilityZone, 'string');
  ofType('zoneOf', options.zoneOf, 'function');
  if (!readFrom || readFrom === 'primary') return undefined;
  if (typeof readFrom === 'function') {
    const pick = (nodes: Node[], request: Request): Node => {
      const picked = readFrom(nodes, keyword(request.args[0]));
      return nodes.includes(picked) ? picked : nodes[0];
    };
    return { needsZones: true, pick };
  }
  const pick = (nodes: Node[]): Node => {
    const allowed = readFrom === 'replica' ? nodes.slice(1) : nodes;
    const near = zone ? allowed.filter((node) => node.zone === zone) : [];
    const choices = near.length > 0 ? near : allowed;
    return choices[Math.floor(Math.random() * choices.length)] ?? nodes[0];
  };
  return { needsZones: Boolean(zone), pick };
}

/** A cursor means nothing to another node, so it stays with the primary. */
export function mayUseReplica({ operation }: Request): boolean {
  return operation.readOnly === true && !operation.cursor;
}

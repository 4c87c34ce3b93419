import { keyword } from '@keyrail/commands';
import type { Request } from '../request/request';
import { check } from '../options/check';

/**
 * Where read-only commands go. A function gets the primary and then its usable replicas, and the
 * command's name in upper case.
 */
export type ReadFrom<Node> =
  'primary' | 'any' | 'replica' | ((nodes: Node[], command: string) => Node);

/** Picks one of `nodes`, the first of which is the primary. */
export type ReadPicker<Node> = (nodes: Node[], request: Request) => Node;

/** `undefined` if everything goes to the primary. */
export function toReadPicker<Node>(
  readFrom: ReadFrom<Node> | undefined,
): ReadPicker<Node> | undefined {
  const valid = typeof readFrom === 'function' || ['primary', 'any', 'replica'].includes(readFrom!);
  if (
    (check('readFrom', readFrom, valid, "'primary', 'any', 'replica' or a function") ??
      'primary') === 'primary'
  )
    return undefined;
  if (typeof readFrom === 'function') {
    return (nodes, request) => {
      const picked = readFrom(nodes, keyword(request.args[0]));
      return nodes.includes(picked) ? picked : nodes[0];
    };
  }
  const skipped = readFrom === 'replica' ? 1 : 0;
  return (nodes) =>
    nodes[skipped + Math.floor(Math.random() * (nodes.length - skipped))] ?? nodes[0];
}

/** A cursor means nothing to another node, so it stays with the primary. */
export function mayUseReplica({ operation }: Request): boolean {
  return operation.readOnly === true && !operation.cursor;
}

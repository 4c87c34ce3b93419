import { lacksSource, withSource, type Request } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';
import type { SlotQueues } from './slot-queues';
import type { SlotShare } from './slot-share';
import type { WriteLog } from './write-log';

/** How a request gets onto the node that was chosen for it. */
export interface Carrier {
  carry(node: ClusterNode, request: Request, slot: number): void;
  /** All that was to be routed at once has been. */
  flush?(): void;
  /** Whether reads may go to replicas. */
  readonly usesReplicas?: boolean;
  /** Where a command without a key has to go. */
  readonly home?: ClusterNode;
  /** Set if it has connections of its own, and so its own state and its own writes to WAIT for. */
  readonly ownWrites?: WriteLog;
  /** With them comes an order of its own. */
  readonly ownQueues?: SlotQueues;
  /** For a pipeline: the slots in which its commands keep their order. */
  readonly shares?: ReadonlyMap<number, SlotShare>;
}

/** Through the node's own choice of its shared link, its pool or the cache. */
export const USUAL: Carrier = {
  usesReplicas: true,
  carry: (node, request) => node.endpoint.dispatch(request),
};

/** The same way, but to primaries only. `onCarry` hears of each node that is tried. */
export function toPrimaries(carrier: Carrier, onCarry?: (node: ClusterNode) => void): Carrier {
  return {
    ownWrites: carrier.ownWrites,
    ownQueues: carrier.ownQueues,
    carry(node, request, slot) {
      onCarry?.(node);
      carrier.carry(node, request, slot);
    },
  };
}

/** Carries one pipeline. Each node gets its share in one piece, once all of it has been routed. */
export class PipelineCarrier implements Carrier {
  readonly usesReplicas = true;
  readonly #scripts = new Map<ClusterNode, Set<unknown>>();
  #shares: Map<ClusterNode, Request[]> | undefined = new Map();

  carry(node: ClusterNode, request: Request): void {
    const { script } = request.operation;
    // A second try after NOSCRIPT would be out of line, so each node gets the source at first use.
    if (lacksSource(request) && !this.#scripts.get(node)?.has(script)) {
      this.#scripts.set(node, (this.#scripts.get(node) ?? new Set()).add(script));
      request.args = withSource(request);
    }
    if (this.#shares === undefined) node.endpoint.dispatchAll([request]);
    else if (!this.#shares.get(node)?.push(request)) this.#shares.set(node, [request]);
  }

  /** What is routed after this, as a redirected command is, goes by itself. */
  flush(): void {
    const shares = this.#shares ?? [];
    this.#shares = undefined;
    for (const [node, requests] of shares) node.endpoint.dispatchAll(requests);
  }
}

import {
  disconnects,
  keysOf,
  lacksSource,
  mayUseReplica,
  partsOf,
  toOperation,
  withSource,
} from '@keyrail/client/backend';
import type { ErrorFactory, Request, Target } from '@keyrail/client/backend';
import { Backlog } from './backlog';
import { crossSlot } from '../errors';
import { keySlot } from '../key-slot';
import { SlotQueues, NO_SLOT } from './slot-queues';
import type { ClusterNode } from '../topology/node';
import type { ClusterSettings } from '../options';
import { fanOut, split } from './scatter';
import type { Topology } from '../topology/topology';
import { RoutedRequest, type Carrier } from './routed-request';

/** Through the node's own choice of its shared link, its pool or the cache. */
export const USUAL: Carrier = {
  usesReplicas: true,
  carry: (node, request) => node.endpoint.dispatch(request),
};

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

const PROBE = toOperation('probe', { readOnly: true });

/** The slot of the request's first key. */
export function slotOf({ operation, args }: Request): number {
  const key = operation.routingKey ?? args[operation.shardChannel ?? operation.keys(args)[0]];
  return key === undefined ? NO_SLOT : keySlot(key);
}

/** Finds each request its slot and its node. */
export class Router {
  readonly slotQueues = new SlotQueues();
  readonly backlog: Backlog;
  readonly topology: Topology;
  readonly settings: ClusterSettings;
  readonly refreshSoon: () => void;
  isClosed = false;
  #sequence = 0;
  /** Commands without a key stay with one node, so that they too keep their order. */
  #anyNode: ClusterNode | undefined;

  constructor(topology: Topology, settings: ClusterSettings, refreshSoon: () => void) {
    this.backlog = new Backlog(settings.common);
    this.topology = topology;
    this.settings = settings;
    this.refreshSoon = refreshSoon;
  }

  route(request: Request, carrier: Carrier): void {
    const { operation } = request;
    if (operation.effects.step === 'transaction') return this.#routeTransaction(request, carrier);
    if (operation.fanOut) {
      const onPrimary = { carry: carrier.carry.bind(carrier) };
      return fanOut(request, [...this.topology.sampleSlots().values()], (part, slot) =>
        this.send(part, slot, onPrimary),
      );
    }
    if (operation.split && split(request, (part, slot) => this.send(part, slot, carrier))) return;
    if (operation.stream === 'upload') return this.#routeUpload(request, carrier);
    this.send(request, slotOf(request), carrier);
  }

  send(request: Request, slot: number, carrier: Carrier, asking?: ClusterNode): void {
    // A lease outlives the cluster that has closed under it.
    if (this.isClosed) return request.cancel(disconnects);
    const trip = new RoutedRequest(this, request, slot, this.#sequence++, carrier);
    if (asking) trip.ask(asking);
    trip.resume();
  }

  /** Where the request should go now. It throws if the user's `readFrom` does. */
  choose(
    request: Request,
    slot: number,
    carrier: Carrier,
    primaryOnly: boolean,
  ): ClusterNode | undefined {
    const shard = this.topology.slots[slot];
    // For a slot that nobody is known to serve, any node can say who does.
    if (shard === undefined) return carrier.home ?? this.anyNode();
    const { pickReader } = this.settings;
    if (pickReader === undefined || !carrier.usesReplicas || !mayUseReplica(request))
      return shard.master;
    if (primaryOnly && shard.master.isUsable) return shard.master;
    const replicas = shard.replicas.filter((replica) => replica.isUsable);
    const picked = pickReader([shard.master, ...replicas], request) as ClusterNode;
    return picked.isUsable ? picked : (replicas[0] ?? picked);
  }

  anyNode(): ClusterNode | undefined {
    if (this.#anyNode?.isUsable && this.topology.masters.includes(this.#anyNode))
      return this.#anyNode;
    return (this.#anyNode = this.randomNode());
  }

  /** A usable primary, a connected one if there is any, and `shunned` only if there is no other. */
  randomNode(shunned?: ClusterNode): ClusterNode | undefined {
    const usable = this.topology.masters.filter((node) => node.isUsable && node !== shunned);
    if (usable.length === 0) return shunned?.isUsable ? shunned : undefined;
    const connected = usable.filter((node) => node.link?.isReady);
    const choices = connected.length > 0 ? connected : usable;
    return choices[Math.floor(Math.random() * choices.length)];
  }

  /**
   * A dispatcher for each primary. Its first command goes to whoever serves that shard by then, and
   * the others follow it, since a cursor is good nowhere else.
   */
  primaries(): Target[] {
    const { topology } = this;
    return [...topology.sampleSlots()].map(([primary, formerSlot]) => {
      let home: ClusterNode | undefined;
      const carry: Carrier['carry'] = (node, request, slot) =>
        USUAL.carry((home = node), request, slot);
      const dispatch = (request: Request): void => {
        if (home) this.send(request, NO_SLOT, { carry, home });
        else this.send(request, topology.sampleSlots().get(primary) ?? formerSlot, { carry });
      };
      return { dispatch };
    });
  }

  /** Believes a MOVED. One from a replica of the slot means that it is no longer that. */
  learnMove(slot: number, master: ClusterNode, sender: ClusterNode): void {
    const fromReplica = this.topology.slots[slot]?.replicas.includes(sender);
    if (this.topology.move(slot, master) || fromReplica) this.refreshSoon();
  }

  hold(trip: RoutedRequest, delay: number): void {
    if (this.backlog.admit(trip.request, this.topology.slots[trip.slot]?.master))
      this.slotQueues.hold(trip, delay);
  }

  /** What to add to the error of a node that cannot be used, if a usual mistake may be behind it. */
  hintFor(node: ClusterNode): string {
    if (this.settings.roots.includes(node.settings)) return '';
    if (this.settings.rootsDiffer) {
      return ". A root's credentials and TLS serve that root only: put those for all nodes in defaults";
    }
    return node.hasConnected
      ? ''
      : `. The cluster announces it as ${node.address}: if that cannot be reached from here, set nodeAddressMap`;
  }

  close(toError: ErrorFactory): void {
    this.isClosed = true;
    this.slotQueues.clear();
    for (const request of this.backlog.requests) request.cancel(toError);
  }

  #routeTransaction(request: Request, carrier: Carrier): void {
    const slots = new Set([...keysOf(request).map(keySlot), ...partsOf(request).map(slotOf)]);
    slots.delete(NO_SLOT);
    if (slots.size > 1) return request.reject(crossSlot());
    const [slot = slotOf(request)] = slots;
    this.send(request, slot, carrier);
  }

  /** A stream cannot follow a redirection, so a cheap command finds the way for it. */
  #routeUpload(request: Request, carrier: Carrier): void {
    const slot = slotOf(request);
    const probe = request.derive(PROBE, ['TYPE', request.args[1]]);
    let last: ClusterNode | undefined;
    let isAsking = false;
    probe.start(
      () => {
        if (!request.settled) this.send(request, slot, carrier, isAsking ? last : undefined);
      },
      (error) => request.reject(error),
    );
    probe.whenSettled(() => (isAsking = probe.precededBy !== undefined));
    request.whenSettled((error) => queueMicrotask(() => probe.reject(error)));
    this.send(probe, slot, { carry: (node) => carrier.carry((last = node), probe, slot) });
  }
}

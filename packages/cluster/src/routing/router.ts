import { invalidArgument } from '@keyrail/client';
import {
  confirmsWrites,
  disconnects,
  keysOf,
  mayUseReplica,
  partsOf,
  queueMicrotask,
} from '@keyrail/client/backend';
import type { ErrorFactory, Request } from '@keyrail/client/backend';
import { crossSlot } from '../errors';
import { keySlot } from '../key-slot';
import type { ClusterSettings } from '../options';
import type { ClusterNode } from '../topology/node';
import type { Refresher } from '../topology/refresher';
import type { Topology } from '../topology/topology';
import { Backlog } from './backlog';
import { toPrimaries, type Carrier } from './carrier';
import { fanOut, type FanOutRouting } from './fan-out';
import { MapGate } from './map-gate';
import { keepingOrder, PROBE } from './pipeline-order';
import { isSentOnce, RoutedRequest } from './routed-request';
import { scanStep, type ScanRouting } from './scans';
import { NO_SLOT, SlotQueues } from './slot-queues';
import { split } from './split';
import { changeEverywhere } from './state-change';
import { waitForWrites } from './wait';
import { WriteLog } from './write-log';

/** The slot of the request's first key. */
function slotOf({ operation, args }: Request): number {
  const key = operation.routingKey ?? args[operation.shardChannel ?? operation.keys(args)[0]];
  return key === undefined ? NO_SLOT : keySlot(key);
}

/** A quiet client hears of no new node, and a command for all of them meets no redirection. */
function needsFreshMap({ operation, args }: Request): boolean {
  if (operation.scansKeys) return String(args[1]) === '0';
  return operation.fanOut !== undefined && !operation.inPlace;
}

/** Finds each request its slots and its nodes, by the facts of its command. */
export class Router implements FanOutRouting, ScanRouting {
  readonly topology: Topology;
  readonly settings: ClusterSettings;
  readonly slotQueues: SlotQueues;
  readonly backlog: Backlog;
  readonly gate: MapGate;
  readonly writes = new WriteLog();
  readonly #refresher: Refresher;
  /** Set once the cluster has closed. */
  #toFinalError: ErrorFactory | undefined;
  #sequence = 0;
  /** For each command for all primaries that is still looking for some, where later calls begin. */
  readonly #censuses: number[] = [];
  /** Commands without a key stay with one node, so that they too keep their order. */
  #anyNode: ClusterNode | undefined;

  constructor(topology: Topology, refresher: Refresher, settings: ClusterSettings) {
    this.topology = topology;
    this.settings = settings;
    this.slotQueues = new SlotQueues(settings.common.offlineTimeout);
    this.backlog = new Backlog(settings.common);
    this.gate = new MapGate(this.backlog, () => refresher.fetch());
    this.#refresher = refresher;
  }

  get isClosed(): boolean {
    return this.#toFinalError !== undefined;
  }

  route(request: Request, carrier: Carrier): void {
    if (this.gate.isOpen && !needsFreshMap(request)) this.#route(request, carrier);
    else this.#routePiece([request], carrier);
  }

  routeAll(requests: readonly Request[], given: Carrier): void {
    const carrier = keepingOrder(requests, this, given);
    // Each command for all nodes begins a piece. With `asap`, pieces would overtake each other.
    let from = 0;
    for (let to = 1; to <= requests.length; to++) {
      if (to < requests.length && (!needsFreshMap(requests[to]) || requests[to].call.asap))
        continue;
      this.#routePiece(requests.slice(from, to), carrier);
      from = to;
    }
  }

  /** Sends the request to the node that serves the slot, and on from there if need be. */
  send(request: Request, slot: number, carrier: Carrier, asking?: ClusterNode): void {
    // A lease outlives the cluster that has closed under it.
    if (this.isClosed) return request.cancel(disconnects);
    const routed = new RoutedRequest(this, request, slot, this.#sequence++, carrier);
    if (asking) routed.ask(asking);
    routed.start();
  }

  /** Resolves once there is a slot map. It rejects if the cluster closes first. */
  whenMapped(): Promise<void> {
    return new Promise((resolve, reject) => {
      const settle = (): void =>
        this.#toFinalError ? reject(this.#toFinalError(false)) : resolve();
      if (this.gate.hasMap) settle();
      else this.gate.pass([], undefined, settle);
    });
  }

  async freshMap(): Promise<void> {
    await (this.gate.hasMap ? this.#refresher.fetch() : undefined);
    await this.whenMapped();
  }

  aheadOfLaterCalls<Result>(sending: Promise<Result>): Promise<Result> {
    const from = this.#sequence;
    this.#censuses.push(from);
    return sending.finally(() => this.#censuses.splice(this.#censuses.indexOf(from), 1));
  }

  mayAsk(node: ClusterNode, sequence: number): boolean {
    return !(this.#censuses[0] <= sequence) || this.topology.masters.includes(node);
  }

  refreshSoon(): void {
    this.#refresher.again();
  }

  /** Where the request should go now. It throws if the user's `readFrom` or `zoneOf` does. */
  choose(
    request: Request,
    slot: number,
    carrier: Carrier,
    primaryOnly: boolean,
  ): ClusterNode | undefined {
    const shard = this.topology.slots[slot];
    // For a slot that nobody is known to serve, any node can say who does.
    if (shard === undefined) return carrier.home ?? this.anyNode();
    const { readPolicy } = this.settings;
    if (readPolicy === undefined || !carrier.usesReplicas || !mayUseReplica(request))
      return shard.master;
    if (primaryOnly && shard.master.isUsable) return shard.master;
    const replicas = shard.replicas.filter((replica) => replica.isReadable);
    const picked = readPolicy.pick([shard.master, ...replicas], request) as ClusterNode;
    return picked.isUsable ? picked : (replicas[0] ?? picked);
  }

  anyNode(): ClusterNode | undefined {
    if (this.#anyNode?.isUsable && this.topology.masters.includes(this.#anyNode))
      return this.#anyNode;
    return (this.#anyNode = this.topology.randomPrimary());
  }

  /** Believes a MOVED. One from a replica of the slot means that it is no longer that. */
  learnMove(slot: number, master: ClusterNode, sender: ClusterNode): void {
    const fromReplica = this.topology.slots[slot]?.replicas.includes(sender);
    if (this.topology.move(slot, master) || fromReplica) this.#refresher.soon();
  }

  /** Takes the unwritten commands for other nodes' slots back from a node that does not answer. */
  rescue(node: ClusterNode): void {
    node.turnBack(
      ({ route }) =>
        route instanceof RoutedRequest && this.topology.slots[route.slot]?.master !== node,
    );
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.slotQueues.clear();
    for (const request of this.backlog.requests) request.cancel(toError);
    this.gate.close();
  }

  #routePiece(requests: readonly Request[], carrier: Carrier): void {
    const behind = requests.some(needsFreshMap)
      ? (carrier.ownQueues ?? this.slotQueues)
      : undefined;
    this.gate.pass(requests, behind, () => {
      for (const request of requests) {
        // A change of state goes to the nodes by itself, and must not get ahead.
        if (request.isBarrier) carrier.flush?.();
        if (!request.settled) this.#route(request, carrier);
      }
      carrier.flush?.();
    });
  }

  #route(request: Request, carrier: Carrier): void {
    const { operation } = request;
    const { effects } = operation;
    if (this.isClosed) {
      request.cancel(disconnects);
    } else if (effects.step === 'transaction') {
      this.#routeTransaction(request, carrier);
    } else if ((effects.isBarrier || effects.needsOneConnection) && !carrier.ownWrites) {
      this.#routeChange(request, carrier);
    } else if (operation.inPlace && confirmsWrites(request.args) && slotOf(request) === NO_SLOT) {
      waitForWrites(request, this, carrier);
    } else if (operation.fanOut || operation.scansKeys) {
      const run = operation.scansKeys ? scanStep : fanOut;
      run(request, this, carrier).catch((error: unknown) => request.reject(error));
    } else if (isSentOnce(request)) {
      this.#routeAfterProbe(request, carrier);
    } else if (
      !operation.split ||
      !split(request, (part, slot) => this.send(part, slot, carrier))
    ) {
      this.send(request, slotOf(request), carrier);
    }
  }

  #routeTransaction(request: Request, carrier: Carrier): void {
    const slots = new Set([...keysOf(request).map(keySlot), ...partsOf(request).map(slotOf)]);
    slots.delete(NO_SLOT);
    if (slots.size > 1) return request.reject(crossSlot());
    const [slot = slotOf(request)] = slots;
    this.send(request, slot, carrier);
  }

  /** A change of state over the shared connections. */
  #routeChange(request: Request, carrier: Carrier): void {
    const { verb, sets, step, needsOneConnection } = request.effects;
    if (needsOneConnection || step === 'reset')
      request.reject(
        invalidArgument(`${verb} needs one connection. In a cluster, use executeIsolated(fn)`),
      );
    else if (sets.length === 0 || request.call.isolated) this.send(request, NO_SLOT, carrier);
    else changeEverywhere(request, this.topology);
  }

  /** What cannot follow a redirection has a cheap command find the way for it. */
  #routeAfterProbe(request: Request, carrier: Carrier): void {
    const { operation, args, call } = request;
    const slot = slotOf(request);
    const key = operation.routingKey ?? args[operation.keys(args)[0]];
    if (key === undefined) return this.send(request, slot, carrier);
    const probe = request.derive(PROBE, ['TYPE', key], call);
    let last: ClusterNode | undefined;
    let asked: ClusterNode | undefined;
    const onPrimary = toPrimaries(carrier, (node) => (last = node));
    probe.start(
      () => {
        if (!request.settled) this.send(request, slot, onPrimary, asked);
      },
      (error) => request.reject(error),
    );
    probe.whenSettled(() => (asked = probe.precededBy && last));
    request.whenSettled((error) => queueMicrotask(() => probe.reject(error)));
    this.send(probe, slot, onPrimary);
  }
}

import { ErrorReply, invalidArgument } from '@keyrail/client';
import {
  Alarm,
  Backend,
  backoff,
  Barrier,
  disconnects,
  ignore,
  isHopeless,
  now,
  shared,
  showAddress,
} from '@keyrail/client/backend';
import type {
  DedicatedConnection,
  Equipment,
  ErrorFactory,
  Link,
  LinkHost,
  LinkPlan,
  Request,
  SubscriptionRoutes,
  Target,
} from '@keyrail/client/backend';
import type { SlotRange } from './topology/announcements';
import { RootNodesUnavailableError } from './errors';
import { ClusterConnections } from './routing/cluster-connections';
import type { ClusterNode, NodeEvent, NodeHost } from './topology/node';
import { NodeView } from './node-view';
import type { ClusterSettings } from './options';
import { Refresher } from './topology/refresher';
import { RoamingLinks } from './pubsub/roaming-links';
import { PipelineCarrier, Router, USUAL } from './routing/router';
import { changeEverywhere } from './routing/state-change';
import { ShardChannels } from './pubsub/shard-channels';
import { NODES_PER_TURN, Topology, type TopologyListener } from './topology/topology';
import type { Carrier } from './routing/routed-request';

/** How long `connect()` waits for the slower nodes once one is ready. */
const STRAGGLER_WAIT = 1000;

/** The backend of `createCluster`. It ties the topology, its refresher and the router together. */
export class ClusterBackend extends Backend implements NodeHost, TopologyListener {
  readonly backend = this;
  topology: Topology;
  /** Puts a client in front of one node's view. */
  toNodeClient!: (view: NodeView, node: ClusterNode) => unknown;

  readonly #cluster: ClusterSettings;
  readonly #views = new Map<ClusterNode, NodeView>();
  /** The cluster's own, and those of its leases. */
  readonly #shardChannels = new Set<ShardChannels>();
  readonly #stragglers = new Alarm(() => this.becomeReady());
  readonly #nextOpening = new Alarm(() => this.#openNodes());
  /** The nodes that are still to be connected to. */
  #unopened: ClusterNode[] = [];
  #router!: Router;
  #roaming!: RoamingLinks;
  #refresher!: Refresher;
  /** What was asked for before the first slot map came. */
  #early: ((error?: Error) => void)[] | undefined;
  #failedRounds = 0;

  constructor(cluster: ClusterSettings, equipment: Equipment) {
    // A node's reconnect strategy has no say in how long the cluster's `connect()` takes.
    super(
      {
        ...cluster.common,
        readonly: cluster.pickReader !== undefined,
        reconnectStrategy: undefined,
      },
      equipment,
    );
    this.#cluster = cluster;
    this.topology = new Topology(this, cluster);
    if (this.cache) this.cache.existingKeysOnly = true;
  }

  protected route(request: Request): void {
    this.#whenRoutable([request], () => this.#route(request, USUAL));
  }

  protected routeAll(requests: readonly Request[]): void {
    this.#whenRoutable(requests, () => {
      const [{ call, state }] = requests;
      if (!call.isolated) {
        const carrier = new PipelineCarrier();
        for (const request of requests) {
          if (request.isBarrier) carrier.flush();
          this.#route(request, carrier);
        }
        return carrier.flush();
      }
      const connections = new ClusterConnections(this.#router);
      let unsettled = requests.length;
      for (const request of requests) {
        request.whenSettled(() => {
          if (--unsettled === 0) connections.release();
        });
      }
      new Barrier(this.settings, state!, connections).dispatchAll(
        requests.filter((it) => !it.settled),
      );
    });
  }

  async borrow(): Promise<DedicatedConnection> {
    await this.#whenMapped();
    return new ClusterConnections(this.#router);
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    // The address is only what an error names until a node has been found.
    const { address } = this.#cluster.roots[0];
    const settings = { ...this.settings, address, tracking: false, standalone: false };
    return this.#roaming.open(host, settings, plan);
  }

  override primaries(): Target[] {
    return this.#router.primaries();
  }

  override failWaiting(toError: ErrorFactory): void {
    super.failWaiting(toError);
    if (this.status !== 'closed')
      for (const request of this.#router.backlog.requests) request.cancel(toError);
  }

  override keepAlive(keepsAlive: boolean): void {
    super.keepAlive(keepsAlive);
    for (const view of this.#views.values()) view.keepAlive(keepsAlive);
  }

  clientOf(node: ClusterNode, connect = !this.#cluster.lazy): unknown {
    if (this.status === 'closed' || node.isRemoved || !(connect || node.link)) return undefined;
    let view = this.#views.get(node);
    if (view === undefined || view.status === 'closed') {
      this.#views.set(node, (view = new NodeView(this, node)));
      this.toNodeClient(view, node);
      view.connect().catch(ignore);
    }
    return view.events;
  }

  onNodeEvent(node: ClusterNode, event: NodeEvent, error?: unknown): void {
    const where = { host: node.host, port: node.port };
    this.#views.get(node)?.onNodeEvent(event);
    if (event !== 'error') this.emit(`node-${event}`, where);
    else if (this.events.listenerCount('node-error') > 0) this.emit('node-error', error, where);
    else this.report(error);
    if (this.status === 'closed') return;
    // If the user's strategy has given the node up, a refresh would only connect to it again.
    if (event === 'error' && node.link) this.#refresher.soon();
    // This ends an outage, so that the next one gets its warning.
    if (event === 'ready' && this.status === 'ready') this.becomeReady();
    else if (event === 'ready' || event === 'error') this.#reviewStatus();
  }

  onNodeAdded({ host, port }: ClusterNode): void {
    if (this.status !== 'closed') this.emit('node-added', { host, port });
  }

  onNodeRemoved(node: ClusterNode): void {
    this.#views.get(node)?.destroy();
    this.#views.delete(node);
    for (const shards of this.#shardChannels) shards.abandon(node);
    this.#roaming.abandon(node);
    this.emit('node-removed', { host: node.host, port: node.port });
  }

  onSlotMoved(slot: number): void {
    this.#router.slotQueues.divert(slot);
    if (this.cache?.size) this.cache.invalidate(null);
  }

  protected open(): void {
    const topology = (this.topology = new Topology(this, this.#cluster));
    const router = (this.#router = new Router(topology, this.#cluster, () => refresher.soon()));
    const refresher = (this.#refresher = new Refresher(this, topology, this.#cluster, {
      onMap: (ranges) => this.#onMap(ranges),
      onNoMap: () => this.#onNoMap(),
    }));
    this.#roaming = new RoamingLinks(router, () => this.#whenMapped());
    this.#early = [];
    this.#failedRounds = 0;
    this.whenClosed((toError) => {
      const toSharedError = shared(toError);
      refresher.stop();
      this.#stragglers.clear();
      this.#nextOpening.clear();
      router.close(toSharedError);
      for (const resume of this.#early?.splice(0) ?? []) resume(toSharedError(false));
      topology.close(toSharedError);
      this.#views.clear();
      this.#shardChannels.clear();
    });
  }

  protected offlineError(): Error {
    const node = this.topology.masters.find((master) => !master.link?.isReady);
    if (node === undefined) {
      const { causes } = this.#refresher;
      return new RootNodesUnavailableError(
        this.#cluster.roots.map((root, index) => [
          showAddress(root.address),
          causes[index] ?? new Error('It does not answer'),
        ]),
      );
    }
    const error = node.offlineError(node.cause, false);
    error.message += this.#router.hintFor(node);
    return error;
  }

  /** `host` is the cluster, or one of its leases. */
  override subscriptionRoutes(host: Backend = this): SubscriptionRoutes {
    return (owner) => {
      const shards = new ShardChannels(owner, this, this.#router, () => this.#whenMapped());
      this.#shardChannels.add(shards);
      host.whenClosed(() => this.#shardChannels.delete(shards) && shards.close());
      return [shards];
    };
  }

  protected override followState(): void {
    super.followState();
    for (const view of this.#views.values()) view.inherit(this.state);
  }

  protected override becomeReady(): void {
    const first = this.status === 'connecting';
    this.#stragglers.clear();
    super.becomeReady();
    if (first && this.status === 'ready') this.emit('connect');
  }

  protected override announceEnd(): void {
    this.emit('disconnect');
    super.announceEnd();
  }

  /** Until the first slot map has come, requests wait in the backlog. */
  #whenRoutable(requests: readonly Request[], route: () => void): void {
    if (this.#early === undefined) return route();
    const { backlog } = this.#router;
    for (const request of requests) backlog.admit(request);
    this.#early.push(() => {
      for (const request of requests) backlog.remove(request);
      route();
    });
  }

  #route(request: Request, carrier: Carrier): void {
    if (request.settled) return;
    const { verb, sets, step, needsOneConnection } = request.effects;
    if (needsOneConnection || step === 'reset') {
      const problem = `${verb} needs one connection. In a cluster, use executeIsolated(fn)`;
      request.reject(invalidArgument(problem));
    } else if (sets.length > 0 && step === undefined && !request.call.isolated) {
      changeEverywhere(request, this.topology);
    } else {
      this.#router.route(request, carrier);
    }
  }

  #whenMapped(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.status === 'closed') reject(disconnects(false));
      else if (this.#early) this.#early.push((error) => (error ? reject(error) : resolve()));
      else resolve();
    });
  }

  #onMap(ranges: SlotRange[]): void {
    const router = this.#router;
    try {
      this.topology.apply(ranges);
    } catch (error) {
      // It comes from the user's `nodeAddressMap`.
      return this.#early ? this.giveUp(error as Error) : this.report(error);
    }
    // A listener may have closed the client.
    if (router.isClosed) return;
    const early = this.#early;
    this.#early = undefined;
    for (const resume of early ?? []) resume();
    if (this.#cluster.lazy) return early && this.becomeReady();
    this.#unopened = this.#wantedNodes().filter((node) => !node.link);
    // Taking in a large slot map is enough for one turn.
    if (this.#unopened.length > NODES_PER_TURN) this.#nextOpening.ringIn(0);
    else this.#openNodes();
  }

  #openNodes(): void {
    for (const node of this.#unopened.splice(0, NODES_PER_TURN))
      if (!node.isRemoved) node.endpoint.open();
    if (this.#unopened.length > 0) this.#nextOpening.ringIn(0);
    else this.#reviewStatus();
  }

  #onNoMap(): void {
    const isFinal = (cause: unknown): boolean =>
      isHopeless(cause) || (cause instanceof ErrorReply && /not a cluster/.test(cause.message));
    const { causes } = this.#refresher;
    if (
      this.#early &&
      (causes.every(isFinal) || this.#cluster.common.reconnectStrategy === false)
    ) {
      return this.giveUp(this.offlineError());
    }
    this.#refresher.soon(backoff(this.#failedRounds++, 100, 1000));
  }

  #wantedNodes(): ClusterNode[] {
    const { masters, replicas } = this.topology;
    return this.#cluster.pickReader ? [...masters, ...replicas] : masters;
  }

  /** The cluster is ready while any node is. `connect()` also gives the others a moment. */
  #reviewStatus(): void {
    if (this.#early || this.#cluster.lazy) return;
    const nodes = this.#wantedNodes();
    const anyReady = nodes.some((node) => node.link?.isReady);
    const allTried =
      this.#unopened.length === 0 &&
      nodes.every((node) => !node.link || node.link.isReady || node.link.isDown);
    if (this.status !== 'connecting') {
      if (anyReady && this.status !== 'ready') this.becomeReady();
      if (!anyReady && allTried && this.status === 'ready') this.becomeUnready(undefined);
    } else if (anyReady) {
      if (allTried) this.becomeReady();
      else this.#stragglers.ringBy(now() + STRAGGLER_WAIT);
    } else if (allTried) {
      this.giveUp(this.offlineError());
    }
  }
}

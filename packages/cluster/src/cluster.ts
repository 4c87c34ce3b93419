import { ErrorReply } from '@keyrail/client';
import {
  Alarm,
  Backend,
  backoff,
  Barrier,
  hasCode,
  ignore,
  isHopeless,
  now,
  shared,
  showAddress,
} from '@keyrail/client/backend';
import type {
  Cursors,
  DedicatedConnection,
  Equipment,
  ErrorFactory,
  Link,
  LinkHost,
  LinkPlan,
  Request,
  SubscriptionRoutes,
} from '@keyrail/client/backend';
import { RootNodesUnavailableError } from './errors';
import { NodeView } from './node-view';
import type { ClusterSettings } from './options';
import { KeyspaceEvents } from './pubsub/keyspace-events';
import { RoamingLinks } from './pubsub/roaming-links';
import { ShardChannels } from './pubsub/shard-channels';
import { PipelineCarrier, USUAL } from './routing/carrier';
import { ClusterConnections } from './routing/cluster-connections';
import { Router } from './routing/router';
import { ClusterCursors } from './routing/scans';
import type { SlotRange } from './topology/announcements';
import type { ClusterNode, NodeEvent, NodeHost } from './topology/node';
import { Refresher } from './topology/refresher';
import { NODES_PER_TURN, Topology, type TopologyListener } from './topology/topology';

/** How long `connect()` waits for the slower nodes once one is ready. */
const STRAGGLER_WAIT = 1000;

/** The backend of `createCluster`. It ties the topology, its refresher and the router together. */
export class ClusterBackend extends Backend implements NodeHost, TopologyListener {
  readonly backend = this;
  readonly cluster: ClusterSettings;
  topology: Topology;
  /** Puts a client in front of one node's view. */
  toNodeClient!: (view: NodeView, node: ClusterNode) => unknown;

  readonly #views = new Map<ClusterNode, NodeView>();
  /** The subscriptions' routes that follow the slot map: the cluster's own, and its leases'. */
  readonly #routes = new Set<[ShardChannels, KeyspaceEvents]>();
  readonly #stragglers = new Alarm(() => this.becomeReady());
  readonly #nextOpening = new Alarm(() => this.#openNodes());
  /** The nodes that are still to be connected to. */
  #unopened: ClusterNode[] = [];
  #router!: Router;
  #roaming!: RoamingLinks;
  #refresher!: Refresher;
  #failedRounds = 0;

  constructor(cluster: ClusterSettings, equipment: Equipment) {
    // A node's reconnect strategy has no say in how long the cluster's `connect()` takes.
    super({ ...cluster.common, reconnectStrategy: undefined }, equipment);
    this.cluster = cluster;
    this.topology = new Topology(this);
    if (this.cache) this.cache.existingKeysOnly = true;
  }

  protected route(request: Request): void {
    this.#router.route(request, USUAL);
  }

  protected routeAll(requests: readonly Request[]): void {
    if (!requests[0]?.call.isolated) return this.#router.routeAll(requests, new PipelineCarrier());
    const connections = new ClusterConnections(this.#router);
    let unsettled = requests.length;
    for (const request of requests) {
      request.whenSettled(() => {
        if (--unsettled === 0) connections.release();
      });
    }
    new Barrier(this.settings, requests[0].state!, connections).dispatchAll(requests);
  }

  async borrow(): Promise<DedicatedConnection> {
    const router = this.#router;
    await router.whenMapped();
    return new ClusterConnections(router);
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    // The address is only what an error names until a node has been found.
    const { address } = this.cluster.roots[0];
    const settings = { ...this.settings, address, tracking: false, standalone: false };
    return this.#roaming.open(host, settings, plan);
  }

  override cursors(): Cursors {
    return new ClusterCursors(this.#router);
  }

  override async refresh(): Promise<void> {
    if (!(await this.#refresher.fetch())) throw this.offlineError();
  }

  knows(id: string): boolean {
    return this.topology.knows(id);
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

  clientOf(node: ClusterNode, connect = !this.cluster.lazy): unknown {
    if (this.status === 'closed' || node.isRemoved || !(connect || node.link)) return undefined;
    let view = this.#views.get(node);
    if (view === undefined || view.status === 'closed') {
      this.#views.set(
        node,
        (view = new NodeView(this, node, this.cluster.readPolicy !== undefined)),
      );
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
    if (event === 'error' && node.link) this.#refresher.sometime();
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
    for (const [shards] of this.#routes) shards.abandon(node);
    this.#roaming.abandon(node);
    this.emit('node-removed', { host: node.host, port: node.port });
  }

  onSlotMoved(slot: number): void {
    this.#router.slotQueues.divert(slot);
    if (this.cache?.size) this.cache.invalidate(null);
  }

  protected open(): void {
    const topology = (this.topology = new Topology(this));
    const refresher = (this.#refresher = new Refresher(this, topology, {
      onMap: (ranges) => this.#onMap(ranges),
      onNoMap: () => this.#onNoMap(),
    }));
    const router = (this.#router = new Router(topology, refresher, this.cluster));
    this.#roaming = new RoamingLinks(router);
    this.#failedRounds = 0;
    this.whenClosed((toError) => {
      const toSharedError = shared(toError);
      refresher.stop();
      this.#stragglers.clear();
      this.#nextOpening.clear();
      router.close(toSharedError);
      topology.close(toSharedError);
      this.#views.clear();
    });
  }

  protected offlineError(): Error {
    const node = this.topology.masters.find((master) => !master.link?.isReady);
    if (node === undefined) {
      const { causes } = this.#refresher;
      return new RootNodesUnavailableError(
        this.cluster.roots.map((root, index) => [
          showAddress(root.address),
          causes[index] ?? new Error('It does not answer'),
        ]),
      );
    }
    const error = node.offlineError(node.cause, false);
    error.message += node.hint;
    return error;
  }

  /** `host` is the cluster, or one of its leases. */
  override subscriptionRoutes(host: Backend = this): SubscriptionRoutes {
    return (owner) => {
      const routes: [ShardChannels, KeyspaceEvents] = [
        new ShardChannels(owner, this, this.#router),
        new KeyspaceEvents(owner, this, this.#router),
      ];
      this.#routes.add(routes);
      host.whenClosed(() => {
        this.#routes.delete(routes);
        for (const route of routes) route.close();
      });
      return routes;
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

  /** Returns whether the map was news. */
  #onMap(ranges: SlotRange[]): boolean {
    const router = this.#router;
    const isFirst = !router.gate.hasMap;
    let isNews: boolean;
    try {
      isNews = this.topology.apply(ranges);
    } catch (error) {
      // It comes from the user's `nodeAddressMap`.
      if (isFirst) this.giveUp(error as Error);
      else this.report(error);
      return false;
    }
    // A listener may have closed the client.
    if (router.isClosed) return isNews;
    router.gate.onMap();
    for (const routes of this.#routes) for (const route of routes) route.followMap();
    if (!this.cluster.lazy) this.#openWantedNodes();
    else if (isFirst) this.becomeReady();
    return isNews;
  }

  #openWantedNodes(): void {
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
    const isOver = causes.every(isFinal) || this.cluster.common.reconnectStrategy === false;
    if (!this.#router.gate.hasMap && isOver) {
      // A database that the servers do not have is no fault of the root nodes.
      const refusal = causes.find(
        (cause) => hasCode(cause, 'ERR') && /SELECT|DB index/.test(cause.message),
      );
      return this.giveUp((refusal as Error | undefined) ?? this.offlineError());
    }
    this.#refresher.soon(backoff(this.#failedRounds++, 100, 1000));
  }

  #wantedNodes(): ClusterNode[] {
    const { masters, replicas } = this.topology;
    return this.cluster.readPolicy ? [...masters, ...replicas] : masters;
  }

  /** The cluster is ready while any node is. `connect()` also gives the others a moment. */
  #reviewStatus(): void {
    if (!this.#router.gate.hasMap || this.cluster.lazy) return;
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

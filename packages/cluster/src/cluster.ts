import { ErrorReply } from '@keyrail/client';
import {
  Alarm,
  backoff,
  Barrier,
  follow,
  hasCode,
  isHopeless,
  now,
  shared,
  showAddress,
} from '@keyrail/client/backend';
import type {
  Backend,
  BackendHost,
  Cursors,
  DedicatedConnection,
  ErrorFactory,
  Link,
  NodeChange,
  Request,
  Role,
  RouteOwner,
  SubscriptionRoute,
} from '@keyrail/client/backend';
import { RootNodesUnavailableError } from './errors';
import { keySlot } from './key-slot';
import type { ClusterOptions, ClusterSettings } from './options';
import { KeyspaceEvents } from './pubsub/keyspace-events';
import { RoamingLinks } from './pubsub/roaming-links';
import { ShardChannels } from './pubsub/shard-channels';
import { PipelineCarrier, USUAL } from './routing/carrier';
import { ClusterConnections } from './routing/cluster-connections';
import { Router } from './routing/router';
import { ClusterCursors } from './routing/scans';
import { split } from './routing/split';
import type { SlotRange } from './topology/announcements';
import type { ClusterNode, NodeHost } from './topology/node';
import { Refresher } from './topology/refresher';
import { Rounds, type RoundHost } from './topology/rounds';
import { NODES_PER_TURN, Topology, type TopologyListener } from './topology/topology';

/** How long `connect()` waits for the slower nodes once one is ready. */
const STRAGGLER_WAIT = 1000;

/** The backend of `createCluster`. It ties the topology, its refresher and the router together. */
export class ClusterBackend implements Backend, NodeHost, RoundHost, TopologyListener {
  readonly session: BackendHost;
  /** Each round of a `Search` replaces it, for the sake of the roots. */
  cluster: ClusterSettings;
  readonly topology = new Topology(this);
  readonly clientOf: NodeHost['clientOf'];
  readonly sharding = { slotOfKey: keySlot, split };

  readonly #refresher: Refresher;
  readonly #rounds: Rounds | undefined;
  readonly #router: Router;
  readonly #roaming: RoamingLinks;
  /** The subscriptions' routes that follow the slot map: the cluster's own, and its leases'. */
  readonly #routes = new Set<[ShardChannels, KeyspaceEvents]>();
  readonly #stragglers = new Alarm(() => this.#becomeReady());
  readonly #nextOpening = new Alarm(() => this.#openNodes());
  readonly #stopListening: () => void;
  /** The nodes that are still to be connected to. */
  #unopened: ClusterNode[] = [];
  #failedRounds = 0;

  constructor(session: BackendHost, cluster: ClusterSettings, clientOf: NodeHost['clientOf']) {
    this.session = session;
    this.cluster = cluster;
    this.clientOf = clientOf;
    this.#refresher = new Refresher(this, this.topology, {
      onMap: (ranges) => this.#onMap(ranges),
      onNoMap: () => this.#onNoMap(),
    });
    this.#rounds = cluster.search && new Rounds(session, cluster.search, this);
    this.#router = new Router(this.topology, this.#refresher, cluster);
    this.#roaming = new RoamingLinks(session, this.#router);
    if (session.cache) session.cache.existingKeysOnly = true;
    // Any of a node's links may be the one to probe it.
    this.#stopListening = session.events.on('link:probe', ({ address, isAnswering }) => {
      for (const node of this.topology.nodes.values())
        if (showAddress(node) === showAddress(address)) node.noteProbe(isAnswering);
    });
  }

  open(): void {
    this.#refresher.start();
    this.#rounds?.begin();
  }

  hurry(): void {
    this.#rounds?.begin();
  }

  restart(): void {
    this.#rounds?.fail();
  }

  async findMap(roots: ClusterOptions['rootNodes']): Promise<void> {
    this.cluster = this.cluster.withRoots(roots);
    this.#refresher.causes.length = 0;
    if (!(await this.#refresher.fetch())) throw this.#rootsError();
  }

  wantedNodes(): ClusterNode[] {
    const { masters, replicas } = this.topology;
    return this.cluster.readPolicy ? [...masters, ...replicas] : masters;
  }

  close(toError: ErrorFactory): void {
    const toSharedError = shared(toError);
    this.#stopListening();
    this.#refresher.stop();
    this.#rounds?.close();
    this.#stragglers.clear();
    this.#nextOpening.clear();
    this.#router.close(toSharedError);
    this.topology.close(toSharedError);
  }

  dispatch(request: Request): void {
    this.#router.route(request, USUAL);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (!requests[0]?.call.isolated) return this.#router.routeAll(requests, new PipelineCarrier());
    const connections = new ClusterConnections(this.#router);
    let unsettled = requests.length;
    for (const request of requests) {
      request.whenSettled(() => {
        if (--unsettled === 0) connections.release();
      });
    }
    new Barrier(this.session.settings, requests[0].state!, connections).dispatchAll(requests);
  }

  async borrow(): Promise<DedicatedConnection> {
    const router = this.#router;
    await router.whenMapped();
    return new ClusterConnections(router);
  }

  openLink(role: Role): Link {
    return follow(this.#roaming.open(role), this.session);
  }

  cursors(): Cursors {
    return new ClusterCursors(this.#router);
  }

  async refresh(): Promise<void> {
    if (!(await this.#refresher.fetch())) throw this.offlineError();
  }

  knows(id: string): boolean {
    return this.topology.knows(id);
  }

  recall(): Request[] {
    const held = this.#router.backlog.requests;
    for (const request of held) this.#router.backlog.remove(request);
    return [...[...this.topology.nodes.values()].flatMap((node) => node.recall()), ...held];
  }

  onNodeChange(node: ClusterNode, change: NodeChange, cause?: unknown): void {
    const address = { host: node.host, port: node.port };
    this.session.events.emit('node', { change, node, address, cause });
    if (this.#router.isClosed) return;
    if (change === 'error' || change === 'removed') this.#rounds?.giveUpOn(node);
    // If the user's strategy has given the node up, a refresh would only connect to it again.
    if (change === 'error' && node.link) this.#refresher.sometime();
    if (change === 'error' || (change === 'ready' && this.session.status !== 'ready'))
      this.#reviewStatus();
  }

  onNodeAdded(node: ClusterNode): void {
    if (!this.#router.isClosed) this.onNodeChange(node, 'added');
  }

  onNodeRemoved(node: ClusterNode): void {
    for (const [shards] of this.#routes) shards.abandon(node);
    this.#roaming.abandon(node);
    this.onNodeChange(node, 'removed');
  }

  onSlotMoved(slot: number): void {
    this.#router.slotQueues.divert(slot);
    if (this.session.cache?.size) this.session.cache.invalidate(null);
  }

  onStranded(node: ClusterNode): void {
    this.#router.rescue(node);
  }

  offlineError(): Error {
    const node = this.topology.masters.find((master) => !master.link?.isReady);
    if (node === undefined) return this.#rootsError();
    const error = node.offlineError(node.cause, false);
    error.message += node.hint;
    return error;
  }

  subscriptionRoutes(owner: RouteOwner): SubscriptionRoute[] {
    const routes: [ShardChannels, KeyspaceEvents] = this.session.inContext(() => [
      new ShardChannels(owner, this.session, this.#router),
      new KeyspaceEvents(owner, this.session, this.#router),
    ]);
    this.#routes.add(routes);
    owner.whenClosed(() => {
      this.#routes.delete(routes);
      for (const route of routes) route.close();
    });
    return routes;
  }

  #becomeReady(): void {
    this.#stragglers.clear();
    this.#rounds?.succeed();
    this.session.events.emit('backend:ready', undefined);
  }

  #giveUp(cause: Error): void {
    if (this.#rounds) this.#rounds.fail(cause);
    else this.session.events.emit('backend:end', { cause });
  }

  #becomeUnready(): void {
    if (this.#rounds) this.#rounds.fail();
    else this.session.events.emit('backend:down', { cause: undefined });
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
      if (isFirst) this.#giveUp(error as Error);
      else this.session.events.emit('error', { error });
      return false;
    }
    // A listener may have closed the client.
    if (router.isClosed) return isNews;
    router.gate.onMap();
    for (const routes of this.#routes) for (const route of routes) route.followMap();
    if (!this.cluster.lazy) this.#openWantedNodes();
    else if (isFirst) this.#becomeReady();
    return isNews;
  }

  #openWantedNodes(): void {
    this.#unopened = this.wantedNodes().filter((node) => !node.link);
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
    if (this.#rounds && !this.#router.gate.hasMap) return;
    const isFinal = (cause: unknown): boolean =>
      isHopeless(cause) || (cause instanceof ErrorReply && /not a cluster/.test(cause.message));
    const { causes } = this.#refresher;
    const isOver = causes.every(isFinal) || this.cluster.common.reconnectStrategy === false;
    if (!this.#router.gate.hasMap && isOver) {
      // A database that the servers do not have is no fault of the root nodes.
      const refusal = causes.find(
        (cause) => hasCode(cause, 'ERR') && /SELECT|DB index/.test(cause.message),
      );
      return this.#giveUp((refusal as Error | undefined) ?? this.offlineError());
    }
    this.#refresher.soon(backoff(this.#failedRounds++, 100, 1000));
  }

  #rootsError(): Error {
    const { causes } = this.#refresher;
    return new RootNodesUnavailableError(
      this.cluster.roots.map((root, index) => [
        showAddress(root.address),
        causes[index] ?? new Error('It does not answer'),
      ]),
    );
  }

  /** The cluster is ready while any node is. `connect()` also gives the others a moment. */
  #reviewStatus(): void {
    if (!this.#router.gate.hasMap || this.cluster.lazy) return;
    const nodes = this.wantedNodes();
    const anyReady = nodes.some((node) => node.link?.isReady);
    const allTried =
      this.#unopened.length === 0 &&
      nodes.every((node) => !node.link || node.link.isReady || node.link.isDown);
    if (this.session.status !== 'connecting') {
      if (anyReady && this.session.status !== 'ready') this.#becomeReady();
      if (!anyReady && allTried && this.session.status === 'ready') this.#becomeUnready();
    } else if (anyReady) {
      if (allTried) this.#becomeReady();
      else this.#stragglers.ringBy(now() + STRAGGLER_WAIT);
    } else if (allTried && !this.#rounds) {
      this.#giveUp(this.offlineError());
    }
  }
}

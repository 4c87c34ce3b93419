import { invalidArgument, UnansweredError } from '@keyrail/client';
import type { Client, ClientOptions, NodeAddressMap, ReadFrom } from '@keyrail/client';
import { defined, ignore, Seam, type Patience, type Policy } from '@keyrail/client/view';
import { keySlot, makeCluster, type NodeInfo, type Search } from '@keyrail/cluster';
import { COMMANDS, toAccess, toClientOptions } from '../clients';
import type { Command } from '../command';
import type { Dialect } from '../dialect';
import type { Engine, EnginePlan } from '../engine';
import { ClusterAllFailedError, codeOf, NO_STARTUP_NODES, offlineError } from '../errors';
import { timeoutError, translate } from '../errors';
import { clientInfo, Login } from '../handshake';
import type { Lifecycle, Outage } from '../lifecycle';
import { ENGINE } from '../methods';
import type { RedisOptions } from '../options';
import { profileOf, type Profile } from '../profile';
import type { Call } from '../verb';
import { addressOf, Nodes } from './nodes';
import type { ClusterClient, ClusterOwner, NodeClient, NodeFactory } from './nodes';
import { READ_FROM, REFRESH_TIMEOUT } from './options';
import { NO_NODES, readStartupNodes, resolveNodes } from './startup';

/** How a `Cluster` connects, and where its commands go. */
export class ClusterPlan<Node extends NodeClient> implements EnginePlan {
  readonly dialect: Dialect;
  readonly options: RedisOptions;
  readonly login: Login;
  readonly patience: Patience;
  readonly nodes: Nodes<Node>;
  /** The command that is being sent, for a `scaleReads` function. */
  sending: Command | undefined;
  readonly #cluster: ClusterOwner<Node>;
  readonly #profile: Profile;
  /** Why the last attempt has failed. */
  #lastFailure: Error | undefined;
  /** Why a startup node has failed, in the latest attempt. */
  #lastNodeError: Error | undefined;
  /** For each slot with a watched key, the node whose connection has the WATCH. */
  readonly #watched = new Map<number, Engine>();

  /** It throws if the options are at fault. */
  constructor(cluster: ClusterOwner<Node>, dialect: Dialect, createNode: NodeFactory<Node>) {
    const { redisOptions = {}, offlineTimeout } = cluster.options;
    this.#cluster = cluster;
    this.#profile = profileOf(dialect);
    this.dialect = dialect;
    this.options = redisOptions;
    this.login = new Login(() => cluster.options.redisOptions ?? {}, dialect);
    this.nodes = new Nodes(cluster, createNode);
    this.patience = {
      ms: (offlineTimeout ?? this.#profile.clusterPatience) || Infinity,
      toError: () => offlineError(NO_STARTUP_NODES, this.#lastFailure),
    };
    if (!this.#profile.takesLateStartupNodes || cluster.startupNodes?.length > 0)
      this.#create(this.#readRoots().map(toRoot));
  }

  open(lifecycle: Lifecycle, last: Client | undefined): Client {
    if (last) return last;
    const client = this.#create([], this.#toSearch(lifecycle));
    const seam = new Seam(client);
    const announce = (error: Error, node: Pick<NodeInfo, 'host' | 'port'>): void =>
      lifecycle.announce('node error', error, addressOf(node));
    seam.adopt(this.#toPolicy(lifecycle));
    seam.on('backend:attempt', () => (this.#lastNodeError = undefined));
    seam.on('root:error', ({ cause, address }) => {
      this.#lastNodeError = translate(cause);
      if (!lifecycle.isReady) announce(this.#lastNodeError, address);
    });
    client.on('node-error', (error, node: NodeInfo) => announce(translate(error), node));
    this.nodes.follow(client);
    return client;
  }

  explain(cause: unknown): Outage {
    const cluster = this.#cluster;
    const reason = cause === undefined ? undefined : (this.#lastFailure = this.#translate(cause));
    return {
      retry: (times) => cluster.options.clusterRetryStrategy?.call(cluster as never, times, reason),
      toError: () => reason!,
      rejection: () =>
        reason?.message === NO_NODES ? reason : offlineError(NO_STARTUP_NODES, reason),
    };
  }

  /** Asks the cluster for its slots. */
  async refresh(): Promise<void> {
    const { lifecycle } = this.#cluster[ENGINE];
    try {
      await new Promise<void>((resolve, reject) => this.#whenReady(resolve, reject));
      await this.nodes.after(lifecycle.seam!.refresh());
    } catch (error) {
      throw new ClusterAllFailedError(undefined, translate(error));
    }
  }

  /** ioredis sends a pipeline to one node. The check waits in line, so the pipeline keeps its place. */
  checkPipeline(calls: Call[], done: (error: Error | null) => void): void {
    const check = (): void => {
      const flaw = findSpread(this.nodes.client!, calls);
      done(flaw ? new UnansweredError('Error', 'INVALID_ARGUMENT', flaw, false) : null);
    };
    this.#whenReady(check, () => done(null));
  }

  /** A WATCH and its transaction go to one node, where a moved slot fails them. */
  delegate(calls: readonly Call[]): Engine[] | undefined {
    const [{ verb } = { verb: undefined }] = calls;
    const isBare = calls.length === 1 && (verb?.kind === 'watch' || verb?.kind === 'multi');
    if (!isBare && this.#watched.size === 0) return undefined;
    const [key] = calls.flatMap((call) => call.verb.keysIn(call.args));
    const slot = key === undefined ? undefined : keySlot(key);
    if (!isBare) return this.#release(slot === undefined ? undefined : this.#watched.get(slot));
    if (verb.name.toLowerCase() === 'unwatch')
      return this.#release(...this.#watched.values()) ?? [];
    if (verb.kind === 'multi' || !this.#profile.watchesOnNode)
      throw invalidArgument(`${verb.name} needs one connection: call it on one of nodes()`);
    const engine = this.#watched.get(slot!) ?? this.nodes.primaryOf(slot ?? null)?.[ENGINE];
    if (engine === undefined) throw offlineError('The node of the watched key is not available');
    if (slot !== undefined) this.#watched.set(slot, engine);
    return [engine];
  }

  /** EXEC and UNWATCH end every WATCH of their connection. */
  #release(...engines: (Engine | undefined)[]): Engine[] | undefined {
    for (const [slot, engine] of this.#watched)
      if (engines.includes(engine)) this.#watched.delete(slot);
    return engines[0] && ([...new Set(engines)] as Engine[]);
  }

  #whenReady(action: () => void, fail: (error: Error) => void): void {
    const { lifecycle } = this.#cluster[ENGINE];
    const refusal = lifecycle.refusal('');
    if (refusal) fail(refusal);
    else lifecycle.whenReady(action, fail);
  }

  #translate(cause: unknown): Error {
    if (codeOf(cause) !== 'ROOT_NODES_UNAVAILABLE') return translate(cause);
    return new ClusterAllFailedError(undefined, this.#lastNodeError ?? timeoutError(false));
  }

  #readRoots(): RedisOptions[] {
    return readStartupNodes(this.#cluster.startupNodes, this.#cluster.options, this.#profile);
  }

  #create(rootNodes: ClientOptions[], search?: Search): ClusterClient {
    const { natMap, maxRedirections, slotsRefreshInterval, offlineTimeout, ...rest } =
      this.#cluster.options;
    const shared = this.dialect.adapt({ ...rest.redisOptions });
    const keyrail = { ...shared.keyrail, ...defined(rest.keyrail) };
    const { enableOfflineQueue } = rest;
    const defaults = toClientOptions({ ...shared, keyrail, enableOfflineQueue });
    const { Connector } = shared;
    if (Connector) {
      defaults.socket!.connector = (address) =>
        new Connector({ ...shared, ...address } as never).connect(ignore);
    }
    const options = {
      rootNodes,
      defaults,
      readFrom: this.#readFrom(),
      availabilityZone: keyrail.availabilityZone,
      nodeAddressMap: natMap as NodeAddressMap,
      maxCommandRedirections: maxRedirections,
      topologyRefreshInterval: slotsRefreshInterval! > 0 ? slotsRefreshInterval : undefined,
      offlineTimeout,
    };
    return makeCluster(COMMANDS, options, undefined, search) as ClusterClient;
  }

  #toSearch(lifecycle: Lifecycle): Search {
    const cluster = this.#cluster;
    return {
      roots: async () =>
        (await resolveNodes(this.#readRoots(), cluster.options, this.#profile)).map(toRoot),
      timeout: cluster.options.slotsRefreshTimeout || REFRESH_TIMEOUT,
      pause: lifecycle.nextDelay,
    };
  }

  #toPolicy(lifecycle: Lifecycle): Policy {
    const check = (info: unknown): void => {
      if (/cluster_state:fail/.test(String(info))) throw new Error("The cluster's state is fail");
    };
    return {
      ...this.login.policy,
      // A startup node's own credentials win.
      locate: (settings) => ({
        ...settings,
        credentials: { ...this.login.credentials, ...defined(settings.credentials) },
      }),
      steps: ({ role }) => {
        if (role !== 'question')
          return clientInfo(this.options, this.dialect).map((args) => ({ args }));
        const { enableReadyCheck = this.#profile.checksClusterState } = this.#cluster.options;
        return enableReadyCheck && !lifecycle.isReady ? [{ args: ['cluster', 'INFO'], check }] : [];
      },
    };
  }

  #readFrom(): ReadFrom<NodeInfo> {
    const { scaleReads = 'master' } = this.#cluster.options;
    if (typeof scaleReads !== 'function') return READ_FROM[scaleReads];
    return (members, name) => {
      const nodes = members.map((member) => this.nodes.nodeFor(member));
      // A command that had to wait, or was redirected, is known here by its name alone.
      const command = this.sending ?? new this.dialect.Command(name.toLowerCase());
      const picked = [scaleReads(nodes.slice(), command)].flat() as Node[];
      return members[nodes.indexOf(picked[Math.floor(Math.random() * picked.length)])];
    };
  }
}

function toRoot(node: RedisOptions): ClientOptions {
  return { ...toAccess(node), ...(node.password === null && { username: '', password: '' }) };
}

function findSpread(client: ClusterClient, calls: Call[]): string | undefined {
  const primaries = new Set<unknown>();
  for (const { verb, args } of calls) {
    const [slot, ...others] = verb.keysIn(args).map((key) => keySlot(key));
    if (others.some((other) => other !== slot))
      return 'All the keys in a pipeline command should belong to the same slot';
    if (slot !== undefined) primaries.add(client.getSlotMaster(slot));
  }
  if (primaries.size <= 1) return undefined;
  return 'All keys in the pipeline should belong to the same slots allocation group';
}

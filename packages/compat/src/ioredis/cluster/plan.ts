import { invalidArgument, type Client, type NodeAddressMap, type ReadFrom } from '@keyrail/client';
import { ignore } from '@keyrail/client/view';
import { keySlot, makeCluster, type NodeInfo } from '@keyrail/cluster';
import type { RedisArgument } from '@keyrail/commands';
import { isDeepStrictEqual } from 'node:util';
import { COMMANDS, toAccess, toClientOptions } from '../clients';
import type { Command } from '../command';
import type { Dialect } from '../dialect';
import type { Engine, EnginePlan } from '../engine';
import { NO_STARTUP_NODES, offlineError, translate } from '../errors';
import type { Outage } from '../lifecycle';
import { ENGINE } from '../methods';
import type { RedisOptions } from '../options';
import { clientInfo } from '../server-plan';
import type { Call } from '../verb';
import type { Cluster } from './cluster';
import { addressOf, Nodes, type ClusterClient } from './nodes';
import { READ_FROM } from './options';
import { NO_NODES, probeNodes, readStartupNodes, resolveNodes } from './startup';

/** How a `Cluster` connects, and where its commands go. */
export class ClusterPlan implements EnginePlan {
  readonly asksForDelay = false;
  readonly dialect: Dialect;
  readonly options: RedisOptions;
  readonly offlineLimit: EnginePlan['offlineLimit'];
  readonly nodes: Nodes;
  client: ClusterClient | undefined;
  /** The command that is being sent, for a `scaleReads` function. */
  sending: Command | undefined;
  readonly #cluster: Cluster;
  /** What the client was made from. */
  #basis: unknown;
  #lastFailure: unknown;
  /** For each slot with a watched key, the node whose connection has the WATCH. */
  readonly #watched = new Map<number, Engine>();

  constructor(cluster: Cluster, dialect: Dialect) {
    const { redisOptions = {}, offlineTimeout } = cluster.options;
    this.#cluster = cluster;
    this.dialect = dialect;
    this.options = redisOptions;
    this.nodes = new Nodes(cluster);
    this.offlineLimit = {
      ms: offlineTimeout ?? (dialect.followsOriginal ? 0 : 10_000),
      toError: () => offlineError(NO_STARTUP_NODES, this.#lastFailure),
    };
  }

  serverOf(key: RedisArgument): string | undefined {
    return this.client!.getSlotMaster(keySlot(key))?.address;
  }

  async prepare(last: Client | undefined, signal: AbortSignal): Promise<Client> {
    const { startupNodes, options } = this.#cluster;
    const { dialect } = this;
    let roots = await resolveNodes(
      readStartupNodes(startupNodes, options, dialect),
      options,
      dialect,
    );
    signal.throwIfAborted();
    const onNodeError = (error: Error, address: string): void => this.#announce(error, address);
    const login = await probeNodes(roots, { dialect, options, signal, onNodeError });
    signal.throwIfAborted();
    const shared = this.dialect.adapt({ ...options.redisOptions });
    if (login.isNameless) shared.connectionName = null;
    if (login.isPasswordNeedless) {
      shared.username = shared.password = null;
      roots = roots.map((root) => ({ ...root, username: null, password: null }));
    }
    const basis = [roots, shared];
    if (last && isDeepStrictEqual(basis, this.#basis)) return last;
    this.#basis = basis;
    return this.#adopt(this.create(roots, shared));
  }

  /** A client that is not connected yet. It throws if the options are at fault. */
  create(roots: RedisOptions[], shared: RedisOptions): ClusterClient {
    const { natMap, maxRedirections, slotsRefreshInterval, offlineTimeout, enableOfflineQueue } =
      this.#cluster.options;
    const defaults = toClientOptions({ ...shared, enableOfflineQueue });
    const { Connector } = shared;
    if (Connector) {
      defaults.socket!.connector = (address) =>
        new Connector({ ...shared, ...address } as never).connect(ignore);
    }
    return makeCluster(COMMANDS, {
      rootNodes: roots.map((root) => ({
        ...toAccess(root),
        ...(root.password === null && { username: '', password: '' }),
      })),
      defaults,
      readFrom: this.#readFrom(),
      nodeAddressMap: natMap as NodeAddressMap,
      maxCommandRedirections: maxRedirections,
      topologyRefreshInterval: slotsRefreshInterval! > 0 ? slotsRefreshInterval : undefined,
      offlineTimeout,
    }) as ClusterClient;
  }

  explain(cause: unknown): Outage {
    const cluster = this.#cluster;
    const reason = cause === undefined ? undefined : translate((this.#lastFailure = cause));
    const speaksForItself = reason?.message === NO_NODES;
    return {
      retry: (times) => cluster.options.clusterRetryStrategy?.call(cluster, times, reason),
      toError: () => reason,
      rejection: () => (speaksForItself ? reason : offlineError(NO_STARTUP_NODES, cause)),
    };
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
    if (verb.kind === 'multi' || !this.dialect.followsOriginal)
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

  #adopt(client: ClusterClient): ClusterClient {
    this.nodes.follow((this.client = client));
    client.on('node-error', (error, node: NodeInfo) =>
      this.#announce(translate(error), addressOf(node)),
    );
    client.on('node-ready', (node: NodeInfo) => {
      for (const args of clientInfo(this.options, this.dialect)) {
        const members = [...client.masters, ...client.replicas];
        const member = members.find((it) => addressOf(it) === addressOf(node));
        member?.client?.sendCommand(args).catch(ignore);
      }
    });
    return client;
  }

  #announce(error: Error, address: string): void {
    this.#cluster[ENGINE].lifecycle.announce('node error', error, address);
  }

  #readFrom(): ReadFrom<NodeInfo> {
    const { scaleReads = 'master' } = this.#cluster.options;
    if (typeof scaleReads !== 'function') return READ_FROM[scaleReads];
    return (members, name) => {
      const nodes = members.map((member) => this.nodes.nodeFor(member));
      // A command that had to wait, or was redirected, is known here by its name alone.
      const command = this.sending ?? new this.dialect.Command(name.toLowerCase());
      const picked = [scaleReads(nodes.slice(), command)].flat();
      return members[nodes.indexOf(picked[Math.floor(Math.random() * picked.length)])];
    };
  }
}

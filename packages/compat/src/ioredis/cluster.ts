import { invalidArgument } from '@keyrail/client';
import { defined, ignore, invalidOption } from '@keyrail/client/view';
import type { Client, ClientOptions, NodeAddressMap, ReadFrom } from '@keyrail/client';
import { keySlot, makeCluster, type ClusterMembers, type NodeInfo } from '@keyrail/cluster';
import { COMMANDS, toAccess, toClientOptions } from './clients';
import { withCallback } from './command';
import { Commander, ENGINE } from './commander';
import { Engine } from './engine';
import { translate } from './errors';
import { RUN, takeCallback } from './methods';
import { readArguments, type NatMap, type RedisOptions, type RetryStrategy } from './options';
import { borrowed, Redis } from './redis';
import type { Script } from './script';

/** A port, `host:port`, a URL, or an address with its own credentials. */
export type ClusterNode =
  number | string | Pick<RedisOptions, 'host' | 'port' | 'username' | 'password'>;
export type NodeRole = 'all' | 'master' | 'slave';

export interface ClusterOptions extends Pick<
  RedisOptions,
  | 'autoPipeliningIgnoredCommands'
  | 'enableAutoPipelining'
  | 'enableOfflineQueue'
  | 'enableReadyCheck'
  | 'keyPrefix'
  | 'lazyConnect'
  | 'scripts'
  | 'showFriendlyErrorStack'
> {
  /** The options for every node. */
  redisOptions?: RedisOptions;
  /** Where reads go. A function gets the slot's primary and then its replicas. Default `'master'`. */
  scaleReads?: NodeRole | ((nodes: Redis[], command: { name: string }) => Redis | Redis[]);
  natMap?: NatMap | null;
  /** Default 16. */
  maxRedirections?: number;
  /** Default 30,000. */
  slotsRefreshInterval?: number;
  /** Asked whenever no startup node has answered for `offlineTimeout`. */
  clusterRetryStrategy?: RetryStrategy | null;
  /** The ms that connecting, or a command, waits for a node. Default 10,000. */
  offlineTimeout?: number;

  // These are accepted and have no effect.
  clusterNodeRetryStrategy?: RetryStrategy | null;
  dnsLookup?: (host: string, callback: (error: Error | null, address: string) => void) => void;
  retryDelayOnClusterDown?: number;
  retryDelayOnFailover?: number;
  retryDelayOnMoved?: number;
  retryDelayOnTryAgain?: number;
  shardedSubscribers?: boolean;
  slotsRefreshTimeout?: number;
}

const DEFAULTS: ClusterOptions = {
  scaleReads: 'master',
  maxRedirections: 16,
  enableOfflineQueue: true,
  clusterRetryStrategy: (times) => Math.min(100 + times * 2, 2000),
};

const READ_FROM = { master: 'primary', all: 'any', slave: 'replica' } as const;

type ClusterClient = Client & ClusterMembers<Client>;
type Member = ClusterClient['masters'][number];

/** A client for a cluster, which it discovers from the startup nodes. It connects when it is made. */
export class Cluster extends Commander {
  readonly isCluster: boolean = true;
  options: ClusterOptions;
  readonly #startupNodes: readonly ClusterNode[];
  readonly #client: ClusterClient;
  readonly #nodes = new Map<NodeInfo, Redis>();

  constructor(startupNodes: readonly ClusterNode[], options?: ClusterOptions) {
    super();
    if (!Array.isArray(startupNodes) || startupNodes.length === 0)
      throw invalidArgument('`startupNodes` should contain at least one node.');
    this.#startupNodes = startupNodes;
    const {
      redisOptions = {},
      scripts,
      lazyConnect,
    } = (this.options = { ...DEFAULTS, ...defined(options) });
    if (redisOptions.keyPrefix) this.options.keyPrefix ??= redisOptions.keyPrefix;
    const client = (this.#client = this.#createClient());
    const engine = (this[ENGINE] = new Engine(this, {
      createClient: () => client,
      retry: (times) => this.options.clusterRetryStrategy?.call(this, times),
      reconnectOnError: () => false,
      keyPrefix: () => this.options.keyPrefix ?? '',
      serverOf: (key) => client.getSlotMaster(keySlot(key))?.address,
      stringNumbers: redisOptions.stringNumbers,
    }));
    // The client tells of a change in the middle of it, when the nodes' roles are not settled.
    for (const event of ['node-added', 'node-removed', 'end'])
      client.on(event, () => process.nextTick(() => this.#review()));
    client.on('node-error', (error, { host, port }: NodeInfo) =>
      engine.lifecycle.announce('node error', translate(error), `${host}:${port}`),
    );
    for (const [name, script] of Object.entries(scripts ?? {})) engine.define(name, script);
    if (!lazyConnect) engine.lifecycle.open();
  }

  /** For each slot, the `host:port` of its primary and then those of its replicas. */
  get slots(): string[][] {
    const byShard = new Map<unknown, string[]>([[undefined, []]]);
    return Array.from(this.#client.slots, (shard) => {
      if (!byShard.has(shard))
        byShard.set(
          shard,
          [shard.master, ...shard.replicas].map((it) => `${it.host}:${it.port}`),
        );
      return byShard.get(shard)!;
    });
  }

  /** A client for each node, which shares the cluster's connection to it. */
  nodes(role: NodeRole = 'all'): Redis[] {
    if (!Object.hasOwn(READ_FROM, role))
      throw invalidArgument(`Invalid role "${role}". Expected "all", "master" or "slave"`);
    this.#review();
    return this.#members(role).map((member) => this.#nodeFor(member));
  }

  /** @internal */
  override [RUN](command: string | Script, params: unknown[], buffers: boolean): Promise<unknown> {
    // A transaction follows its slot to another node, where it would run unguarded.
    if (command !== 'watch' && command !== 'multi') return super[RUN](command, params, buffers);
    const error = invalidArgument(`${command} needs one connection: call it on one of nodes()`);
    return withCallback(Promise.reject(error), takeCallback(params));
  }

  /** A new cluster client, with these options on top of this one's. */
  duplicate(startupNodes: readonly ClusterNode[] = [], overrides?: ClusterOptions): Cluster {
    const nodes = startupNodes.length > 0 ? startupNodes : this.#startupNodes;
    return new Cluster(nodes, { ...this.options, ...overrides });
  }

  #createClient(): ClusterClient {
    const { redisOptions, ...options } = this.options;
    const { enableOfflineQueue, showFriendlyErrorStack = redisOptions?.showFriendlyErrorStack } =
      options;
    return makeCluster(COMMANDS, {
      rootNodes: this.#startupNodes.map((node): ClientOptions =>
        toAccess({
          host: '127.0.0.1',
          port: 6379,
          tls: redisOptions?.tls,
          ...readArguments([node]),
        }),
      ),
      defaults: toClientOptions({ ...redisOptions, enableOfflineQueue, showFriendlyErrorStack }),
      readFrom: this.#readFrom(),
      nodeAddressMap: options.natMap as NodeAddressMap,
      maxCommandRedirections: options.maxRedirections,
      topologyRefreshInterval:
        options.slotsRefreshInterval! > 0 ? options.slotsRefreshInterval : undefined,
      offlineTimeout: options.offlineTimeout,
    }) as ClusterClient;
  }

  #readFrom(): ReadFrom<NodeInfo> {
    const { scaleReads = 'master' } = this.options;
    if (typeof scaleReads !== 'function') {
      if (Object.hasOwn(READ_FROM, scaleReads)) return READ_FROM[scaleReads];
      throw invalidOption('scaleReads', 'must be "all", "master", "slave" or a function');
    }
    return (members, command) => {
      const nodes = members.map((member) => this.#nodeFor(member as Member));
      const picked = [scaleReads(nodes.slice(), { name: command.toLowerCase() })].flat();
      return members[nodes.indexOf(picked[Math.floor(Math.random() * picked.length)])];
    };
  }

  #members(role: NodeRole): Member[] {
    const { masters, replicas, status } = this.#client;
    if (status === 'closed') return [];
    return [...(role === 'slave' ? [] : masters), ...(role === 'master' ? [] : replicas)];
  }

  #nodeFor(member: Member): Redis {
    let node = this.#nodes.get(member);
    if (node === undefined) {
      const { host, port } = member;
      const options = { ...this.options.redisOptions, host, port, lazyConnect: true };
      borrowed.set(options, () => {
        const { client } = member;
        // Without it a replica redirects every read. A refusal shows in the reads that follow.
        if (node!.options.readOnly) client?.sendCommand(['READONLY']).catch(ignore);
        return client;
      });
      this.#nodes.set(member, (node = new Redis(options)));
      this[ENGINE].lifecycle.announce('+node', node);
    }
    return node;
  }

  /** Brings the nodes in line with the client's, and tells of the difference. */
  #review(): void {
    const members = new Set<NodeInfo>(this.#members('all'));
    for (const [member, node] of this.#nodes) {
      if (members.has(member)) continue;
      this.#nodes.delete(member);
      node.disconnect();
      this[ENGINE].lifecycle.announce('-node', node);
    }
    for (const role of ['master', 'slave'] as const)
      for (const member of this.#members(role))
        this.#nodeFor(member).options.readOnly = role === 'slave';
  }
}

// The members that node-redis's clients have beyond Keyrail's own.
import { makePool } from '@keyrail/client';
import type { Api, Client, ClientOptions, CommandSet, FeatureMembers } from '@keyrail/client';
import type { None, PoolMembers, RedisPoolOptions } from '@keyrail/client';
import { Seam, unextended } from '@keyrail/client/view';
import type { ClusterMembers, NodeInfo, RedisClusterNode, Shard } from '@keyrail/cluster';
import { faceOf, TRACKING_ONLY, type BasicClientSideCache } from './cache';
import type { Layer } from './layers';
import { nodeRedisOptionsOf, withNodeRedisOptions } from './options';
import type { Library } from './services';

// A member's type asks `keyof this` at most, and leaves `this extends` to a signature or an alias
// of its own. Otherwise the compiler would never finish with a script of the same name.
type UndefinedWithout<Client, Name> = Name extends keyof Client ? never : undefined;

type NodeOf<Client> = Client extends { masters: (infer Node)[] } ? Node : RedisClusterNode<unknown>;
type NodesByAddress<Client> = Map<string, NodeOf<Client>>;
type Shards<Client> = Shard<NodeOf<Client>>[];
type LeaseOf<Client> = Client extends {
  executeIsolated(task: (client: infer Lease) => never): unknown;
}
  ? Lease & { release(): Promise<void> }
  : never;

/**
 * Each is `undefined` on the kinds of client that do not have it. A plain client's type allows for
 * both, since a cluster or a Sentinel client fits it.
 */
export interface NodeRedisMembers {
  readonly clientSideCache: BasicClientSideCache | undefined;
  /** Whether a WATCH is waiting for its transaction. */
  readonly isWatching: boolean;
  /** How many times it has become ready. */
  readonly socketEpoch: number;
  readonly isClosing: boolean;
  /** A pool, not connected yet, with this client's options. */
  createPool(sizes?: RedisPoolOptions): this & PoolMembers;
  /** A Sentinel client's: a connection for the caller alone, until it calls `release()`. */
  acquire: (() => Promise<LeaseOf<this>>) | UndefinedWithout<this, 'getMasterNode'>;
  /** A cluster's: the same as `masters`. */
  getMasters: (() => NodeOf<this>[]) | UndefinedWithout<this, 'masters'>;
  /** A cluster's: the slot's primary and its replicas, in turn. */
  getSlotRandomNode: ((slot: number) => NodeOf<this>) | UndefinedWithout<this, 'masters'>;
  readonly nodeByAddress: NodesByAddress<this> | UndefinedWithout<this, 'masters'>;
  /** A cluster's: each primary with its replicas. */
  readonly shards: Shards<this> | UndefinedWithout<this, 'masters'>;
}

type Cluster = Client & ClusterMembers<Client>;

const turns = new WeakMap<object, number>();

function inTurn(cluster: Client, nodes: NodeInfo[]): NodeInfo {
  const { client } = new Seam(cluster);
  const turn = turns.get(client) ?? 0;
  turns.set(client, turn + 1);
  return nodes[turn % nodes.length];
}

const CLUSTER = {
  getMasters(): NodeInfo[] {
    return this.masters;
  },
  getRandomNode(): NodeInfo {
    return inTurn(this, [...this.masters, ...this.replicas]);
  },
  getSlotRandomNode(slot: number): NodeInfo {
    const { master, replicas } = this.slots[slot];
    return inTurn(this, [master, ...replicas]);
  },
  get nodeByAddress(): Map<string, NodeInfo> {
    return new Map([...this.masters, ...this.replicas].map((node) => [node.address, node]));
  },
  get shards(): unknown[] {
    return [...new Set(this.slots)].filter(Boolean);
  },
} satisfies ThisType<Cluster> & Record<string, unknown>;

const SENTINEL = {
  acquire(this: Client & FeatureMembers<Api, None>): Promise<Client> {
    return new Promise((resolve, reject) => {
      const lease: Promise<unknown> = unextended(this)
        .executeIsolated(
          (client) =>
            new Promise<void>((end) => {
              const release = async (): Promise<void> => {
                end();
                await lease;
              };
              client.once('end', end);
              resolve(Object.assign(client, { release }));
            }),
        )
        .catch(reject);
    });
  },
};

/** The layers with `NodeRedisMembers`, for the clients of `commands`. */
export function nodeRedisMembers(commands: CommandSet, library?: Library): Layer[] {
  const common = (below: Client): object & ThisType<Client> => ({
    get options(): ClientOptions {
      const options = Reflect.get(below, 'options', this);
      const own = nodeRedisOptionsOf(this) ?? {};
      if (Object.keys(own).length === 0) return options;
      const { clientSideCache, ...uncached } = options;
      return { ...(clientSideCache === TRACKING_ONLY ? uncached : options), ...own };
    },
    get clientSideCache(): BasicClientSideCache | undefined {
      return faceOf(new Seam(this));
    },
    get isWatching(): boolean {
      return new Seam(this).state.watch !== undefined;
    },
    get socketEpoch(): number {
      return new Seam(this).readyCount;
    },
    get isClosing(): boolean {
      return this.status === 'closing';
    },
    createPool(sizes?: RedisPoolOptions): Client {
      const make = withNodeRedisOptions(
        (options, rest) => makePool(commands, options, rest as RedisPoolOptions),
        library,
      );
      return make(this.options as never, sizes);
    },
  });
  return [
    (kind, below) => (kind === 'batch' ? undefined : common(below)),
    (kind) => (kind === 'cluster' ? CLUSTER : kind === 'sentinel' ? SENTINEL : undefined),
  ];
}

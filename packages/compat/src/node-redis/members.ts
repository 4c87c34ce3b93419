// The members that node-redis's clients have beyond Keyrail's own.
import { makePool } from '@keyrail/client';
import type {
  Api,
  Client,
  ClientOptions,
  CommandSet,
  FeatureMembers,
  None,
  PoolMembers,
  RedisPoolOptions,
} from '@keyrail/client';
import { sessionOf, unextended, greet } from '@keyrail/client/node-redis';
import { defined, ignore } from '@keyrail/client/view';
import type { ClusterMembers, NodeInfo, RedisClusterNode, Shard } from '@keyrail/cluster';
import {
  BasicPooledClientSideCache,
  type BasicClientSideCache,
  type ReportingCache,
} from './cache';
import type { Kind, Layer } from './layers';
import { nodeRedisOptionsOf, withNodeRedisOptions } from './options';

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

/** What a client tells the server about itself, if it does. */
export type Library = (tag: string | undefined) => { name: string; version?: string } | undefined;

interface Life {
  epoch: number;
  turn: number;
  pinger?: NodeJS.Timeout;
}

const lives = new WeakMap<object, Life>();

function lifeOf(client: Client): Life {
  const session = sessionOf(client);
  if (!lives.has(session)) lives.set(session, { epoch: 0, turn: 0 });
  return lives.get(session)!;
}

const cacheOf = (client: Client): ReportingCache | undefined =>
  sessionOf(client).cache as ReportingCache | undefined;

function faceOf(client: Client): BasicClientSideCache | undefined {
  const cache = cacheOf(client);
  return cache?.isTrackingOnly ? undefined : cache?.face;
}

/** The client's own PINGs go only over an idle connection, and their replies reach nobody. */
function ping(client: Client): void {
  const isHeard = client.listenerCount('ping-interval') > 0;
  const session = sessionOf(client);
  if (!isHeard || !client.isReady || session.state.multi) return;
  client
    .sendCommand(['PING'])
    .then((reply) => session.announcer.announce('ping-interval', reply), ignore);
}

function onReady(client: Client, library: Library): void {
  const life = lifeOf(client);
  const options = nodeRedisOptionsOf(client);
  life.epoch++;
  if (options === undefined) return;
  const { name, version } = (!options.disableClientInfo && library(options.clientInfoTag)) || {};
  const facts = Object.entries(defined({ 'LIB-NAME': name, 'LIB-VER': version }));
  greet(
    client,
    facts.map(([field, value]) => ['CLIENT', 'SETINFO', field, value!]),
  );

  const { pingInterval } = client.options;
  if (pingInterval && pingInterval < 2 ** 31)
    life.pinger ??= setInterval(ping, pingInterval, client).unref();
  const cache = cacheOf(client);
  if (cache && options.emitInvalidate)
    cache.onInvalidate = (key) => client.isOpen && client.emit('invalidate', key);
}

function onEnd(client: Client): void {
  if (nodeRedisOptionsOf(client) === undefined) return;
  const life = lifeOf(client);
  clearInterval(life.pinger);
  life.pinger = undefined;
  const face = faceOf(client);
  if (!(face instanceof BasicPooledClientSideCache)) face?.clear();
}

function withCommonMembers(
  Base: typeof Client,
  library: Library,
  commands: () => CommandSet,
): typeof Client {
  return class extends Base<Api> {
    override get options(): ClientOptions {
      const own = nodeRedisOptionsOf(this) ?? {};
      if (Object.keys(own).length === 0) return super.options;
      const { clientSideCache: _, ...uncached } = super.options;
      return { ...(cacheOf(this)?.isTrackingOnly ? uncached : super.options), ...own };
    }

    get clientSideCache(): BasicClientSideCache | undefined {
      return faceOf(this);
    }

    get isWatching(): boolean {
      return sessionOf(this).state.watch !== undefined;
    }

    get socketEpoch(): number {
      return lifeOf(this).epoch;
    }

    get isClosing(): boolean {
      return this.status === 'closing';
    }

    createPool(sizes?: RedisPoolOptions): Client {
      const make = withNodeRedisOptions((options, rest) =>
        makePool(commands(), options, rest as RedisPoolOptions),
      );
      return make(this.options as never, sizes);
    }

    // Not by listeners, which a program may count or remove.
    override emit(event: string | symbol, ...args: unknown[]): boolean {
      if (event === 'ready') onReady(this, library);
      else if (event === 'end') onEnd(this);
      return super.emit(event, ...args);
    }
  } as never;
}

type Cluster = Client & ClusterMembers<Client>;

const inTurn = (cluster: Client, nodes: NodeInfo[]): NodeInfo =>
  nodes[lifeOf(cluster).turn++ % nodes.length];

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

const BY_KIND: Partial<Record<Kind, object>> = { cluster: CLUSTER, sentinel: SENTINEL };

/** Keyrail names itself to a server only when it is given a tag. */
const KEYRAIL: Library = (tag) => (tag ? { name: `keyrail(${tag})` } : undefined);

/** The layer with `NodeRedisMembers`, for the set of commands that `commands` gives. */
export function nodeRedisMembers(commands: () => CommandSet, library = KEYRAIL): Layer {
  return (Base, kind) => {
    if (kind === 'batch') return Base;
    const Layered = withCommonMembers(Base, library, commands);
    Object.defineProperties(
      Layered.prototype,
      Object.getOwnPropertyDescriptors(BY_KIND[kind] ?? {}),
    );
    return Layered;
  };
}

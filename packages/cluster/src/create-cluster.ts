import { Client, invalidArgument, makeClient } from '@keyrail/client';
import {
  assemble,
  checkSurplus,
  toEquipment,
  CONTEXT,
  defined,
  prefixKey,
  Session,
  toOptions,
  withOverrides,
} from '@keyrail/client/backend';
import type {
  Api,
  ClientOf,
  ClientOptions,
  CommandOptions,
  CommandSet,
  Created,
  Extensions,
  None,
  RedisClientOptions,
  RedisCommands,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from '@keyrail/client';
import type { RawReply, RedisArgument, TypeMapping } from '@keyrail/commands';
import { announceNodes } from './announce';
import { ClusterBackend } from './cluster';
import { keySlot, SLOTS } from './key-slot';
import { NodeClients } from './node-clients';
import type { ClusterNode } from './topology/node';
import { toClusterSettings, type ClusterOptions, type NodeInfo, type Search } from './options';
import type { Shard } from './topology/topology';

/** One server of a cluster. */
export interface RedisClusterNode<NodeClient> extends NodeInfo {
  /** A client for this node alone. Under `minimizeConnections`, there is none until it is used. */
  readonly client: NodeClient | undefined;
}

/** What a cluster has beyond a client's members. */
export interface ClusterMembers<NodeClient> {
  readonly masters: RedisClusterNode<NodeClient>[];
  readonly replicas: RedisClusterNode<NodeClient>[];
  /** Who serves each slot. A slot that nobody serves is `undefined`. */
  readonly slots: readonly Shard<RedisClusterNode<NodeClient>>[];
  /** A new cluster client, not connected yet, with these options on top of this one's. */
  duplicate(overrides?: Partial<ClusterOptions> & ClientOptions): this;
  getSlotMaster(slot: number): RedisClusterNode<NodeClient>;
  getRandomNode(): RedisClusterNode<NodeClient>;
  /** Resolves to the node's client, connected. */
  nodeClient(node: NodeInfo): Promise<NodeClient>;
  /** Resolves to the client of the primary that serves the key. */
  getNodeClientForKey(key: RedisArgument): Promise<NodeClient>;
  /** A new cluster, not connected yet, with these options on top of this one's. */
  duplicate(overrides?: Partial<ClusterOptions> & ClientOptions): this;
  /** Sends any command to the node that serves `firstKey`, or to a replica if it `isReadonly`. */
  sendCommand<Reply = RawReply>(
    firstKey: RedisArgument | undefined,
    isReadonly: boolean | undefined,
    args: readonly RedisArgument[],
    options?: CommandOptions,
  ): Promise<Reply>;
}

class RedisCluster extends Client {
  get masters(): ClusterNode[] {
    return sessionOf(this).backend?.topology.masters ?? [];
  }

  get replicas(): ClusterNode[] {
    return sessionOf(this).backend?.topology.replicas ?? [];
  }

  get slots(): (Shard<ClusterNode> | undefined)[] {
    return sessionOf(this).backend?.topology.slots ?? new Array<undefined>(SLOTS).fill(undefined);
  }

  getSlotMaster(slot: number): ClusterNode | undefined {
    return this.slots[slot]?.master;
  }

  getRandomNode(): ClusterNode | undefined {
    const nodes = [...this.masters, ...this.replicas];
    return nodes[Math.floor(Math.random() * nodes.length)];
  }

  async nodeClient(node: NodeInfo | undefined): Promise<Client> {
    const session = sessionOf(this);
    const refusal = session.refusal();
    if (refusal) throw refusal;
    const backend = session.backend!;
    const known = node && backend.topology.nodes.get(node.address);
    if (!known)
      throw invalidArgument('nodeClient needs a node of this cluster, such as one of its masters');
    return (backend.clientOf(known, true) as Client).connect();
  }

  getNodeClientForKey(key: RedisArgument): Promise<Client> {
    const { keyPrefix = '' } = this[CONTEXT];
    return this.nodeClient(this.getSlotMaster(keySlot(prefixKey(keyPrefix, key))));
  }
}

const sessionOf = (cluster: Client): Session<ClusterBackend> =>
  cluster[CONTEXT].session as Session<ClusterBackend>;

type Options = ClusterOptions & ClientOptions & Extensions;

export function makeCluster(
  builtIn: CommandSet,
  given: Options,
  surplus?: unknown,
  search?: Search,
): Client {
  const settings = toClusterSettings(given, builtIn.features, search);
  checkSurplus('createCluster', surplus, { ...given, ...settings.options });
  // A node's reconnect strategy has no say in how long the cluster's `connect()` takes.
  const session: Session = new Session(
    { ...settings.common, reconnectStrategy: undefined },
    toEquipment(builtIn, settings.options),
    (host) => new ClusterBackend(host, settings, (node, connect) => nodeClients.get(node, connect)),
  );
  const nodeClients = new NodeClients(session, settings, (own, { host, port }) => {
    const options = settings.optionsFor({ host, port });
    const recreate = (overrides: ClientOptions): Client =>
      makeClient(builtIn, withOverrides(options, overrides, builtIn.features));
    return assemble({ Kind: Client, builtIn, session: own, options, recreate });
  });
  announceNodes(session);
  return assemble({
    Kind: RedisCluster,
    builtIn,
    session,
    options: { ...settings.options, ...defined(given) },
    recreate: (overrides: Partial<Options>) =>
      makeCluster(builtIn, { ...given, ...defined(toOptions(overrides)) }),
  });
}

export type RedisClusterOptions<
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
> = RedisClientOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands> & ClusterOptions;

/** A cluster with these commands. */
export type ClusterOf<A extends Api, Mapping, Extra = unknown> = ClientOf<
  A,
  Mapping,
  ClusterMembers<ClientOf<A, Mapping, Extra>> & Extra
>;

/** The type of `createCluster` for a set of built-in commands. */
export type CreateCluster<BuiltIn, Extra = unknown> = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
  Protocol extends 2 | 3 = 2 | 3,
  Mapping extends TypeMapping = None,
  Commands extends RedisCommands = None,
>(
  options: RedisClusterOptions<Modules, Functions, Scripts, Protocol, Mapping, Commands>,
) => Created<
  BuiltIn,
  ClusterMembers<Created<BuiltIn, Extra, Modules, Functions, Scripts, Mapping, Commands>> & Extra,
  Modules,
  Functions,
  Scripts,
  Mapping,
  Commands
>;

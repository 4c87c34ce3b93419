import type { Client } from '@keyrail/client';
import { ignore, nextTick } from '@keyrail/client/view';
import type { ClusterMembers, NodeInfo } from '@keyrail/cluster';
import type { Commander } from '../commander';
import { ENGINE } from '../methods';
import { readArguments, type RedisOptions } from '../options';
import type { ClusterNode, NodeRole, OptionsOfCluster } from './options';

export type ClusterClient = Client & ClusterMembers<Client>;
type Member = ClusterClient['masters'][number];
type Where = Pick<NodeInfo, 'host' | 'port'>;

/** What the nodes and the plan need of a `Redis`. */
export type NodeClient = Commander & { options: RedisOptions };

/** The same of a `Cluster`. */
export interface ClusterOwner<Node> extends Commander {
  options: OptionsOfCluster<Node, never>;
  startupNodes: readonly ClusterNode[];
}

/** Makes a `Redis` that works on the client that `borrow` gives. */
export type NodeFactory<Node> = (options: RedisOptions, borrow: () => Client | undefined) => Node;

export const addressOf = ({ host, port }: Where): string => `${host}:${port}`;

/** A `Redis` for each of the client's nodes, with the events `+node` and `-node`. */
export class Nodes<Redis extends NodeClient> {
  client: ClusterClient | undefined;
  readonly #cluster: ClusterOwner<Redis>;
  readonly #create: NodeFactory<Redis>;
  readonly #nodes = new Map<NodeInfo, Redis>();
  /** For each address that has lost its connection, how many attempts have followed. */
  readonly #losses = new Map<string, number>();
  /** Those that count as gone until they answer again. */
  readonly #gone = new Set<string>();
  #standIn: Redis | undefined;
  #refreshes = 0;

  constructor(cluster: ClusterOwner<Redis>, create: NodeFactory<Redis>) {
    this.#cluster = cluster;
    this.#create = create;
  }

  follow(client: ClusterClient): void {
    this.client = client;
    // The client tells of a change in the middle of it, when the nodes' roles are not settled.
    const reviewSoon = (): void => nextTick(() => this.#refreshes === 0 && this.review());
    const forget = (where: Where): void => {
      this.#losses.delete(addressOf(where));
      this.#gone.delete(addressOf(where));
      reviewSoon();
    };
    client.on('node-added', reviewSoon).on('end', () => {
      this.#losses.clear();
      this.#gone.clear();
      reviewSoon();
    });
    client.on('node-removed', forget).on('node-ready', forget);
    client.on('node-reconnecting', (where: Where) => {
      const address = addressOf(where);
      const times = (this.#losses.get(address) ?? 0) + 1;
      this.#losses.set(address, times);
      if (this.#gone.has(address)) return;
      if (typeof this.#cluster.options.clusterNodeRetryStrategy?.(times) === 'number') return;
      this.#gone.add(address);
      this.review();
    });
  }

  /** Tells of the changes that a refresh brings when it is over, so that its caller hears them. */
  async after(refresh: Promise<unknown>): Promise<void> {
    this.#refreshes++;
    try {
      await refresh;
    } finally {
      this.#refreshes--;
      this.review();
    }
  }

  list(role: NodeRole): Redis[] {
    this.review();
    return this.#members(role).map((member) => this.nodeFor(member));
  }

  /** The primary that serves the slot, or any if there is no slot. */
  primaryOf(slot: number | null): Redis | undefined {
    const client = this.client;
    if (client === undefined || !client.isOpen) return undefined;
    const member = slot === null ? client.masters[0] : client.getSlotMaster(slot);
    return member && !this.#gone.has(addressOf(member)) ? this.nodeFor(member) : undefined;
  }

  /** The node that a tracer is shown for this slot. Until there is one, it is a startup node. */
  witnessOf(slot: number | null): Redis {
    const { startupNodes, options } = this.#cluster;
    return (
      this.primaryOf(slot) ??
      (this.#standIn ??= this.#create(
        readArguments([startupNodes?.[0], options.redisOptions]),
        () => undefined,
      ))
    );
  }

  nodeFor(member: NodeInfo): Redis {
    let node = this.#nodes.get(member);
    if (node === undefined) {
      const { host, port } = member;
      node = this.#create({ ...this.#cluster.options.redisOptions, host, port }, () => {
        const { client } = member as Member;
        // Without it a replica redirects every read. A refusal shows in the reads that follow.
        if (node!.options.readOnly) client?.sendCommand(['READONLY']).catch(ignore);
        return client;
      });
      this.#nodes.set(member, node);
      this.#cluster[ENGINE].lifecycle.announce('+node', node);
    }
    return node;
  }

  /** Brings the nodes in line with the client's, and tells of the difference. */
  review(): void {
    const members = new Set<NodeInfo>(this.#members('all'));
    for (const [member, node] of this.#nodes) {
      if (members.has(member)) continue;
      this.#nodes.delete(member);
      node.disconnect();
      this.#cluster[ENGINE].lifecycle.announce('-node', node);
    }
    for (const role of ['master', 'slave'] as const)
      for (const member of this.#members(role))
        this.nodeFor(member).options.readOnly = role === 'slave';
  }

  #members(role: NodeRole): Member[] {
    if (this.client === undefined || this.client.status === 'closed') return [];
    const { masters, replicas } = this.client;
    const members = [...(role === 'slave' ? [] : masters), ...(role === 'master' ? [] : replicas)];
    return members.filter((member) => !this.#gone.has(addressOf(member)));
  }
}

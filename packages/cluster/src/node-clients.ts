import type { Client } from '@keyrail/client';
import { ignore, type NodeChange, type Session } from '@keyrail/client/backend';
import { NodeView } from './node-view';
import type { ClusterSettings } from './options';
import type { ClusterNode } from './topology/node';

/** The clients of a cluster's single nodes. Each follows its node, and the cluster's state. */
export class NodeClients {
  readonly #cluster: Session;
  readonly #settings: ClusterSettings;
  readonly #toClient: (session: Session, node: ClusterNode) => Client;
  readonly #sessions = new Map<object, Session>();

  constructor(
    cluster: Session,
    settings: ClusterSettings,
    toClient: (session: Session, node: ClusterNode) => Client,
  ) {
    this.#cluster = cluster;
    this.#settings = settings;
    this.#toClient = toClient;
    let inherited = cluster.state;
    // What was set on one node alone stays.
    cluster.events.on('session:state', () => {
      const news = cluster.state.changesSince(inherited);
      inherited = cluster.state;
      for (const session of this.#sessions.values()) session.state = session.state.with(news);
    });
    cluster.events.on('node', ({ node, change }) => this.#follow(node, change));
    cluster.events.before('session:end', () => this.#sessions.clear());
  }

  /** Under `minimizeConnections`, there is none for an unused node unless it is to `connect`. */
  get(node: ClusterNode, connect = !this.#settings.lazy): Client | undefined {
    if (this.#cluster.status === 'closed' || node.isRemoved || !(connect || node.link))
      return undefined;
    const known = this.#sessions.get(node);
    if (known && known.status !== 'closed') return known.client as Client;
    const readsReplicas = this.#settings.readPolicy !== undefined;
    const session = this.#cluster.branch((host) => new NodeView(host, node, readsReplicas), {
      ...node.settings,
      offlineQueue: true,
    });
    this.#sessions.set(node, session);
    const client = this.#toClient(session, node);
    session.connect().catch(ignore);
    return client;
  }

  #follow(node: object, change: NodeChange): void {
    const session = this.#sessions.get(node);
    if (change === 'ready') session?.events.emit('backend:ready', undefined);
    if (change === 'reconnecting') session?.events.emit('backend:down', { cause: undefined });
    if (change === 'disconnect' || change === 'removed') session?.destroy();
    if (change === 'removed') this.#sessions.delete(node);
  }
}

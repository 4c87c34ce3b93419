import { Backend } from '@keyrail/client/backend';
import type {
  ConnectionState,
  Link,
  LinkHost,
  LinkPlan,
  DedicatedConnection,
  Request,
} from '@keyrail/client/backend';
import { forReplica, type ClusterNode, type NodeEvent } from './topology/node';

/** The backend of `node.client`. It shares the cluster's connection, and closing it leaves that open. */
export class NodeView extends Backend {
  /** The cluster's state when this view last followed it. */
  #inherited: ConnectionState;
  readonly #node: ClusterNode;
  readonly #readsReplicas: boolean;

  constructor(cluster: Backend, node: ClusterNode, readsReplicas: boolean) {
    super({ ...node.settings, offlineQueue: true }, cluster, {
      parent: cluster,
      state: cluster.state,
      isolates: true,
    });
    this.#inherited = cluster.state;
    this.#node = node;
    this.#readsReplicas = readsReplicas;
  }

  protected route(request: Request): void {
    this.#allowReads([request]);
    this.#node.endpoint.dispatch(request);
  }

  protected routeAll(requests: readonly Request[]): void {
    this.#allowReads(requests);
    this.#node.endpoint.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#node.endpoint.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    return this.#node.openLink(host, plan);
  }

  onNodeEvent(event: NodeEvent): void {
    if (event === 'ready') this.becomeReady();
    else if (event === 'reconnecting') this.becomeUnready(undefined);
    else if (event === 'disconnect') this.destroy();
  }

  /** Takes over what has been set on the whole cluster, and keeps what was set on this node alone. */
  inherit(state: ConnectionState): void {
    const news = state.changesSince(this.#inherited);
    this.#inherited = state;
    this.barrier.state = this.state.with(news);
  }

  protected open(): void {
    if (this.#node.isRemoved) this.giveUp(this.offlineError());
    else if (this.#node.endpoint.open().isReady) this.becomeReady();
  }

  protected offlineError(): Error {
    return this.#node.offlineError(this.#node.cause, false);
  }

  /** Where the cluster reads from replicas, a replica's own client may too. */
  #allowReads(requests: readonly Request[]): void {
    if (!this.#readsReplicas || !this.#node.isReplica) return;
    for (const request of requests)
      if (!request.isBarrier) request.state &&= forReplica(request.state);
  }
}

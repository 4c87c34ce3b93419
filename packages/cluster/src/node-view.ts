import { Backend, Link } from '@keyrail/client/backend';
import type {
  ConnectionState,
  LinkHost,
  LinkPlan,
  DedicatedConnection,
  Request,
} from '@keyrail/client/backend';
import type { ClusterNode, NodeEvent } from './topology/node';

/** The backend of `node.client`. It shares the cluster's connection, and closing it leaves that open. */
export class NodeView extends Backend {
  /** The cluster's state when this view last followed it. */
  #inherited: ConnectionState;
  readonly #node: ClusterNode;

  constructor(cluster: Backend, node: ClusterNode) {
    super({ ...node.settings, offlineQueue: true }, cluster, {
      parent: cluster,
      state: cluster.state,
      isolates: true,
    });
    this.#inherited = cluster.state;
    this.#node = node;
  }

  protected route(request: Request): void {
    this.#node.endpoint.dispatch(request);
  }

  protected routeAll(requests: readonly Request[]): void {
    this.#node.endpoint.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#node.endpoint.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    return new Link(host, { ...this.settings, tracking: false }, plan);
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
}

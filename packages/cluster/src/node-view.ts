import { Backend, Link } from '@keyrail/client/backend';
import type { LinkHost, LinkPlan, DedicatedConnection, Request } from '@keyrail/client/backend';
import type { ClusterNode, NodeEvent } from './topology/node';

/** The backend of `node.client`. It shares the cluster's connection, and closing it leaves that open. */
export class NodeView extends Backend {
  readonly #cluster: Backend;
  readonly #node: ClusterNode;

  constructor(cluster: Backend, node: ClusterNode) {
    super({ ...node.settings, offlineQueue: true }, cluster);
    this.#cluster = cluster;
    this.#node = node;
    this.keepsAlive = cluster.keepsAlive;
  }

  dispatch(request: Request): void {
    this.#node.endpoint.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.#node.endpoint.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#node.endpoint.borrow();
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    return new Link(host, { ...this.settings, tracking: false }, this.#node.newSession(), plan);
  }

  onNodeEvent(event: NodeEvent): void {
    if (event === 'ready') this.becomeReady();
    else if (event === 'reconnecting') this.becomeUnready(undefined);
    else if (event === 'disconnect') this.destroy();
  }

  override report(error: unknown): void {
    this.#cluster.report(error);
  }

  protected open(): void {
    if (this.#node.isRemoved) this.giveUp(this.offlineError());
    else if (this.#node.endpoint.open().isReady) this.becomeReady();
  }

  protected offlineError(): Error {
    return this.#node.offlineError(this.#node.cause, false);
  }
}

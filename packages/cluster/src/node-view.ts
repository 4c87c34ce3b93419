import { follow } from '@keyrail/client/backend';
import type { Backend, BackendHost, DedicatedConnection } from '@keyrail/client/backend';
import type { Link, Request, Role } from '@keyrail/client/backend';
import { keySlot } from './key-slot';
import { forReplica, type ClusterNode } from './topology/node';

/** The backend of `node.client`. It shares the cluster's connection, and closing it leaves that open. */
export class NodeView implements Backend {
  readonly sharding = { slotOfKey: keySlot };
  readonly #host: BackendHost;
  readonly #node: ClusterNode;
  readonly #readsReplicas: boolean;

  constructor(host: BackendHost, node: ClusterNode, readsReplicas: boolean) {
    this.#host = host;
    this.#node = node;
    this.#readsReplicas = readsReplicas;
  }

  open(): void {
    const { events } = this.#host;
    if (this.#node.isRemoved) events.emit('backend:end', { cause: this.offlineError() });
    else if (this.#node.endpoint.open().isReady) events.emit('backend:ready', undefined);
  }

  /** The links that it has opened are its session's to destroy. */
  close(): void {}

  offlineError(): Error {
    return this.#node.offlineError(this.#node.cause, false);
  }

  dispatch(request: Request): void {
    this.#allowReads([request]);
    this.#node.endpoint.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    this.#allowReads(requests);
    this.#node.endpoint.dispatchAll(requests);
  }

  /** Its commands wait among the cluster's. */
  recall(): Request[] {
    return [];
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.#node.endpoint.borrow(signal);
  }

  openLink(role: Role): Link {
    return follow(this.#node.openLink(role, this.#host), this.#host);
  }

  /** Where the cluster reads from replicas, a replica's own client may too. */
  #allowReads(requests: readonly Request[]): void {
    if (!this.#readsReplicas || !this.#node.isReplica) return;
    for (const request of requests)
      if (!request.isBarrier) request.state &&= forReplica(request.state);
  }
}

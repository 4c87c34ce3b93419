import { invalidArgument, WatchError } from '@keyrail/client';
import { ignore, type DedicatedConnection, type Request } from '@keyrail/client/backend';
import { crossSlot } from '../errors';
import type { ClusterNode } from '../topology/node';
import type { Carrier } from './carrier';
import { keepingOrder } from './pipeline-order';
import type { Router } from './router';
import { NO_SLOT, type SlotQueues } from './slot-queues';
import { WriteLog } from './write-log';

/** What `executeIsolated` gets from a cluster: a connection of its own to each node that it needs. */
export class ClusterConnections implements DedicatedConnection, Carrier {
  readonly ownWrites: WriteLog;
  readonly ownQueues: SlotQueues;
  readonly #router: Router;
  readonly #connections = new Map<ClusterNode, Promise<DedicatedConnection>>();
  /** The node that each watched slot is watched on. */
  readonly #watched = new Map<number, ClusterNode>();
  #lastWatched: ClusterNode | undefined;
  #released = false;

  constructor(router: Router) {
    this.#router = router;
    this.ownWrites = new WriteLog(router.writes);
    this.ownQueues = router.slotQueues.branch();
  }

  get home(): ClusterNode | undefined {
    return this.#lastWatched?.isRemoved ? undefined : this.#lastWatched;
  }

  dispatch(request: Request): void {
    this.dispatchAll([request]);
  }

  dispatchAll(requests: readonly Request[]): void {
    const carrier = keepingOrder(requests, this.#router, this);
    for (const request of requests) {
      if (request.effects.step === 'multi')
        request.reject(invalidArgument('A bare MULTI cannot be routed in a cluster. Use multi()'));
      else this.#router.route(request, carrier);
    }
  }

  carry(node: ClusterNode, request: Request, slot: number): void {
    if (this.#released) return request.reject(invalidArgument('The lease has ended'));
    const { step } = request.effects;
    if (step === 'watch') this.#noteWatch(node, request, slot);
    const refusal = step === 'transaction' && this.#checkWatches(node, request, slot);
    if (refusal) return request.reject(refusal);
    this.#borrow(node).then(
      (connection) => connection.dispatch(request),
      (error: Error) => request.fail(error),
    );
  }

  release(): void {
    this.#released = true;
    this.#router.slotQueues.forget(this.ownQueues);
    for (const connection of this.#connections.values())
      connection.then((it) => it.release(), ignore);
  }

  #noteWatch(node: ClusterNode, request: Request, slot: number): void {
    if (!request.state?.watch) this.#watched.clear();
    this.#lastWatched = node;
    // After a redirection, the last node is the one that has answered.
    request.whenSettled((error) => {
      if (!error) this.#watched.set(slot, this.#watched.get(slot) ?? this.#lastWatched!);
    });
  }

  /** A transaction runs on one node, where a WATCH on any other would not guard it. */
  #checkWatches(node: ClusterNode, transaction: Request, slot: number): Error | undefined {
    if (!transaction.state?.watch) return undefined;
    for (const [watchedSlot, watchedOn] of this.#watched) {
      if (watchedOn === node) continue;
      if (slot !== NO_SLOT && slot !== watchedSlot) return crossSlot();
      return new WatchError('The watched keys have moved to another node');
    }
    return undefined;
  }

  #borrow(node: ClusterNode): Promise<DedicatedConnection> {
    let connection = this.#connections.get(node);
    if (connection === undefined) {
      this.#connections.set(node, (connection = node.endpoint.borrow()));
      connection.catch(() => this.#connections.delete(node));
    }
    return connection;
  }
}

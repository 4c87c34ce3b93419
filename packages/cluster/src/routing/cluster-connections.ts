import { invalidArgument, WatchError } from '@keyrail/client';
import { ignore, send, toOperation, verbOf } from '@keyrail/client/backend';
import type { DedicatedConnection, Request } from '@keyrail/client/backend';
import { crossSlot } from '../errors';
import { NO_SLOT } from './slot-queues';
import type { ClusterNode } from '../topology/node';
import { slotOf, type Router } from './router';
import type { Carrier, RoutedRequest } from './routed-request';

const UNWATCH = toOperation('unwatch', { session: true });

/**
 * What `executeIsolated` gets from a cluster: a connection of its own to each node that it turns out
 * to need. A transaction runs only if it meets its WATCH on the same connection, at the first try.
 */
export class ClusterConnections implements DedicatedConnection, Carrier {
  readonly #router: Router;
  readonly #loans = new Map<ClusterNode, Promise<DedicatedConnection>>();
  /** Each WATCH that is in force, with where it went. */
  #watches = new Map<Request, ClusterNode>();
  readonly #guardedAttempts = new WeakSet<Request>();
  #lastWatched: ClusterNode | undefined;
  #released = false;

  constructor(router: Router) {
    this.#router = router;
  }

  get home(): ClusterNode | undefined {
    return this.#lastWatched?.isRemoved ? undefined : this.#lastWatched;
  }

  dispatch(request: Request): void {
    if (request.operation.session && verbOf(request.args) === 'MULTI') {
      request.reject(invalidArgument('A bare MULTI cannot be routed in a cluster. Use multi()'));
    } else {
      this.#router.route(request, this);
    }
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests) this.dispatch(request);
  }

  carry(node: ClusterNode, request: Request): void {
    const verb = request.operation.session ? verbOf(request.args) : '';
    if (verb === 'WATCH') this.#noteWatch(node, request);
    const refusal = verb === 'EXEC' ? this.#checkGuard(node, request) : undefined;
    if (verb === 'UNWATCH' || refusal) this.#unwatch();
    if (this.#released) return request.reject(invalidArgument('The lease has ended'));
    if (refusal) return request.reject(refusal);
    this.#borrow(node).then(
      (loan) => request.settled || loan.dispatch(request),
      (error: Error) => request.fail(error),
    );
  }

  release(): void {
    this.#released = true;
    for (const loan of this.#loans.values()) loan.then((it) => it.release(), ignore);
  }

  #noteWatch(node: ClusterNode, request: Request): void {
    const watches = this.#watches;
    if (!watches.has(request)) request.whenSettled((error) => error && watches.delete(request));
    watches.set(request, (this.#lastWatched = node));
  }

  #checkGuard(node: ClusterNode, transaction: Request): Error | undefined {
    const moved = (): Error => new WatchError('The watched keys have moved to another node');
    // Its first attempt has ended the WATCH, whatever came of it.
    if (this.#guardedAttempts.has(transaction)) return moved();
    if (this.#watches.size === 0) return undefined;
    const { slot } = transaction.route as RoutedRequest;
    for (const [watch, watchedOn] of this.#watches) {
      if (watchedOn !== node)
        return slot === NO_SLOT || slotOf(watch) === slot ? moved() : crossSlot();
    }
    this.#guardedAttempts.add(transaction);
    this.#watches = new Map();
    return undefined;
  }

  #unwatch(): void {
    for (const node of new Set(this.#watches.values())) {
      this.#borrow(node)
        .then((loan) => send(loan, ['UNWATCH'], UNWATCH))
        .catch(ignore);
    }
    this.#watches = new Map();
  }

  #borrow(node: ClusterNode): Promise<DedicatedConnection> {
    let loan = this.#loans.get(node);
    if (loan === undefined) {
      this.#loans.set(node, (loan = node.endpoint.borrow()));
      loan.catch(() => this.#loans.delete(node));
    }
    return loan;
  }
}

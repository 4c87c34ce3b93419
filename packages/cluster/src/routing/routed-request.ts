import { ClientOfflineError, ErrorReply, SocketClosedUnexpectedlyError } from '@keyrail/client';
import { backoff, hasCode, isHopeless, now, wasTurnedAway } from '@keyrail/client/backend';
import type { Request, Route } from '@keyrail/client/backend';
import { parseRedirection, type Redirection } from '../topology/announcements';
import { MaxRedirectionsError } from '../errors';
import { NO_SLOT, type HeldRequest, type SlotQueues } from './slot-queues';
import type { ClusterNode } from '../topology/node';
import type { ClusterSettings } from '../options';
import type { Topology } from '../topology/topology';
import type { Backlog } from './backlog';

const ASKING = ['ASKING'];
/** A blocking command that stayed this long was being served, and its troubles start afresh. */
const SERVED = 1000;

/** How a request gets onto the node that was chosen for it. */
export interface Carrier {
  carry(node: ClusterNode, request: Request, slot: number): void;
  /** Whether reads may go to replicas. */
  readonly usesReplicas?: boolean;
  /** Where a command without a key has to go. */
  readonly home?: ClusterNode;
}

/** What a request on its way needs of the router. */
export interface Routing {
  readonly topology: Topology;
  readonly settings: ClusterSettings;
  readonly slotQueues: SlotQueues;
  readonly backlog: Backlog;
  readonly isClosed: boolean;
  choose(
    request: Request,
    slot: number,
    carrier: Carrier,
    primaryOnly: boolean,
  ): ClusterNode | undefined;
  hold(routed: RoutedRequest, delay: number): void;
  learnMove(slot: number, master: ClusterNode, sender: ClusterNode): void;
  refreshSoon(): void;
  hintFor(node: ClusterNode): string;
}

/**
 * One request's way through the cluster. This is the one redirection loop: commands, the parts of
 * pipelines and of split commands, transactions and shard subscriptions all take it.
 */
export class RoutedRequest implements Route, HeldRequest {
  readonly request: Request;
  readonly slot: number;
  readonly sequence: number;
  deadline = 0;

  readonly #router: Routing;
  readonly #carrier: Carrier;
  #node: ClusterNode | undefined;
  /** Where the last redirection pointed, if the slot map will not lead there. */
  #next: ClusterNode | undefined;
  #underWay = false;
  #primaryOnly = false;
  #hops = 0;
  #setbacks = 0;
  #blockedSince = 0;
  #cause: unknown;

  constructor(router: Routing, request: Request, slot: number, sequence: number, carrier: Carrier) {
    this.#router = router;
    this.#carrier = carrier;
    this.request = request;
    this.slot = slot;
    this.sequence = sequence;
    request.route = this;
  }

  /** Has the next attempt go to `node`, with ASKING right ahead of it. */
  ask(node: ClusterNode): void {
    this.#next = node;
    this.request.precededBy = [ASKING, ...(this.request.precededBy ?? [])];
  }

  get isOnDetour(): boolean {
    return this.#next !== undefined;
  }

  dropDetour(): void {
    // A stream can be written only once.
    if (this.request.operation.stream === 'upload') return;
    this.#forgetRedirection();
    this.#hops--;
  }

  resume(): void {
    const { request, slot } = this;
    const router = this.#router;
    if (router.slotQueues.isHolding(slot)) return this.#wait(0);
    let node: ClusterNode | undefined;
    try {
      node = this.#next ?? router.choose(request, slot, this.#carrier, this.#primaryOnly);
    } catch (error) {
      return request.reject(error);
    }
    this.#node = node;
    if (node === undefined || !node.isUsable)
      return this.#backOff(node?.cause ?? 'no node answers');
    router.backlog.remove(request);
    // A blocked command would hold its slot's lane for as long as it blocks.
    if (request.blocks) {
      this.#blockedSince = now();
    } else if (slot !== NO_SLOT && !request.call.isolated) {
      this.#underWay = true;
      router.slotQueues.depart(slot);
    }
    this.#carrier.carry(node, request, slot);
  }

  retry(error: Error): boolean {
    const { request } = this;
    if (this.#router.isClosed) return false;
    if (this.#blockedSince > 0 && now() - this.#blockedSince > SERVED)
      this.deadline = this.#hops = 0;
    if (wasTurnedAway(error, request.args) && error.code !== 'NOSCRIPT') {
      const redirection = parseRedirection(error, this.#node!.announcedHost);
      if (redirection) this.#follow(redirection, error);
      else this.#backOff(error);
    } else if (this.#isLostSafely(error)) {
      this.#backOff(error instanceof ClientOfflineError ? (error.cause ?? error) : error);
    } else {
      // Those who share a cached fetch share its error too.
      const hint = hasCode(error, 'NOAUTH') ? this.#router.hintFor(this.#node!) : '';
      if (!error.message.endsWith(hint)) error.message += hint;
      return false;
    }
    this.end();
    return true;
  }

  end(): void {
    if (this.#underWay) this.#router.slotQueues.arrive(this.slot);
    this.#underWay = false;
  }

  expire(): void {
    this.request.cancel((mayHaveRun) => {
      const node = this.#node ?? this.#router.topology.slots[this.slot]?.master;
      const cause = this.#cause ?? node?.cause;
      if (node === undefined) return new ClientOfflineError('any node', cause, mayHaveRun);
      const error = node.offlineError(cause, mayHaveRun);
      if (!wasTurnedAway(cause, [])) error.message += this.#router.hintFor(node);
      return error;
    });
  }

  /** A write that may have run is never sent again. A read is, once, and so is a `resend`. */
  #isLostSafely(error: Error): boolean {
    const { sends, isRepeatable } = this.request;
    const lost =
      error instanceof ClientOfflineError || error instanceof SocketClosedUnexpectedlyError;
    return lost && sends <= (isRepeatable ? 1 : 0);
  }

  #follow({ asking, slot, target }: Redirection, error: Error): void {
    const router = this.#router;
    const { maxRedirections } = router.settings;
    if (++this.#hops > maxRedirections) {
      return this.request.cancel((ran) => new MaxRedirectionsError(maxRedirections, error, ran));
    }
    this.#forgetRedirection();
    try {
      const node = router.topology.target(target);
      if (asking) this.ask(node);
      else router.learnMove(slot, node, this.#node!);
      // The server has found a key where this client knew of none, or of another.
      if (!asking && slot !== this.slot) this.#next = node;
    } catch (mapperError) {
      return this.request.reject(mapperError);
    }
    this.#primaryOnly = true;
    this.#cause = error;
    // Two nodes may point at each other for a moment, while a slot changes hands.
    this.#wait(this.#hops > 2 ? backoff(this.#hops - 3, 1, 40) : 0);
  }

  #backOff(cause: unknown): void {
    const router = this.#router;
    const owner = router.topology.slots[this.slot]?.master;
    const wasOnReplica = !this.#primaryOnly && owner !== undefined && this.#node !== owner;
    this.#forgetRedirection();
    this.#primaryOnly = true;
    this.#hops = 0;
    this.#cause = cause;
    if (!hasCode(cause, 'TRYAGAIN')) router.refreshSoon();
    if (wasOnReplica) this.#wait(1);
    else if (this.#mayWaitOut(cause)) this.#wait(backoff(this.#setbacks++, 5, 100));
    else this.expire();
  }

  #mayWaitOut(cause: unknown): boolean {
    if (this.#carrier.home?.isRemoved && this.slot === NO_SLOT) return false;
    // Wrong credentials, say. A node that has worked before may only be in the middle of a change.
    if (isHopeless(cause) && !this.#node?.hasConnected) return false;
    return this.#router.settings.common.offlineQueue || cause instanceof ErrorReply;
  }

  #forgetRedirection(): void {
    const { precededBy } = this.request;
    if (precededBy?.[0] === ASKING)
      this.request.precededBy = precededBy.length > 1 ? precededBy.slice(1) : undefined;
    this.#next = undefined;
  }

  #wait(delay: number): void {
    // From here on its place is that of its call, among the commands of its slot.
    if (this.request.call.asap) this.request.call = { ...this.request.call, asap: false };
    this.deadline ||= now() + this.#router.settings.common.offlineTimeout;
    this.#router.hold(this, delay);
  }
}

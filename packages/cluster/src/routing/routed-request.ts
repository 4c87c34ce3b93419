import { ClientOfflineError, ErrorReply } from '@keyrail/client';
import {
  backoff,
  hasCode,
  isHopeless,
  keysOf,
  ledgerOf,
  mayResend,
  now,
  wasTurnedAway,
} from '@keyrail/client/backend';
import type { ConnectionState, Request, Route } from '@keyrail/client/backend';
import { MaxRedirectionsError } from '../errors';
import type { ClusterSettings } from '../options';
import { parseRedirection, type Redirection } from '../topology/announcements';
import type { ClusterNode } from '../topology/node';
import type { Topology } from '../topology/topology';
import type { Backlog } from './backlog';
import type { Carrier } from './carrier';
import type { Claim } from './key-claims';
import type { Mark } from './replica-reads';
import { NO_SLOT, type HeldRequest, type SlotQueues } from './slot-queues';
import type { SlotShare } from './slot-share';
import type { Round, WriteLog } from './write-log';

const ASKING = ['ASKING'];
/** A blocking command that stayed this long was being served, and its troubles start afresh. */
const SERVED = 1000;

/** What a request on its way needs of the router. */
export interface Routing {
  readonly topology: Topology;
  readonly settings: ClusterSettings;
  readonly slotQueues: SlotQueues;
  readonly backlog: Backlog;
  /** The writes over the shared connections. */
  readonly writes: WriteLog;
  readonly isClosed: boolean;
  send(request: Request, slot: number, carrier: Carrier): void;
  choose(
    request: Request,
    slot: number,
    carrier: Carrier,
    primaryOnly: boolean,
  ): ClusterNode | undefined;
  learnMove(slot: number, master: ClusterNode, sender: ClusterNode): void;
  /** `false` while an earlier command for all primaries may have yet to reach this one. */
  mayAsk(node: ClusterNode, sequence: number): boolean;
  refreshSoon(): void;
}

/**
 * One request's way through the cluster. This is the one redirection loop: commands, the parts of
 * pipelines and of split commands, transactions and shard subscriptions all take it.
 */
export class RoutedRequest implements Route, HeldRequest {
  readonly request: Request;
  readonly slot: number;
  readonly sequence: number;
  readonly writes: boolean;
  mark: Mark | undefined = undefined;
  deadline = 0;
  claim: Claim | undefined = undefined;

  readonly #router: Routing;
  readonly #carrier: Carrier;
  /** The state that it was called in. On a replica it has READONLY besides. */
  readonly #state: ConnectionState | undefined;
  /** Set for a write that a later WAIT waits for. */
  readonly #round: Round | undefined;
  #keys: ReadonlySet<string> | undefined = undefined;
  #node: ClusterNode | undefined = undefined;
  /** Where the last redirection pointed, if the slot map will not lead there. */
  #next: ClusterNode | undefined = undefined;
  #underWay = false;
  #primaryOnly = false;
  #hops = 0;
  #setbacks = 0;
  #blockedSince = 0;
  #cause: unknown = undefined;

  constructor(router: Routing, request: Request, slot: number, sequence: number, carrier: Carrier) {
    this.#router = router;
    this.#carrier = carrier;
    this.#state = request.state;
    this.request = request;
    this.slot = slot;
    this.sequence = sequence;
    const { readOnly, effects } = request.operation;
    this.writes = !readOnly && slot !== NO_SLOT && effects.step !== 'watch';
    // A WAIT does not wait for a command that has a connection to itself.
    const isAside =
      this.writes && (request.blocks || (request.call.isolated && !carrier.ownWrites));
    this.#round = this.writes && !isAside ? this.#writeLog.begin() : undefined;
    request.route = this;
  }

  get hasSeveralKeys(): boolean {
    const { operation, args } = this.request;
    if (operation.exactlyOnce || operation.effects.step === 'transaction') return true;
    return operation.keys(args).length > 1 || this.#mayLackScript;
  }

  get ledger(): string | undefined {
    // A write would overtake this read just as it would one whose ledger is on another node.
    const ledger = this.#mayLackScript ? this.request.args[1] : ledgerOf(this.request);
    return ledger === undefined ? undefined : toName(ledger);
  }

  get keys(): ReadonlySet<string> {
    return (this.#keys ??= new Set(keysOf(this.request).map(toName)));
  }

  get isOrdered(): boolean {
    const { blocks, call } = this.request;
    return this.slot !== NO_SLOT && !blocks && (!call.isolated || !!this.#carrier.ownQueues);
  }

  get share(): SlotShare | undefined {
    return this.#carrier.shares?.get(this.slot);
  }

  get isOnDetour(): boolean {
    return this.#next !== undefined;
  }

  /** Has the next attempt go to `node`, with ASKING right ahead of it. */
  ask(node: ClusterNode): void {
    this.#next = node;
    this.request.precededBy = [ASKING, ...(this.request.precededBy ?? [])];
  }

  dropDetour(): void {
    if (isSentOnce(this.request)) return;
    this.#forgetRedirection();
    this.#hops--;
  }

  start(): void {
    const { turns } = this.#queues;
    if (turns.take(this)) this.proceed();
    else if (this.#enterBacklog()) turns.wait(this);
  }

  proceed(): void {
    if (this.#queues.isTroubled(this.slot)) this.#hold(0);
    else this.send();
  }

  send(): void {
    const { request, slot } = this;
    const router = this.#router;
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
    const isOnReplica = this.#isOnReplica();
    if (this.isOrdered) {
      this.#underWay = true;
      this.#queues.depart(this, isOnReplica);
    } else if (request.blocks) {
      this.#blockedSince = now();
    }
    if (isOnReplica) node.read(request, () => this.#carrier.carry(node, request, slot));
    else this.#carrier.carry(node, request, slot);
  }

  retry(error: Error): boolean {
    const { request } = this;
    if (this.#router.isClosed) return false;
    if (this.#blockedSince > 0 && now() - this.#blockedSince > SERVED)
      this.deadline = this.#hops = 0;
    const wasRefused = wasTurnedAway(error, request);
    // A replica may lack a script that its primary has.
    const isFinal = hasCode(error, 'NOSCRIPT') && !this.#isOnReplica();
    if (isFinal || !mayResend(request, error)) {
      // Those who share a cached fetch share its error too.
      const hint = hasCode(error, 'NOAUTH') ? this.#node!.hint : '';
      if (!error.message.endsWith(hint)) error.message += hint;
      return false;
    }
    if (wasRefused && isSentOnce(request)) {
      this.#router.refreshSoon();
      error.message += ' (its slot has moved, and this command cannot be sent twice)';
      return false;
    }
    const redirection = wasRefused ? parseRedirection(error, this.#node!.announcedHost) : undefined;
    if (redirection) this.#follow(redirection, error);
    else this.#backOff(error instanceof ClientOfflineError ? (error.cause ?? error) : error);
    this.#arrive();
    return true;
  }

  end(): void {
    const mayHaveRun = this.request.sends > 0;
    this.#arrive();
    this.#queues.turns.end(this);
    if (this.writes) this.#writeLog.end(this.#round, mayHaveRun ? this.#node : undefined);
  }

  expire(): void {
    this.request.cancel((mayHaveRun) => {
      const node = this.#node ?? this.#router.topology.slots[this.slot]?.master;
      const cause = this.#cause ?? node?.cause;
      if (node === undefined) return new ClientOfflineError('any node', cause, mayHaveRun);
      const error = node.offlineError(cause, mayHaveRun);
      if (!wasTurnedAway(cause)) error.message += node.hint;
      return error;
    });
  }

  giveWay(): void {
    this.request.cancel((mayHaveRun) => {
      const error = new ClientOfflineError(this.#node?.address, this.#cause, mayHaveRun);
      error.message +=
        '. It was not sent again, because a later write to its key or of its pipeline has run';
      return error;
    });
  }

  /** A replica that does not know the hash sends such a read on to the primary. */
  get #mayLackScript(): boolean {
    const { args, operation } = this.request;
    return !!this.#router.settings.readPolicy && args[0] === 'EVALSHA_RO' && !operation.script;
  }

  get #queues(): SlotQueues {
    return this.#carrier.ownQueues ?? this.#router.slotQueues;
  }

  get #writeLog(): WriteLog {
    return this.#carrier.ownWrites ?? this.#router.writes;
  }

  #isOnReplica(): boolean {
    if (this.writes || this.#next || !this.#router.settings.readPolicy) return false;
    return this.#router.topology.slots[this.slot]?.replicas.includes(this.#node!) === true;
  }

  #arrive(): void {
    if (!this.#underWay) return;
    this.#underWay = false;
    this.#queues.arrive(this);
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
      if (asking && !router.mayAsk(node, this.sequence)) return this.#backOff(error);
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
    this.#hold(this.#hops > 2 ? backoff(this.#hops - 3, 1, 40) : 0);
  }

  #backOff(cause: unknown): void {
    const wasOnReplica = !this.#primaryOnly && this.#isOnReplica();
    this.#forgetRedirection();
    this.#primaryOnly = true;
    this.#hops = 0;
    this.#cause = cause;
    if (!hasCode(cause, 'TRYAGAIN', 'NOSCRIPT', 'ASK')) this.#router.refreshSoon();
    if (wasOnReplica) this.#hold(1);
    else if (this.#mayWaitOut(cause)) this.#hold(backoff(this.#setbacks++, 5, 100));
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
    this.request.state = this.#state;
    this.#next = undefined;
  }

  #hold(delay: number): void {
    if (this.#enterBacklog()) this.#queues.hold(this, delay);
  }

  /** Returns `false`, having rejected the request, if there is no room for it. */
  #enterBacklog(): boolean {
    const { request, slot } = this;
    const { backlog, topology } = this.#router;
    // From here on its place is that of its call, among the commands of its slot.
    if (request.call.asap) request.call = { ...request.call, asap: false };
    return backlog.admit(request, topology.slots[slot]?.master);
  }
}

/** A stream's source is used up by the first try, and "from now on" would mean a later time. */
export function isSentOnce({ operation }: Request): boolean {
  return operation.stream === 'upload' || operation.effects.startsNow === true;
}

/** Two binary keys may come to one name, which at worst makes a command wait for nothing. */
function toName(key: unknown): string {
  return String(key instanceof Uint8Array ? Buffer.from(key) : key);
}

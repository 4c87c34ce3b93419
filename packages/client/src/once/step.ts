import type { Sharding } from '../backend/backend';
import { ClientOfflineError, copyError, ErrorReply } from '../errors';
import { hasEffects } from '../link/barrier';
import type { Dispatcher, Line } from '../request/dispatcher';
import type { Queue } from '../request/queue';
import { hasCode } from '../request/refusal';
import type { Request } from '../request/request';
import { keysOf } from '../request/transaction';
import type { Session } from '../session/session';
import { kindOf, recordReadsIn, type Kind } from './coverage';
import { cover, leaveUncovered, refusalFor } from './covered-write';
import { Lanes } from './lanes';
import { LatestWrites } from './latest-writes';
import type { Ledgers } from './ledgers';

type Pass = (request: Request) => void;

const NO_SLOT = -1;
const SEVERAL_SLOTS = -2;

/**
 * Stands between the barrier and the backend, and covers the writes that are to run exactly once.
 *
 * A write waits here while its ledger is being opened, or if it could get ahead of a covered one. So
 * does all that is called after it for the same slot. Without a cluster, everything has one slot.
 */
export class ExactlyOnceStep implements Line {
  readonly #session: Session;
  readonly #next: Dispatcher;
  readonly #ledgers: Ledgers;
  readonly #lanes: Lanes;
  readonly #latest = new LatestWrites();
  /** Why a ledger could not be opened, while the requests that have waited for it go on. */
  #failure: Error | undefined;

  constructor(session: Session, next: Dispatcher, ledgers: Ledgers) {
    this.#session = session;
    this.#next = next;
    this.#ledgers = ledgers;
    this.#lanes = new Lanes(session.settings);
  }

  dispatch(request: Request): void {
    if (this.#lanes.behind.length > 0) this.#lanes.hold(this.#lanes.behind, request);
    else this.#route(request, this.#passOn);
  }

  dispatchAll(requests: readonly Request[]): void {
    const { behind, bySlot } = this.#lanes;
    const isLease = requests[0]?.call.isolated && requests.some(hasEffects);
    if (isLease) leaveAllUncovered(requests);
    else if (requests[0]?.call.exactlyOnce) recordReadsIn(requests);
    // A pipeline for one connection stays whole: it waits from its first command on, or not at all.
    const isWhole = isLease || this.#sharding === undefined;
    const mustWait = isLease && bySlot.size > 0;
    const stops = (request: Request): boolean =>
      this.#stopsSlot(request, coverFor(request), 0, this.#passOn, requests);
    if (this.#sharding === undefined && bySlot.size === 0 && requests.some(stops)) return;
    const passed: Request[] = [];
    const pass: Pass = (request) => passed.push(request);
    for (const request of requests) {
      if (mustWait || behind.length > 0) this.#lanes.hold(behind, request);
      else this.#route(request, pass, !isWhole);
    }
    if (isWhole && passed.length > 0) this.#next.dispatchAll(passed);
    else inRuns(passed, this.#next);
  }

  recall(): Request[] {
    return this.#lanes.takeAll();
  }

  get #sharding(): Sharding | undefined {
    return this.#session.backend!.sharding;
  }

  readonly #passOn: Pass = (request) => this.#next.dispatch(request);

  #route(request: Request, pass: Pass, mayStop = true): void {
    if (request.settled) return;
    const { operation } = request;
    const { behind, bySlot } = this.#lanes;
    if (operation.readOnly && bySlot.size === 0) return pass(request);
    if (hasEffects(request) || operation.replacesData) this.#ledgers.takeNote(request);

    const sharding = this.#sharding;
    if (operation.split && sharding?.split?.(request, (part) => this.#route(part, pass))) return;
    const slot = sharding === undefined ? 0 : slotOf(request, sharding);
    if (bySlot.size > 0) {
      const queue = slot < 0 && concernsAll(request) ? behind : bySlot.get(slot);
      if (queue !== undefined) return this.#lanes.hold(queue, request);
    }
    const kind = slot < 0 ? undefined : coverFor(request);
    if (mayStop && slot >= 0 && this.#stopsSlot(request, kind, slot, pass)) return;
    if (kind !== undefined) this.#cover(request, kind, slot);
    else if (request.call.exactlyOnce) leaveUncovered(request);
    if (!request.settled) pass(request);
  }

  /** Returns whether the request has to wait, in which case `unit`, or else itself, begins a lane. */
  #stopsSlot(
    request: Request,
    kind: Kind | undefined,
    slot: number,
    pass: Pass,
    unit?: readonly Request[],
  ): boolean {
    const ledgers = this.#ledgers;
    if (kind !== undefined && this.#failure === undefined && !ledgers.find(request, slot)) {
      const lane = this.#lanes.stop(slot, unit ?? [request]);
      pass(ledgers.toOpening(request, slot, (error) => this.#release(slot, lane, error)));
      return true;
    }
    if (kind !== undefined && ledgers.wrappers.for(request, kind).isInUse) return false;
    const earlier = this.#latest.ahead(request);
    if (earlier === undefined) return false;
    const lane = this.#lanes.stop(slot, unit ?? [request]);
    earlier.whenSettled((error) =>
      this.#release(slot, lane, error instanceof ClientOfflineError ? error : undefined),
    );
    return true;
  }

  #cover(write: Request, kind: Kind, slot: number): void {
    const ledger = this.#ledgers.find(write, slot);
    const failure = ledger ? undefined : this.#failure;
    // A server that takes no writes for now tells the plain command so itself.
    if (failure && !(failure instanceof ErrorReply)) return write.reject(failure);
    if (!ledger || (kind === 'transaction' && !ledger.coversTransactions))
      return leaveUncovered(write);
    cover(write, kind, ledger, this.#ledgers.wrappers.for(write, kind));
    // One that gets a connection of its own has no order to keep.
    if (!write.call.isolated || this.#session.parent) this.#latest.add(write);
  }

  #release(slot: number, lane: Queue<Request>, error: Error | undefined): void {
    const { behind, bySlot } = this.#lanes;
    if (bySlot.get(slot) !== lane) return;
    const failure = error && toFailure(error, this.#sharding !== undefined);
    const sharesFate = (request: Request): boolean =>
      !this.#sharding || request.call.isolated || concernsAll(request);
    const isOffline = failure instanceof ClientOfflineError;
    // With no connection, each of them would otherwise wait for one all over again.
    for (const request of isOffline ? [...lane, ...[...behind].filter(sharesFate)] : [])
      if (!request.operation.mustBeSent) request.reject(failure);
    bySlot.delete(slot);
    const later = bySlot.size === 0 || isOffline ? behind.takeAll() : [];
    this.#failure = failure;
    if (this.#sharding === undefined) {
      inRuns(lane.takeAll(), this);
    } else {
      const passed: Request[] = [];
      for (const request of lane.takeAll()) this.#route(request, (it) => passed.push(it));
      inRuns(passed, this.#next);
    }
    this.#failure = undefined;
    inRuns(later, this);
  }
}

function coverFor(request: Request): Kind | undefined {
  return request.call.exactlyOnce ? kindOf(request) : undefined;
}

/** An isolated pipeline can change the state of its connection, which its requests do not show yet. */
function leaveAllUncovered(requests: readonly Request[]): void {
  const { call } = requests[0];
  const plain = { ...call, exactlyOnce: false, resend: call.resend && !call.exactlyOnce };
  for (const request of requests) request.call = plain;
}

function slotOf(request: Request, { slotOfKey }: Sharding): number {
  const { operation, args } = request;
  const keys = keysOf(request);
  const first = operation.routingKey ?? keys[0] ?? args[operation.shardChannel!];
  if (first === undefined) return NO_SLOT;
  const slot = slotOfKey(first);
  return keys.every((key) => key === first || slotOfKey(key) === slot) ? slot : SEVERAL_SLOTS;
}

/** Whether a cluster keeps it behind the earlier commands of every slot. */
function concernsAll({ operation }: Request): boolean {
  const { fanOut, scansKeys, inPlace, effects } = operation;
  return fanOut !== undefined || scansKeys || inPlace || effects.isBarrier === true;
}

/** The error for the writes that have waited for a ledger. None of them has been sent. */
function toFailure(error: Error, knowsSlots: boolean): Error {
  if (!knowsSlots && hasCode(error, 'MOVED')) return refusalFor(error);
  if (hasCode(error, 'NOPERM', 'ERR', '@user_script:')) return refusalFor(error);
  return copyError(error, { mayHaveRun: false });
}

/** Dispatches requests in their order, and those of one pipeline together. */
function inRuns(requests: readonly Request[], target: Dispatcher): void {
  for (let from = 0, to = 1; from < requests.length; from = to++) {
    const { call } = requests[from];
    while (call.isPipeline && requests[to]?.call === call) to++;
    if (call.isPipeline) target.dispatchAll(requests.slice(from, to));
    else target.dispatch(requests[from]);
  }
}

import { Alarm, queueMicrotask, SUSPECT_AFTER, type Request } from '@keyrail/client/backend';
import { SLOTS } from '../key-slot';
import { KeyClaims, type Claimant } from './key-claims';

/** The slot of commands that have no key. */
export const NO_SLOT = SLOTS;
/** How often the queues are looked at for requests that have waited too long. */
const PATROL = 50;
/** Queues that are due within so many ms of each other share a wake-up, as there may be thousands. */
const TICK = 5;

export interface HeldRequest extends Claimant {
  readonly request: Request;
  readonly slot: number;
  /** Its place in the order in which the user made the calls. */
  readonly sequence: number;
  /** Set once it waits for a node, rather than only for its turn. */
  deadline: number;
  /** Whether it is bound for another node than the slot map names. */
  readonly isOnDetour: boolean;
  /** It has to go by the slot map after all. */
  dropDetour(): void;
  /** Its turn has come. */
  send(): void;
  /** It has waited too long. */
  expire(): void;
  /** A later write to one of its keys has run, so it must not. */
  giveWay(): void;
}

interface SlotQueue {
  held: HeldRequest[];
  /** Those before this index have been sent. */
  next: number;
  isSorted: boolean;
  /** Whether the slot waits for a node. If not, it waits only for a command that is under way. */
  isTroubled: boolean;
  notBefore: number;
}

/**
 * Keeps the commands of a slot in the order of the calls, whichever of them is refused.
 *
 * When one command comes back from a node, those behind it mostly will too, but later. So from the
 * first sign of trouble a slot's commands are held until none is left on any node, and then they all
 * go on in order. A command that could be run while an earlier one is refused (see `KeyClaims`) is held
 * in the same way. Should a write get ahead all the same, because its node recovered between the two,
 * the earlier write is rejected. Other slots are not affected.
 */
export class SlotQueues {
  readonly #offlineTimeout: number;
  readonly #queues = new Map<number, SlotQueue>();
  readonly #underWay: Record<number, number>;
  readonly #branches = new Set<SlotQueues>();
  readonly #claims = new KeyClaims();
  readonly #alarm = new Alarm(() => this.#wake());
  #nextPatrol = 0;
  #lastRelease = 0;
  #onDrained: (() => void) | undefined;

  constructor(
    offlineTimeout: number,
    underWay: Record<number, number> = new Int32Array(SLOTS + 1),
  ) {
    this.#offlineTimeout = offlineTimeout;
    this.#underWay = underWay;
  }

  /**
   * Queues for a lease. Its commands can wait for a pooled connection, or behind a blocked one, and so
   * for another's command: that must not wait for them in turn.
   */
  branch(): SlotQueues {
    // A lease is short and meets few slots, so it gets no counter for each.
    const branch = new SlotQueues(this.#offlineTimeout, {});
    this.#branches.add(branch);
    return branch;
  }

  forget(branch: SlotQueues): void {
    this.#branches.delete(branch);
  }

  /** Resolves once no request waits only for its turn, unless its node is slow. `undefined` if none does. */
  whenDrained(): Promise<void> | undefined {
    if (!this.#isAnyInLine()) return undefined;
    this.#lastRelease = this.#alarm.now();
    return new Promise((resolve) => (this.#onDrained = resolve));
  }

  mustWait(held: HeldRequest): boolean {
    return (
      (this.#queues.size > 0 && this.#queues.has(held.slot)) || this.#claims.couldOvertake(held)
    );
  }

  /** A command of the slot has been given to a node. */
  depart(held: HeldRequest): void {
    this.#underWay[held.slot] = (this.#underWay[held.slot] ?? 0) + 1;
    this.#claims.add(held);
  }

  /** It has been answered, has failed or has come back. */
  arrive(held: HeldRequest, mayHaveRun: boolean): void {
    const { slot } = held;
    this.#claims.remove(held);
    this.#underWay[slot]--;
    const queue = this.#queues.size > 0 ? this.#queues.get(slot) : undefined;
    if (queue === undefined) return;
    if (mayHaveRun && held.writes && queue.isTroubled) rejectOvertaken(queue, held);
    // Not from within the reply's callback, where a node may be half-way through closing.
    if (this.#underWay[slot] === 0) queueMicrotask(() => this.#release(slot));
  }

  /** Holds a request until its turn. A `delay` says that it has met trouble, and for how long to wait. */
  hold(held: HeldRequest, delay?: number): void {
    const queue = this.#open(held.slot);
    queue.isSorted &&= held.sequence > (queue.held.at(-1)?.sequence ?? -1);
    queue.held.push(held);
    queue.isTroubled ||= delay !== undefined;
    if (queue.isTroubled) held.deadline ||= this.#alarm.now() + this.#offlineTimeout;
    if (!delay) return;
    queue.notBefore = Math.max(
      queue.notBefore,
      Math.ceil((this.#alarm.now() + delay) / TICK) * TICK,
    );
    this.#alarm.ringAt(queue.notBefore);
  }

  /** The slot has a new owner, so new commands have to wait for those that went to the old one. */
  divert(slot: number): void {
    for (const branch of this.#branches) branch.divert(slot);
    const queue = this.#underWay[slot] > 0 ? this.#open(slot) : this.#queues.get(slot);
    if (queue === undefined) return;
    queue.isTroubled = true;
    queue.notBefore = 0;
    this.#alarm.ringAt(this.#alarm.now());
  }

  clear(): void {
    for (const branch of this.#branches) branch.clear();
    this.#queues.clear();
    this.#alarm.clear();
  }

  #isAnyInLine(): boolean {
    return [...this.#queues.values()].some((queue) => !queue.isTroubled);
  }

  #endDraining(): void {
    this.#onDrained?.();
    this.#onDrained = undefined;
  }

  #open(slot: number): SlotQueue {
    let queue = this.#queues.get(slot);
    if (queue === undefined) {
      queue = { held: [], next: 0, isSorted: true, isTroubled: false, notBefore: 0 };
      this.#queues.set(slot, queue);
      this.#alarm.ringAt(this.#alarm.now() + PATROL);
    }
    return queue;
  }

  /** Sends the slot's requests on, until one has to wait again. */
  #release(slot: number): void {
    const queue = this.#queues.get(slot);
    if (queue === undefined || this.#underWay[slot] > 0) return;
    if (queue.notBefore > this.#alarm.now()) return this.#alarm.ringAt(queue.notBefore);
    sort(queue);
    if (!queue.isTroubled) this.#lastRelease = this.#alarm.now();
    queue.isTroubled = false;
    let anyByMap = false;
    while (queue.next < queue.held.length) {
      const held = queue.held[queue.next];
      if (!held.request.settled && this.#claims.couldOvertake(held)) return;
      queue.next++;
      if (held.request.settled) continue;
      // Straight to the importing node, it could overtake one that has yet to be sent there.
      if (!held.isOnDetour) anyByMap = true;
      else if (anyByMap) held.dropDetour();
      held.send();
      if (queue.isTroubled) return;
    }
    this.#queues.delete(slot);
    if (this.#queues.size === 0) this.#endDraining();
  }

  #wake(): void {
    const time = this.#alarm.now();
    const isPatrol = time >= this.#nextPatrol;
    if (isPatrol) this.#nextPatrol = time + PATROL;
    for (const [slot, queue] of [...this.#queues]) {
      if (isPatrol) this.#patrol(queue, time);
      this.#release(slot);
    }
    if (this.#onDrained && (time - this.#lastRelease > SUSPECT_AFTER || !this.#isAnyInLine()))
      this.#endDraining();
    if (this.#queues.size > 0) this.#alarm.ringAt(this.#nextPatrol);
  }

  /** Ends the waits for a node that have lasted too long, and forgets what has been settled. */
  #patrol(queue: SlotQueue, time: number): void {
    const waiting = queue.held.slice(queue.next).filter(({ request }) => !request.settled);
    queue.held = [...waiting];
    queue.next = 0;
    if (!queue.isTroubled) return;
    for (const held of waiting) {
      held.deadline ||= time + this.#offlineTimeout;
      if (held.deadline <= time) held.expire();
    }
  }
}

function sort(queue: SlotQueue): void {
  if (queue.isSorted) return;
  queue.held = queue.held.slice(queue.next).sort((a, b) => a.sequence - b.sequence);
  queue.next = 0;
  queue.isSorted = true;
}

function rejectOvertaken(queue: SlotQueue, write: HeldRequest): void {
  sort(queue);
  const overtaken: HeldRequest[] = [];
  for (let index = queue.next; queue.held[index]?.sequence < write.sequence; index++) {
    const earlier = queue.held[index];
    if (earlier.request.settled || !earlier.writes) continue;
    if ([...earlier.keys].some((key) => write.keys.has(key))) overtaken.push(earlier);
  }
  for (const earlier of overtaken) earlier.giveWay();
}

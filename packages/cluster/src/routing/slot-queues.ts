import { Alarm, queueMicrotask } from '@keyrail/client/backend';
import { SLOTS } from '../key-slot';
import { ReplicaReads, type Mark } from './replica-reads';
import { Turns, type TurnTaker } from './turns';

/** The slot of commands that have no key. */
export const NO_SLOT = SLOTS;
/** How often the queues are looked at for requests that have waited too long. */
const PATROL = 50;
/** Queues that are due within so many ms of each other share a wake-up, as there may be thousands. */
const TICK = 5;

export interface HeldRequest extends TurnTaker {
  /** Its place in the order in which the user made the calls. */
  readonly sequence: number;
  /** Set once it waits for a node, rather than only for its turn. */
  deadline: number;
  /** Set while it is on a replica. */
  mark: Mark | undefined;
  /** Whether it is bound for another node than the slot map names. */
  readonly isOnDetour: boolean;
  /** It has to go by the slot map after all. */
  dropDetour(): void;
  /** Its slot's trouble may be over. */
  send(): void;
  /** It has waited too long. */
  expire(): void;
  /** A later write that it had to come before has run, so it must not. */
  giveWay(): void;
}

interface SlotQueue {
  held: HeldRequest[];
  /** Those before this index have been sent. */
  next: number;
  isSorted: boolean;
  /** `false` while its commands are being sent on, until one of them meets trouble again. */
  isTroubled: boolean;
  notBefore: number;
}

/**
 * Keeps the commands of a slot in the order of the calls, whichever of them is refused.
 *
 * When one command comes back from a node, those behind it mostly will too, but later. So from the
 * first sign of trouble a slot's commands are held until none is left on any node, and then they all
 * go on in order. Should a write get ahead all the same, because its node recovered between the two or
 * the earlier command was on a replica, the earlier command is rejected. Other slots are not affected.
 */
export class SlotQueues {
  /** Each command passes these first. */
  readonly turns = new Turns<HeldRequest>();
  readonly #offlineTimeout: number;
  readonly #queues = new Map<number, SlotQueue>();
  /** For each slot, how many commands are on a primary. */
  readonly #underWay: Record<number, number>;
  readonly #branches = new Set<SlotQueues>();
  readonly #replicaReads = new ReplicaReads();
  readonly #alarm = new Alarm(() => this.#wake());
  #nextPatrol = 0;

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

  isTroubled(slot: number): boolean {
    return this.#queues.size > 0 && this.#queues.has(slot);
  }

  /** A command of the slot has been given to a node. Nothing waits for a replica, which may be frozen. */
  depart(held: HeldRequest, toReplica: boolean): void {
    if (toReplica) held.mark = this.#replicaReads.begin(held);
    else this.#underWay[held.slot] = (this.#underWay[held.slot] ?? 0) + 1;
  }

  /** It has been settled or, if not, has come back and is held. */
  arrive(held: HeldRequest): void {
    const { slot, mark, request } = held;
    if (mark !== undefined) {
      held.mark = undefined;
      this.#replicaReads.end(held);
      if (!request.settled && this.#replicaReads.isOvertaken(held, mark)) held.giveWay();
      return;
    }
    const mayHaveWritten = held.writes && request.sends > 0;
    if (mayHaveWritten) this.#replicaReads.noteWrite(held, request.operation.replacesData === true);
    this.#underWay[slot]--;
    const queue = this.#queues.size > 0 ? this.#queues.get(slot) : undefined;
    if (queue === undefined) return;
    if (mayHaveWritten && request.settled) rejectOvertaken(queue, held);
    // Not from within the reply's callback, where a node may be half-way through closing.
    if (this.#underWay[slot] === 0) queueMicrotask(() => this.#release(slot));
  }

  /** Holds a request until its slot's trouble is over, and for at least `delay` ms. */
  hold(held: HeldRequest, delay = 0): void {
    const queue = this.#open(held.slot);
    queue.isSorted &&= held.sequence > (queue.held.at(-1)?.sequence ?? -1);
    queue.held.push(held);
    queue.isTroubled = true;
    held.deadline ||= this.#alarm.now() + this.#offlineTimeout;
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
    this.turns.clear();
    this.#queues.clear();
    this.#alarm.clear();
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
    queue.isTroubled = false;
    let anyByMap = false;
    while (queue.next < queue.held.length) {
      const held = queue.held[queue.next++];
      if (held.request.settled) continue;
      // Straight to the importing node, it could overtake one that has yet to be sent there.
      if (!held.isOnDetour) anyByMap = true;
      else if (anyByMap) held.dropDetour();
      held.send();
      if (queue.isTroubled) return;
    }
    this.#queues.delete(slot);
  }

  #wake(): void {
    const time = this.#alarm.now();
    const isPatrol = time >= this.#nextPatrol;
    if (isPatrol) this.#nextPatrol = time + PATROL;
    for (const [slot, queue] of [...this.#queues]) {
      if (isPatrol) this.#patrol(slot, queue, time);
      this.#release(slot);
    }
    if (this.#queues.size > 0) this.#alarm.ringAt(this.#nextPatrol);
  }

  /** Ends the waits for a node that have lasted too long, and forgets what has been settled. */
  #patrol(slot: number, queue: SlotQueue, time: number): void {
    const isUnsettled = ({ request }: HeldRequest): boolean => !request.settled;
    queue.held = queue.held.slice(queue.next).filter(isUnsettled);
    queue.next = 0;
    for (const held of [...queue.held, ...this.turns.waitingIn(slot).filter(isUnsettled)]) {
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
    if (earlier.request.settled) continue;
    const isOnePipeline = write.share !== undefined && write.share === earlier.share;
    if (isOnePipeline || [...earlier.keys].some((key) => write.keys.has(key)))
      overtaken.push(earlier);
  }
  for (const earlier of overtaken) earlier.giveWay();
}

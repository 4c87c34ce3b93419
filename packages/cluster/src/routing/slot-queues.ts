import { Alarm, now, type Request } from '@keyrail/client/backend';
import { SLOTS } from '../key-slot';

/** The lane of commands that have no key. */
export const NO_SLOT = SLOTS;
/** How often slotQueues are looked at for requests that have waited too long. */
const PATROL = 50;
/** SlotQueues that are due within so many ms of each other share a wake-up, as there may be thousands. */
const TICK = 5;

export interface HeldRequest {
  readonly request: Request;
  readonly slot: number;
  /** Its place in the order in which the user made the calls. */
  readonly sequence: number;
  readonly deadline: number;
  /** Whether it is bound for another node than the slot map names. */
  readonly isOnDetour: boolean;
  /** It has to go by the slot map after all. */
  dropDetour(): void;
  /** It may go on. */
  resume(): void;
  /** It has waited too long. */
  expire(): void;
}

interface Lane {
  travellers: HeldRequest[];
  notBefore: number;
}

/**
 * Keeps the commands of a slot in order while the slot is in trouble.
 *
 * When one command comes back from a node, those behind it will too, but later. If it were sent on
 * at once, and new commands with it, they would overtake those still on their way back. So from the
 * first sign of trouble a slot's commands are held, until none is left on any node, and then they
 * all go on in the order of the calls. Other slots are not affected.
 */
export class SlotQueues {
  readonly #slotQueues = new Map<number, Lane>();
  readonly #underWay = new Int32Array(SLOTS + 1);
  readonly #alarm = new Alarm(() => this.#wake());
  #nextPatrol = 0;

  isHolding(slot: number): boolean {
    return this.#slotQueues.size > 0 && this.#slotQueues.has(slot);
  }

  /** A command of the slot has been given to a node. */
  depart(slot: number): void {
    this.#underWay[slot]++;
  }

  /** It has been answered, has failed or has come back. */
  arrive(slot: number): void {
    if (--this.#underWay[slot] === 0 && this.isHolding(slot)) {
      // Not from within the reply's callback, where a node may be half-way through closing.
      queueMicrotask(() => this.#release(slot));
    }
  }

  hold(traveller: HeldRequest, delay: number): void {
    const lane = this.#open(traveller.slot);
    lane.travellers.push(traveller);
    if (delay === 0) return;
    lane.notBefore = Math.max(lane.notBefore, Math.ceil((now() + delay) / TICK) * TICK);
    this.#alarm.ringBy(lane.notBefore);
  }

  /** The slot has a new owner, so new commands have to wait for those that went to the old one. */
  divert(slot: number): void {
    const lane = this.#underWay[slot] > 0 ? this.#open(slot) : this.#slotQueues.get(slot);
    if (lane === undefined) return;
    lane.notBefore = 0;
    this.#alarm.ringBy(now());
  }

  clear(): void {
    this.#slotQueues.clear();
    this.#alarm.clear();
  }

  #open(slot: number): Lane {
    let lane = this.#slotQueues.get(slot);
    if (lane === undefined) {
      this.#slotQueues.set(slot, (lane = { travellers: [], notBefore: 0 }));
      this.#alarm.ringBy(now() + PATROL);
    }
    return lane;
  }

  #release(slot: number): void {
    const lane = this.#slotQueues.get(slot);
    if (lane === undefined || this.#underWay[slot] > 0) return;
    if (lane.notBefore > now()) return this.#alarm.ringBy(lane.notBefore);
    this.#slotQueues.delete(slot);
    let anyByMap = false;
    for (const traveller of lane.travellers.sort((a, b) => a.sequence - b.sequence)) {
      if (traveller.request.settled) continue;
      // Straight to the importing node, it could overtake one that has yet to be sent there.
      if (!traveller.isOnDetour) anyByMap = true;
      else if (anyByMap) traveller.dropDetour();
      traveller.resume();
    }
  }

  #wake(): void {
    const time = now();
    const isPatrol = time >= this.#nextPatrol;
    if (isPatrol) this.#nextPatrol = time + PATROL;
    for (const [slot, lane] of [...this.#slotQueues]) {
      if (isPatrol) patrol(lane, time);
      this.#release(slot);
    }
    if (this.#slotQueues.size > 0) this.#alarm.ringBy(this.#nextPatrol);
  }
}

/** Ends the waits that have lasted too long, and forgets what has been settled meanwhile. */
function patrol(lane: Lane, time: number): void {
  const isOver = ({ deadline, request }: HeldRequest): boolean =>
    deadline <= time || request.settled;
  const { travellers } = lane;
  if (!travellers.some(isOver)) return;
  lane.travellers = travellers.filter((traveller) => !isOver(traveller));
  for (const traveller of travellers)
    if (traveller.deadline <= time && !traveller.request.settled) traveller.expire();
}

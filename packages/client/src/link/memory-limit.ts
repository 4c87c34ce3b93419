// Keeps queued commands from exhausting the memory.
//
// Their sizes alone cannot decide that: ten thousand commands may share one string, and a Buffer lies
// outside the heap. So the sizes only say when to look at the real heap, and who is filling it.
import type { CommandArguments } from '@keyrail/commands';
import { QueueFullError } from '../errors';
import { heap } from '../heap';
import { DEFAULT_CALL } from '../request/call-settings';
import type { PendingCount } from '../request/pending-count';
import { shared, type ErrorFactory, type Request } from '../request/request';
import { Alarm } from '../time/alarm';

/** What a command takes with its promise, besides its arguments. */
const COMMAND_BYTES = 450;
/** A line is watched from this size on, and the heap is looked at whenever as much has joined it. */
const STEP = 256 * 1024;
/** A line from which nothing has been written for so many ms has a server that is not answering. */
const STALL = 500;

// Shares of the heap's limit.
/** With less than this queued in the whole process, it is not the commands that fill the heap. */
const BLAMELESS = 0.05;
const MOSTLY_QUEUED = 1 / 3;
/** V8 ends a busy process whose heap stays above 80 %, so a queue that has to last gets no more than this. */
const FULL_FOR_LONG = 0.75;
const FULL = 0.85;
/** Garbage counts as used. But V8 collects it halfway to the limit, so it cannot account for this. */
const SURELY_FULL = 0.92;

/** Something in which commands wait. */
export interface Weighed {
  readonly first: Request | undefined;
  /** Roughly the bytes of one of them. A mean needs no upkeep when they leave. */
  meanSize: number;
}

const gauges = new Map<Weighed, Gauge>();
/** The least that the heap has held since the queues grew large. What it held before may be garbage. */
let lowWater = Infinity;

/**
 * Returns why there is no memory for the request to join the `length` that a line has, if that is
 * so. With `joinsAnyway` it is counted even then.
 */
export function weigh(
  line: Weighed,
  length: number,
  request: Request,
  size: number,
  joinsAnyway: boolean,
): ErrorFactory | undefined {
  const bytes = line.meanSize * length + size;
  let refusal: ErrorFactory | undefined;
  if (bytes >= STEP && length > 0) {
    const { pending } = request.call;
    refusal = (gauges.get(line) ?? new Gauge(line, pending)).review(bytes, size, length, pending);
  }
  if (refusal === undefined || joinsAnyway) line.meanSize = bytes / (length + 1);
  return refusal;
}

/** A client has closed, and no timer may go on watching the lines that it has emptied. */
export function endGauges(): void {
  for (const [line, gauge] of gauges) if (line.first === undefined) gauge.end();
}

/** How much of the oldest has to go for a new request. A heap that stayed full would be collected without end. */
export function toFree(size: number): number {
  return 2 * size;
}

export function sizeOf({ args, precededBy }: Request): number {
  let bytes = sizeOfCommand(args);
  if (precededBy !== undefined) for (const part of precededBy) bytes += sizeOfCommand(part);
  return bytes;
}

function sizeOfCommand(args: CommandArguments): number {
  let bytes = COMMAND_BYTES + 16 * args.length;
  for (let at = 1; at < args.length; at++) {
    const argument = args[at];
    if (typeof argument === 'string') bytes += argument.length;
    else if (ArrayBuffer.isView(argument)) bytes += argument.byteLength;
  }
  return bytes;
}

/** Watches a line that has grown large, until it is empty. */
class Gauge {
  readonly #line: Weighed;
  readonly #alarm = new Alarm(() => this.#check());
  #pending: PendingCount;
  /** The client's count of calls when a request last came. */
  #started: number;
  #bytes = 0;
  /** How many bytes may come before the next look. */
  #credit = 0;
  #refusal: ErrorFactory | undefined;
  #refusedAt = 0;
  #isFed = true;
  /** Who was first at the last check, and how often it had been written. */
  #first: Request | undefined;
  #sends = 0;
  #wasStalled = false;

  constructor(line: Weighed, pending: PendingCount) {
    this.#line = line;
    this.#pending = pending;
    this.#started = pending.started;
    gauges.set(line, this);
    this.#check();
  }

  review(
    bytes: number,
    size: number,
    length: number,
    pending: PendingCount,
  ): ErrorFactory | undefined {
    this.#bytes = bytes;
    this.#credit -= size;
    this.#isFed = true;
    // A pipeline, or what moves here from another line, has its memory already. It goes as its first did.
    const isNewCall = pending.started !== this.#started;
    this.#started = pending.started;
    if (pending !== DEFAULT_CALL.pending) this.#pending = pending;
    if (isNewCall && (this.#credit <= 0 || bytes < this.#refusedAt / 2)) this.#look();
    if (this.#refusal) this.#pending.room = Math.ceil(length / 2);
    return this.#refusal;
  }

  end(): void {
    gauges.delete(this.#line);
    this.#alarm.clear();
    this.#stopRefusing();
  }

  /** A first that has timed out or was dropped has not been written either. */
  get #isStuck(): boolean {
    return this.#first?.sends === this.#sends;
  }

  get #isStalled(): boolean {
    return this.#wasStalled && this.#isStuck;
  }

  #look(): void {
    const shortage = this.#findShortage();
    this.#credit = STEP;
    this.#refusedAt = shortage ? this.#bytes : 0;
    if (shortage) this.#refusal ??= shared((ran) => new QueueFullError(shortage, ran));
    else this.#stopRefusing();
  }

  #findShortage(): string | undefined {
    const memory = heap();
    if (memory === null) return undefined;
    const { limit } = memory;
    let queued = 0;
    for (const [line, gauge] of gauges) if (line.first || gauge === this) queued += gauge.#bytes;
    if (queued < BLAMELESS * limit) {
      lowWater = Infinity;
      return undefined;
    }

    const { heapUsed, external } = memory.usage();
    lowWater = Math.min(lowWater, heapUsed);
    const queuedInHeap = Math.min(queued - external, heapUsed - lowWater);
    const amount = `${Math.round(limit / 2 ** 20)} MiB`;
    if (heapUsed > this.#fullAt(queuedInHeap / limit) * limit)
      return `the heap is near its limit of ${amount} (--max-old-space-size)`;
    if (this.#isStalled && Math.min(queued, external) > limit)
      return `the server is not answering, and Buffers take more than the heap's limit of ${amount}`;
    return undefined;
  }

  /** The surer it is that the commands are the cause, and that they will stay, the sooner. */
  #fullAt(queuedInHeap: number): number {
    if (queuedInHeap < MOSTLY_QUEUED) return this.#isStalled ? FULL : SURELY_FULL;
    return this.#isStalled || this.#refusal ? FULL_FOR_LONG : FULL;
  }

  #check(): void {
    const { first } = this.#line;
    if (first === undefined && !this.#isFed) return this.end();
    this.#wasStalled = this.#isStuck;
    this.#first = first;
    this.#sends = first?.sends ?? 0;
    this.#isFed = false;
    this.#credit = 0;
    this.#alarm.ringIn(STALL);
  }

  #stopRefusing(): void {
    if (this.#refusal) this.#pending.room = Infinity;
    this.#refusal = undefined;
  }
}

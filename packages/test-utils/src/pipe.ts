import type { Socket } from 'node:net';

// Up to here a stalled pipe keeps reading, and so still sees its sender close.
const HIGH_WATER_MARK = 256 * 1024;

/** How a link carries bytes. Pipes read it anew for each piece. */
export interface Line {
  pieceSize(): number;
  /** The ms that a byte is under way. */
  delay: number;
  bytesPerMs: number;
}

/** A slow line delivers a piece about every so many ms. */
const PACE = 10;

/** One direction of a proxied connection. */
export class Pipe {
  /** Whether it still takes bytes. */
  open = true;
  stalled = false;
  #queue: { chunk: Buffer; due: number }[] = [];
  #queued = 0;
  #ending = false;
  #writing = false;
  /** When the line has carried the last piece, at its rate. */
  #freeAt = 0;

  constructor(
    private readonly from: Socket,
    private readonly to: Socket,
    private readonly line: Line,
  ) {}

  write(chunk: Buffer): void {
    this.#queue.push({ chunk, due: performance.now() + this.line.delay });
    this.#queued += chunk.length;
    if (this.#queued > HIGH_WATER_MARK) this.from.pause();
    this.#pump();
  }

  /** Closes the far side once all that is queued has gone out. */
  end(): void {
    this.open = false;
    this.#ending = true;
    this.#pump();
  }

  /** Drops what is queued, and all that comes later. */
  discard(): void {
    this.open = false;
    this.#queue = [];
    this.#queued = 0;
    this.from.resume();
  }

  stall(): void {
    this.stalled = true;
  }

  resume(): void {
    this.stalled = false;
    this.#pump();
  }

  #pump(): void {
    if (this.stalled || this.#writing) return;
    if (!this.to.writable) return this.discard();
    if (this.#queue.length === 0) {
      if (this.#ending) this.to.end();
      return;
    }

    const [{ chunk, due }] = this.#queue;
    const start = Math.max(due, this.#freeAt);
    const now = performance.now();
    if (start > now) {
      this.#writing = true;
      setTimeout(this.#next, Math.ceil(start - now)).unref();
      return;
    }

    const { bytesPerMs } = this.line;
    const piece = chunk.subarray(0, Math.min(this.line.pieceSize(), Math.ceil(bytesPerMs * PACE)));
    // A late timer is made up for, but a stall earns no burst.
    this.#freeAt = Math.max(start, now - PACE) + piece.length / bytesPerMs;
    if (piece.length < chunk.length) this.#queue[0].chunk = chunk.subarray(piece.length);
    else this.#queue.shift();
    this.#queued -= piece.length;
    if (this.#queued <= HIGH_WATER_MARK) this.from.resume();

    this.#writing = true;
    // A whole turn of the event loop between pieces lets a client in this process read each alone.
    this.to.write(piece, () => setImmediate(() => setImmediate(this.#next)));
  }

  readonly #next = (): void => {
    this.#writing = false;
    this.#pump();
  };
}

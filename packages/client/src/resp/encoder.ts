import type { RedisArgument } from '@keyrail/commands';
import { toWritable } from './text';

/** An argument whose bytes come from a stream. */
export interface Upload {
  readonly length: number;
  /** Feeds exactly `length` bytes to `write`, or rejects. */
  pipe(write: (piece: Uint8Array) => Promise<void>): Promise<void>;
}

export type Chunk = Uint8Array | string | Upload;

const CR = 13;
const LF = 10;
const ARRAY = 42;
const BULK = 36;

/** Up to here, copying a string's characters by hand beats two calls into native code. */
const SHORT_STRING = 64;
/** From here on, a value is a chunk of its own and is not copied. */
const LARGE_VALUE = 16 * 1024;
const LARGEST_SLAB = 128 * 1024;
/** Room for a type byte, a length, and two line ends. */
const FRAMING = 24;

/** Writes commands as bytes, one after the other, into slabs that it hands out in slices. */
export class Encoder {
  #chunks: Chunk[] = [];
  #chunkBytes = 0;
  #slab = Buffer.alloc(0);
  /** What lies before it is handed out and never written again: the socket may still hold it. */
  #start = 0;
  #position = 0;

  /** How many bytes `take` would return. A long string may count by its characters. */
  get size(): number {
    return this.#chunkBytes + this.#position - this.#start;
  }

  /** Throws for a Buffer whose memory has been transferred to another thread. */
  add(args: readonly (RedisArgument | Upload)[]): void {
    this.#reserve(FRAMING);
    this.#position = writeHeader(this.#slab, this.#position, ARRAY, args.length);
    for (let index = 0; index < args.length; index++) {
      const argument = args[index];
      if (typeof argument === 'string') this.#addString(argument);
      else if (typeof argument === 'object') this.#addChunk(argument);
      else this.#addString(String(argument));
    }
  }

  /** Takes back all that was added since it had this size. */
  truncate(size: number): void {
    this.#cut();
    while (this.#chunkBytes > size) {
      const last = this.#chunks.pop()!;
      this.#chunkBytes -= last.length;
      const kept = size - this.#chunkBytes;
      if (kept > 0) this.#push((last as Uint8Array).subarray(0, kept));
    }
  }

  take(): Chunk[] {
    this.#cut();
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#chunkBytes = 0;
    return chunks;
  }

  #addString(text: string): void {
    const { length } = text;
    if (length <= SHORT_STRING) {
      // Assume ASCII, a byte per character. If that proves wrong, the bytes are written over.
      this.#reserve(length + FRAMING);
      const slab = this.#slab;
      let position = writeHeader(slab, this.#position, BULK, length);
      let bits = 0;
      for (let index = 0; index < length; index++) {
        const code = text.charCodeAt(index);
        bits |= code;
        slab[position++] = code;
      }
      if (bits < 0x80) return this.#endLine(position);
    }
    if (length >= LARGE_VALUE) return this.#addChunk(toWritable(text));
    const size = Buffer.byteLength(text);
    this.#reserve(size + FRAMING);
    const position = writeHeader(this.#slab, this.#position, BULK, size);
    this.#slab.write(text, position, size, size === length ? 'latin1' : 'utf8');
    this.#endLine(position + size);
  }

  #addChunk(chunk: Chunk): void {
    const length = typeof chunk === 'string' ? Buffer.byteLength(chunk) : chunk.length;
    const copied = length < LARGE_VALUE && ArrayBuffer.isView(chunk);
    this.#reserve(copied ? length + FRAMING : FRAMING);
    this.#position = writeHeader(this.#slab, this.#position, BULK, length);
    if (copied) {
      this.#slab.set(chunk, this.#position);
      this.#position += length;
    } else {
      this.#cut();
      this.#push(chunk);
    }
    this.#endLine(this.#position);
  }

  #endLine(position: number): void {
    this.#slab[position] = CR;
    this.#slab[position + 1] = LF;
    this.#position = position + 2;
  }

  #reserve(bytes: number): void {
    if (this.#position + bytes <= this.#slab.length) return;
    this.#cut();
    // Slabs grow with use, so a connection that says little holds little.
    const size = Math.max(bytes, Math.min(this.#slab.length * 2 + 1024, LARGEST_SLAB));
    this.#slab = Buffer.allocUnsafeSlow(size);
    this.#start = this.#position = 0;
  }

  #cut(): void {
    if (this.#position > this.#start) this.#push(this.#slab.subarray(this.#start, this.#position));
    this.#start = this.#position;
  }

  #push(chunk: Chunk): void {
    this.#chunks.push(chunk);
    this.#chunkBytes += chunk.length;
  }
}

function writeHeader(slab: Buffer, position: number, type: number, length: number): number {
  slab[position++] = type;
  if (length < 10) {
    slab[position++] = 48 + length;
  } else {
    const digits = String(length);
    for (let index = 0; index < digits.length; index++) slab[position++] = digits.charCodeAt(index);
  }
  slab[position++] = CR;
  slab[position++] = LF;
  return position;
}

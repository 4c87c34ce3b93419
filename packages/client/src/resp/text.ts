import buffer, { isAscii, isUtf8 } from 'node:buffer';
import { HAS_SLOW_UTF8 } from '../runtime';

// A Node that was built without Intl has no `transcode`, and importing it by name would fail there.
const { transcode } = buffer;
const TRANSCODES = HAS_SLOW_UTF8 && typeof transcode === 'function';

/**
 * A substring of 13 characters or more is a view that keeps its parent alive in V8. So this is the
 * most that a user who keeps one value keeps with it.
 */
const WINDOW_BYTES = 256;
/** A longer string would leave too little of a window to the others. */
const LONGEST_CUT = 64;

/** From this many bytes on, it pays to look at a text before converting it. */
const LONG_TEXT = 4096;
/** The faster ways take memory of two or three times the size, which a longer value is spared. */
const LONGEST_TEXT = 1024 * 1024;

/**
 * Turns ranges of the bytes being decoded into strings.
 *
 * A call to `buffer.toString` costs more than a short string's bytes do, so neighbouring strings are
 * decoded together, a small window at a time, and cut apart with `substring`.
 */
export class TextReader {
  #window = '';
  #windowStart = 0;
  #windowEnd = 0;
  /** Where a character takes several bytes, offsets no longer fit, and more such text is likely. */
  #multiByte = false;

  /** Call it whenever the bytes change. */
  reset(): void {
    this.#windowEnd = 0;
    this.#multiByte = false;
  }

  /** `limit` is where the valid bytes end. Ranges have to come in ascending order. */
  read(bytes: Buffer, start: number, end: number, limit: number): string {
    if (end > this.#windowEnd) {
      if (end - start >= LONG_TEXT) return toText(bytes.subarray(start, end));
      if (this.#multiByte || end - start > LONGEST_CUT)
        return bytes.toString(undefined, start, end);
      const windowEnd = Math.min(start + WINDOW_BYTES, limit);
      this.#window = bytes.toString(undefined, start, windowEnd);
      this.#multiByte = this.#window.length !== windowEnd - start;
      if (this.#multiByte) return bytes.toString(undefined, start, end);
      this.#windowStart = start;
      this.#windowEnd = windowEnd;
    }
    return this.#window.substring(start - this.#windowStart, end - this.#windowStart);
  }
}

/**
 * Decoding a long value as Latin-1, which ASCII also is, takes half the time that UTF-8 does. So does
 * going through UTF-16 where `transcode` is the faster one, but that takes valid text only.
 */
export function toText(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  const transcodes = TRANSCODES && bytes.length >= LONG_TEXT && bytes.length <= LONGEST_TEXT;
  if (transcodes && isUtf8(bytes)) return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
  return bytes.toString();
}

/** Holds a string on its way through `transcode`. Fresh memory would cost more than converting does. */
let utf16 = Buffer.alloc(0);

/**
 * A long string as UTF-8, or as it is where a socket converts it best: that frees its memory at once,
 * while a Buffer's waits for the garbage collector. `transcode` would refuse a lone surrogate.
 */
export function toWritable(text: string): Buffer | string {
  if (text.length > LONGEST_TEXT) return Buffer.from(text);
  const transcodes = TRANSCODES && !beginsAsAscii(text) && text.isWellFormed();
  if (!transcodes) return text;
  if (utf16.length < text.length * 2) utf16 = Buffer.allocUnsafeSlow(text.length * 2);
  return transcode(utf16.subarray(0, utf16.write(text, 'utf16le')), 'utf16le', 'utf8');
}

function beginsAsAscii(text: string): boolean {
  return Buffer.byteLength(text.slice(0, LONG_TEXT)) <= LONG_TEXT;
}

/**
 * A copy of the range, since the read buffer is about to be used again. A short one is cut from Node's
 * pool, as `Buffer.from` does it: with memory of its own, `toString` or `subarray` takes ten times as long.
 */
export function copyBytes(bytes: Buffer, start: number, end: number): Buffer {
  const copy = Buffer.allocUnsafe(end - start);
  // Below this size the loop beats the call into native code.
  if (end - start > 48) bytes.copy(copy, 0, start, end);
  else for (let index = start; index < end; index++) copy[index - start] = bytes[index];
  return copy;
}

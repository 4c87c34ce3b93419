import { parseDouble, toMap, toSet } from '@keyrail/commands';
import { ErrorReply } from '../errors';
import { Accumulator } from './accumulator';
import { AS_STRINGS, type Decoding, type Flow } from './decoding';
import { copyBytes, TextReader, toText } from './text';
import {
  MAX_BULK_BYTES,
  MAX_DEPTH,
  MAX_ELEMENTS,
  MAX_LINE_BYTES,
  MAX_NUMBER_BYTES,
  stringTooLong,
  unknownType,
  violation,
} from './violations';

const CR = 13;
const LF = 10;
const ZERO = 48;
const MINUS = 45;

const BULK = 36; // $
const VERBATIM = 61; // =
const BULK_ERROR = 33; // !
const INTEGER = 58; // :
const ARRAY = 42; // *
const SET = 126; // ~
const MAP = 37; // %
const ATTRIBUTE = 124; // |
const PUSH = 62; // >
const STATUS = 43; // +
const ERROR = 45; // -
const NULL = 95; // _
const BOOLEAN = 35; // #
const DOUBLE = 44; // ,
const BIG_NUMBER = 40; // (

/** A verbatim string starts with its format, such as `txt:`. */
const FORMAT_BYTES = 4;

export interface DecoderHandler extends Flow {
  /** How to decode the reply that starts now. */
  replyDecoding(): Decoding;
  pushDecoding(): Decoding;
  onReply(reply: unknown): void;
  onError(error: Error): void;
  onPush(frame: unknown[]): void;
}

/** An aggregate that still lacks elements. The chain of parents is the decoder's stack. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly depth: number;
  readonly type: number;
  readonly decoding: Decoding;
  readonly length: number;
  readonly items: unknown[];
  filled: number;
}

/** A bulk string that goes on in the next read. */
interface Body {
  readonly type: number;
  readonly decoding: Decoding;
  readonly collected: Accumulator;
  /** Counts the closing CR LF too. */
  missing: number;
}

/** Decodes RESP2 and RESP3 in a flat loop. It keeps no reference to the bytes that it is given. */
export class Decoder {
  /** On RESP2 a subscriber's messages are plain arrays, and it gets no other arrays. */
  arraysArePushes = false;
  readonly #handler: DecoderHandler;
  readonly #text = new TextReader();
  #frame: Frame | undefined;
  #body: Body | undefined;
  #line: Accumulator | undefined;
  /** Set when a part of the reply could not be represented; the whole reply then fails with it. */
  #failure: Error | undefined;
  #stopped = false;

  constructor(handler: DecoderHandler) {
    this.#handler = handler;
  }

  /** Ends decoding for good, even in the middle of a `write`. */
  stop(): void {
    this.#stopped = true;
    this.#frame = this.#body = this.#line = undefined;
  }

  /** Decodes `bytes` up to `end`. Throws a `ProtocolError` at the first thing that is not RESP. */
  write(bytes: Buffer, end = bytes.length): void {
    let position = 0;
    while (position < end && !this.#stopped) {
      if (this.#body) position = this.#continueBody(this.#body, bytes, position, end);
      else if (this.#line) position = this.#continueLine(this.#line, bytes, position, end);
      else position = this.#decode(bytes, position, end);
    }
  }

  /** Decodes values until the bytes run out or a body has begun. Returns where it stopped. */
  #decode(bytes: Buffer, position: number, end: number): number {
    this.#text.reset();
    while (position < end && !this.#stopped) {
      const start = position;
      const frame = this.#frame;
      let type = bytes[position++];
      if (type === ARRAY && frame === undefined && this.arraysArePushes) type = PUSH;
      const decoding = this.#decodingOf(type, frame);
      let value: unknown;

      if (startsWithNumber(type)) {
        const negative = position < end && bytes[position] === MINUS;
        if (negative || (position < end && bytes[position] === STATUS)) position++;
        const firstDigit = position;
        let number = 0;
        for (; position < end; position++) {
          const digit = bytes[position] - ZERO;
          if (digit < 0 || digit > 9) break;
          number = number * 10 + digit;
        }
        const cut = position === end || (position + 1 === end && bytes[position] === CR);
        if (position - start > MAX_NUMBER_BYTES) throw violation('an endless number');
        if (cut) return this.#beginLine(bytes, start, end, MAX_NUMBER_BYTES + 2);
        if (position === firstDigit || bytes[position] !== CR || bytes[position + 1] !== LF) {
          throw violation('a malformed number');
        }
        position += 2;

        if (type === INTEGER) {
          if (decoding.integerStrings || number > Number.MAX_SAFE_INTEGER) {
            const digits = bytes.toString('latin1', start + 1, position - 2);
            value = decoding.integerStrings ? digits : BigInt(digits);
          } else {
            value = negative ? 0 - number : number;
          }
        } else if (negative) {
          if (number !== 1) throw violation('a negative length');
          value = null;
        } else if (type === BULK || type === VERBATIM || type === BULK_ERROR) {
          const stop = position + number;
          if (stop + 2 > end || decoding.sink !== undefined) {
            this.#beginBody(type, number, decoding);
            return position;
          }
          if (bytes[stop] !== CR || bytes[stop + 1] !== LF) throw wrongLength();
          if (type !== BULK) value = this.#toBulk(type, copyBytes(bytes, position, stop), decoding);
          else if (decoding.bulkBuffers) value = copyBytes(bytes, position, stop);
          else value = this.#text.read(bytes, position, stop, end);
          position = stop + 2;
        } else {
          this.#beginFrame(type, number, decoding, end - position);
          continue;
        }
      } else {
        if (!isLine(type)) throw unknownType(type);
        while (position < end && bytes[position] !== LF) position++;
        if (position === end) return this.#beginLine(bytes, start, end, MAX_LINE_BYTES);
        if (bytes[position - 1] !== CR) throw violation('a line that does not end in CR LF');
        value = this.#toLine(type, bytes, start + 1, position - 1, end, decoding);
        position++;
      }

      if (frame !== undefined) this.#add(value);
      else if (type === ERROR || type === BULK_ERROR) this.#finish(value);
      else this.#handler.onReply(value);
    }
    return position;
  }

  #decodingOf(type: number, frame: Frame | undefined): Decoding {
    if (type === PUSH) return this.#handler.pushDecoding();
    if (frame === undefined) return this.#handler.replyDecoding();
    const { decoding } = frame;
    return decoding.parts === undefined ? decoding : (decoding.parts[frame.filled] ?? AS_STRINGS);
  }

  #toLine(
    type: number,
    bytes: Buffer,
    start: number,
    stop: number,
    end: number,
    decoding: Decoding,
  ): unknown {
    if (type === NULL) return null;
    if (type === STATUS) {
      if (decoding.statusBuffers) return copyBytes(bytes, start, stop);
      if (stop - start === 2 && bytes[start] === 79 && bytes[start + 1] === 75) return 'OK';
    }
    const text = this.#text.read(bytes, start, stop, end);
    if (type === STATUS) return text;
    if (type === DOUBLE) return decoding.doubleStrings ? text : parseDouble(text);
    if (type === ERROR) return new ErrorReply(text);
    if (type === BOOLEAN && (text === 't' || text === 'f')) return text === 't';
    if (type === BIG_NUMBER && /^[+-]?\d+$/.test(text)) {
      return decoding.bigNumberStrings ? text : BigInt(text);
    }
    throw violation('a malformed boolean or big number');
  }

  /** `bytes` is the decoder's own copy. */
  #toBulk(type: number, bytes: Buffer, decoding: Decoding): unknown {
    if (type === VERBATIM) bytes = bytes.subarray(FORMAT_BYTES);
    if (type === BULK ? decoding.bulkBuffers : type === VERBATIM && decoding.verbatimBuffers) {
      return bytes;
    }
    try {
      return type === BULK_ERROR ? new ErrorReply(toText(bytes)) : toText(bytes);
    } catch (error) {
      return (this.#failure = stringTooLong(error));
    }
  }

  #beginFrame(type: number, count: number, decoding: Decoding, available: number): void {
    const parent = this.#frame;
    const depth = parent === undefined ? 1 : parent.depth + 1;
    const length = type === MAP || type === ATTRIBUTE ? count * 2 : count;
    if (length > MAX_ELEMENTS) throw violation(`an aggregate of ${count} elements`);
    if (depth > MAX_DEPTH) throw violation(`more than ${MAX_DEPTH} levels of nesting`);
    // An array of the right size saves growing it, but only bytes that are here can vouch for it.
    const items = new Array<unknown>(length <= (depth < 4 ? available : 8) ? length : 0);
    const frame = { parent, depth, type, decoding, length, items, filled: 0 };
    if (length > 0) this.#frame = frame;
    else if (!this.#isAside(frame)) this.#add(toAggregate(frame));
  }

  /** Puts a value into the open aggregate, and closes each aggregate that this completes. */
  #add(value: unknown): void {
    for (let frame = this.#frame; frame !== undefined; frame = this.#frame) {
      frame.items[frame.filled++] = value;
      if (frame.filled < frame.length) return;
      this.#frame = frame.parent;
      if (this.#isAside(frame)) return;
      value = toAggregate(frame);
    }
    this.#finish(value);
  }

  /** Pushes and attributes may come at any depth, and are no part of the reply around them. */
  #isAside(frame: Frame): boolean {
    if (frame.type !== PUSH && frame.type !== ATTRIBUTE) return false;
    const failure = frame.parent === undefined ? this.#takeFailure() : undefined;
    if (failure) throw failure;
    if (frame.type === PUSH) this.#handler.onPush(frame.items);
    return true;
  }

  #finish(value: unknown): void {
    const outcome = this.#takeFailure() ?? value;
    if (outcome instanceof Error) this.#handler.onError(outcome);
    else this.#handler.onReply(outcome);
  }

  #takeFailure(): Error | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure;
  }

  #beginBody(type: number, length: number, decoding: Decoding): void {
    if (length > MAX_BULK_BYTES) throw violation(`a string of ${length} bytes`);
    this.#body = { type, decoding, collected: new Accumulator(length), missing: length + 2 };
    if (type === BULK) decoding.sink?.open(this.#handler);
  }

  #continueBody(body: Body, bytes: Buffer, position: number, end: number): number {
    const sink = body.type === BULK ? body.decoding.sink : undefined;
    if (body.missing > 2) {
      const stop = Math.min(position + body.missing - 2, end);
      body.missing -= stop - position;
      if (sink) sink.write(copyBytes(bytes, position, stop));
      else body.collected.append(bytes, position, stop);
      return stop;
    }
    if (bytes[position] !== (body.missing === 2 ? CR : LF)) throw wrongLength();
    if (--body.missing === 0) {
      this.#body = undefined;
      this.#add(this.#toBulk(body.type, body.collected.bytes, body.decoding));
    }
    return position + 1;
  }

  #beginLine(bytes: Buffer, start: number, end: number, limit: number): number {
    this.#line = new Accumulator(limit);
    this.#line.append(bytes, start, end);
    return end;
  }

  #continueLine(line: Accumulator, bytes: Buffer, position: number, end: number): number {
    const found = bytes.subarray(0, end).indexOf(LF, position);
    const stop = found === -1 ? end : found + 1;
    if (line.length + stop - position > line.limit) throw violation('an endless line');
    line.append(bytes, position, stop);
    if (found !== -1) {
      this.#line = undefined;
      this.#decode(line.bytes, 0, line.length);
    }
    return stop;
  }
}

function startsWithNumber(type: number): boolean {
  return (
    type === BULK ||
    type === INTEGER ||
    type === ARRAY ||
    type === MAP ||
    type === PUSH ||
    type === SET ||
    type === VERBATIM ||
    type === ATTRIBUTE ||
    type === BULK_ERROR
  );
}

function isLine(type: number): boolean {
  return (
    type === STATUS ||
    type === NULL ||
    type === DOUBLE ||
    type === ERROR ||
    type === BOOLEAN ||
    type === BIG_NUMBER
  );
}

function toAggregate({ type, items, decoding: { aggregates } }: Frame): unknown {
  if (aggregates === undefined || type === ARRAY) return items;
  return type === MAP ? toMap(items, aggregates) : toSet(items, aggregates);
}

function wrongLength(): Error {
  return violation('a string that is longer than it announced');
}

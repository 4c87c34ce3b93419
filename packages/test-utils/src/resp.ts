// A plain RESP2 codec. It shares nothing with Keyrail's, so that it can bear witness against it.

export type Argument = string | number | bigint | Uint8Array;

/** A reply whose bulk strings are `Bulk`. An error is a value like any other. */
export type Reply<Bulk = string> = Bulk | string | number | bigint | null | Error | Reply<Bulk>[];

export function toBuffer(argument: Argument): Buffer {
  return argument instanceof Uint8Array ? Buffer.from(argument) : Buffer.from(String(argument));
}

/** Strings and bytes become bulk strings, numbers integers, and an `Error` an error reply. */
export function encode(value: Reply<Uint8Array>): Buffer {
  if (value === null) return Buffer.from('$-1\r\n');
  if (value instanceof Error) return Buffer.from(`-${value.message}\r\n`);
  if (typeof value === 'number' || typeof value === 'bigint') return Buffer.from(`:${value}\r\n`);
  if (Array.isArray(value)) {
    return Buffer.concat([Buffer.from(`*${value.length}\r\n`), ...value.map(encode)]);
  }
  const bytes = toBuffer(value);
  return Buffer.concat([Buffer.from(`$${bytes.length}\r\n`), bytes, Buffer.from('\r\n')]);
}

export function toText(reply: Reply<Buffer>): Reply {
  if (Array.isArray(reply)) return reply.map(toText);
  return Buffer.isBuffer(reply) ? reply.toString() : reply;
}

/** A value, and how many bytes of the stream lie before its end. */
export interface Frame {
  value: Reply<Buffer>;
  end: number;
}

/** Turns a stream of bytes, split anywhere, into values. */
export class RespReader {
  #chunks: Buffer[] = [];
  #buffered = 0;
  #needed = 0;
  #consumed = 0;
  readonly #open: { items: Reply<Buffer>[]; length: number }[] = [];

  /** The values that `chunk` completes. Throws at bytes that are not RESP2. */
  read(chunk: Buffer): Frame[] {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return [];
    this.#needed = 0;

    const bytes = Buffer.concat(this.#chunks);
    const frames: Frame[] = [];
    let offset = 0;
    while (offset < bytes.length) {
      const type = String.fromCharCode(bytes[offset]);
      if (!'+-:$*'.includes(type)) throw new Error(`No RESP2 value starts with ${type}`);
      const lineEnd = bytes.indexOf('\r\n', offset);
      if (lineEnd < 0) break;
      const line = bytes.toString('utf8', offset + 1, lineEnd);
      const number = Number(line);
      let end = lineEnd + 2;
      let value: Reply<Buffer> | undefined;

      if (type === '+') value = line;
      else if (type === '-') value = new Error(line);
      else if (type === ':') value = Number.isSafeInteger(number) ? number : BigInt(line);
      else if (!/^(-1|\d+)$/.test(line)) throw new Error(`${line} is not a length`);
      else if (number < 0) value = null;
      else if (type === '$') {
        value = bytes.subarray(end, end + number);
        end += number + 2;
        if (end > bytes.length) {
          this.#needed = end - offset;
          break;
        }
      } else if (number === 0) value = [];
      else this.#open.push({ items: [], length: number });

      offset = end;
      if (value !== undefined) value = this.#nest(value);
      if (value !== undefined) frames.push({ value, end: this.#consumed + end });
    }
    this.#consumed += offset;
    this.#chunks = [bytes.subarray(offset)];
    this.#buffered = bytes.length - offset;
    return frames;
  }

  /** Adds a value to the arrays that are open, and gives the outermost one if that completes it. */
  #nest(value: Reply<Buffer>): Reply<Buffer> | undefined {
    for (let array = this.#open.at(-1); array; array = this.#open.at(-1)) {
      if (array.items.push(value) < array.length) return undefined;
      value = this.#open.pop()!.items;
    }
    return value;
  }
}

/** Finds the commands in what a client sends. It finds none after bytes that are not RESP, as TLS's. */
export class CommandReader {
  #reader?: RespReader = new RespReader();

  read(chunk: Buffer): { command: string[]; end: number }[] {
    try {
      const frames = this.#reader?.read(chunk) ?? [];
      return frames.map(({ value, end }) => ({ command: toText(value) as string[], end }));
    } catch {
      this.#reader = undefined;
      return [];
    }
  }
}

/** A map as RESP2 sends it: names and values in turn. */
export function toRecord(flat: string[]): Record<string, string> {
  const record: Record<string, string> = {};
  for (let index = 0; index < flat.length; index += 2) record[flat[index]] = flat[index + 1];
  return record;
}

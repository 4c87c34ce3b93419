import type { Duplex } from 'node:stream';
import type { Chunk } from '../resp/encoder';
import { captureContext } from '../runtime';
import { Alarm } from '../time/alarm';

/** A large value is written in pieces of this size, so that its progress shows. */
const PIECE_BYTES = 1024 * 1024;

export interface SocketWriterHandler {
  /** A part of a large value has left. */
  onProgress(): void;
  /** There is room again. */
  onDrain(): void;
  /** An upload broke off, which leaves half a command on the socket. */
  onBroken(error: unknown): void;
}

/** Writes chunks to a socket in order, no faster than the socket takes them. */
export class SocketWriter {
  readonly #socket: Duplex;
  readonly #handler: SocketWriterHandler;
  /** The first caller of a tick writes for all, and another's upload must not see its context. */
  readonly #inContext = captureContext();
  /** Work in progress: what could not be handed to the socket in one go. */
  #pouring: Promise<void> | undefined;

  constructor(socket: Duplex, handler: SocketWriterHandler) {
    this.#socket = socket;
    this.#handler = handler;
    socket.on('drain', () => handler.onDrain());
  }

  get hasRoom(): boolean {
    // `writableNeedDrain` alone stays set for a tick after a large write that left at once.
    const congested = this.#socket.writableLength > 0 && this.#socket.writableNeedDrain;
    return !congested && this.#pouring === undefined;
  }

  write(chunks: Chunk[]): void {
    if (this.#pouring || !chunks.every(isSmall)) return this.#inContext(() => this.#pour(chunks));
    if (chunks.length === 1) return void this.#socket.write(chunks[0]);
    this.#socket.cork();
    for (const chunk of chunks) this.#socket.write(chunk);
    this.#socket.uncork();
  }

  #pour(chunks: Chunk[]): void {
    this.#readBeforeFailing();
    // A Buffer that is transferred meanwhile loses its length, and has to fail rather than end early.
    const lengths = chunks.map((chunk) => chunk.length);
    const pourAll = async (): Promise<void> => {
      for (const [index, chunk] of chunks.entries()) {
        if (ArrayBuffer.isView(chunk)) await this.#writePieces(chunk, lengths[index]);
        else if (typeof chunk === 'string') await this.#writePieces(Buffer.from(chunk));
        else await chunk.pipe(this.#writePieces);
      }
    };
    const pouring = (this.#pouring = this.#pouring?.then(pourAll) ?? pourAll());
    pouring.then(
      () => {
        if (this.#pouring === pouring) this.#pouring = undefined;
        this.#handler.onDrain();
      },
      (error) => this.#handler.onBroken(error),
    );
  }

  /**
   * A server that refuses a value as too large says so and hangs up. The next write then fails, and
   * Node would destroy the socket before those words are read. So the failure waits for one read.
   */
  #readBeforeFailing(): void {
    const socket = this.#socket;
    if (Object.hasOwn(socket, '_write')) return;
    const write = socket._write.bind(socket);
    socket._write = (piece, encoding, done) =>
      write(piece, encoding, (error) =>
        error ? new Alarm(() => done(error), true).ringIn(0) : done(),
      );
  }

  readonly #writePieces = async (bytes: Uint8Array, length = bytes.length): Promise<void> => {
    for (let start = 0; start < length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      await new Promise<void>((resolve, reject) => {
        this.#socket.write(piece, (error) => (error ? reject(error) : resolve()));
      });
      this.#handler.onProgress();
    }
  };
}

function isSmall(chunk: Chunk): boolean {
  return chunk.length <= PIECE_BYTES && (typeof chunk === 'string' || ArrayBuffer.isView(chunk));
}

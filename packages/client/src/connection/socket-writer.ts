import type { Duplex } from 'node:stream';
import type { Chunk, Upload } from '../resp/encoder';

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
    if (this.#pouring || !chunks.every(isSmall)) return this.#pour(chunks);
    if (chunks.length === 1) return void this.#socket.write(chunks[0]);
    this.#socket.cork();
    for (const chunk of chunks) this.#socket.write(chunk);
    this.#socket.uncork();
  }

  #pour(chunks: Chunk[]): void {
    const pourAll = async (): Promise<void> => {
      for (const chunk of chunks) {
        await (ArrayBuffer.isView(chunk)
          ? this.#writePieces(chunk)
          : chunk.pipe(this.#writePieces));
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

  readonly #writePieces: Parameters<Upload['pipe']>[0] = async (bytes) => {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      await new Promise<void>((resolve, reject) => {
        this.#socket.write(piece, (error) => (error ? reject(error) : resolve()));
      });
      this.#handler.onProgress();
    }
  };
}

function isSmall(chunk: Chunk): boolean {
  return chunk.length <= PIECE_BYTES && ArrayBuffer.isView(chunk);
}

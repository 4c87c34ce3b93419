import { Yallist } from 'yallist';
import { debug, DEBUGGING, isTraced, traceWrite } from '../request/tracing';
import type { Request } from '../request/request';
import { hideSecretReply, hideSecrets, withoutSecrets } from '../request/secrets';
import { SocketClosedUnexpectedlyError, TimeoutError } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import type { Address } from '../options/types';
import { Decoder, type DecoderHandler } from '../resp/decoder';
import { AS_STRINGS, type Decoding } from '../resp/decoding';
import { Encoder } from '../resp/encoder';
import { violation } from '../resp/violations';
import { Alarm, now } from '../time/alarm';
import { SocketWriter } from './socket-writer';
import { openSocket, type OpeningSocket } from './socket';

export interface ConnectionOwner {
  /** After how many idle ms `onIdle` is due. */
  readonly pingInterval: number;
  pushDecoding(): Decoding;
  onPush(type: string, frame: unknown[]): void;
  /** A reply came that no command is waiting for. Returns whether that was to be expected. */
  onStrayReply(reply: unknown): boolean;
  /** A command that changes the session has succeeded, even if its caller has stopped waiting. */
  onSessionReply(request: Request, reply: unknown): void;
  /** The owner has to settle the request, or to send it again. */
  onErrorReply(request: Request, error: Error): void;
  /** A read has been decoded, or the socket has room again. */
  onProgress(): void;
  onIdle(): void;
  /** Called once. The owner has to settle each unanswered request, or to send it again. */
  onClose(cause: unknown, unanswered: Request[]): void;
}

/**
 * One socket, one decoder and the commands in flight. They die together and are never used again,
 * so a late byte or event of an old socket cannot reach a new one's commands.
 */
export class Connection implements DecoderHandler {
  readonly inFlight = new Yallist<Request>();
  readonly decoder = new Decoder(this);
  address: Address;
  closed = false;

  readonly #owner: ConnectionOwner;
  readonly #settings: Settings;
  readonly #encoder = new Encoder();
  readonly #alarm = new Alarm(() => this.#checkHealth());
  #socket: OpeningSocket['socket'] | undefined;
  #writer: SocketWriter | undefined;
  #lastProgress = 0;
  #paused = false;
  /** How many of the first request's precededBy replies, or confirmations, have come. */
  #partsAnswered = 0;
  #preludeError: Error | undefined;

  constructor(owner: ConnectionOwner, settings: Settings) {
    this.#owner = owner;
    this.#settings = settings;
    this.address = settings.address;
  }

  /** Resolves when the socket is open. If the connection closes first, it never settles. */
  async open(target: Settings, keepsAlive: () => boolean): Promise<void> {
    this.address = target.address;
    const { socket, opensWith } = await openSocket(target, this.#read);
    this.#socket = socket;
    socket.on('error', (error) => this.close(error));
    for (const event of ['end', 'close']) {
      // A tick later, since a connector's last bytes are read a tick late too.
      socket.on(event, () =>
        process.nextTick(() => this.close(new SocketClosedUnexpectedlyError())),
      );
    }
    this.#writer = new SocketWriter(socket, {
      onProgress: () => (this.#lastProgress = now()),
      onDrain: () => this.closed || this.#owner.onProgress(),
      onBroken: (error) => this.close(error),
    });
    this.keepAlive(keepsAlive());
    await new Promise<void>((resolve) => {
      if (this.closed) socket.destroy();
      else if (opensWith) socket.once(opensWith, resolve);
      else resolve();
    });
  }

  get hasRoom(): boolean {
    return !this.closed && this.#writer!.hasRoom;
  }

  /** How many bytes `flush` would write. */
  get unflushed(): number {
    return this.#encoder.size;
  }

  /** For how many ms it has owed a reply, beyond what a blocking command allows, and been silent. */
  get overdue(): number {
    const first = this.inFlight.head?.value;
    if (first === undefined || this.#paused) return -Infinity;
    return now() - this.#lastProgress - (first.operation.blockFor?.(first.args) ?? 0);
  }

  /** Encodes the request and puts it in line for its reply. `flush` has to follow. */
  write(request: Request): void {
    if (this.inFlight.length === 0) this.#markProgress(this.#settings.stallTimeout);
    this.inFlight.pushNode(request);
    request.written = true;
    request.sends++;
    if (request.precededBy !== undefined)
      for (const args of request.precededBy) this.#encoder.add(args);
    this.#encoder.add(request.args);
    if (isTraced()) traceWrite(request, this.address);
    if (DEBUGGING) this.#debug('>', [...(request.precededBy ?? []), request.args].map(hideSecrets));
  }

  flush(): void {
    if (this.closed || this.#encoder.size === 0) return;
    this.#writer!.write(this.#encoder.take());
  }

  /** Writes a request at once. It is how a connection is set up, before it takes users' commands. */
  dispatch(request: Request): void {
    if (this.closed) return request.reject(new SocketClosedUnexpectedlyError());
    if (this.#encoder.size === 0) process.nextTick(() => this.flush());
    this.write(request);
  }

  /** Notes that the peer is alive now, and has it checked on again when that is due. */
  watchHealth(): void {
    const owesReply = this.inFlight.length > 0;
    this.#markProgress(owesReply ? this.#settings.stallTimeout : this.#owner.pingInterval);
  }

  close(cause: unknown): void {
    if (this.closed) return;
    this.closed = true;
    if (DEBUGGING) this.#debug('closed', String(cause));
    this.decoder.stop();
    this.#alarm.clear();
    this.#socket?.destroy();
    const unanswered: Request[] = [];
    while (this.inFlight.length > 0) unanswered.push(this.#takeFirst());
    this.#owner.onClose(cause, unanswered);
  }

  keepAlive(keepsAlive: boolean): void {
    this.#socket?.[keepsAlive ? 'ref' : 'unref']?.();
  }

  pause(): void {
    this.#paused = true;
    this.#socket!.pause();
  }

  resume(): void {
    if (!this.#paused || this.closed) return;
    this.#paused = false;
    this.watchHealth();
    this.#socket!.resume();
  }

  replyDecoding(): Decoding {
    return (this.inFlight.head as Request | undefined)?.decoding ?? AS_STRINGS;
  }

  pushDecoding(): Decoding {
    return this.#owner.pushDecoding();
  }

  onReply(reply: unknown): void {
    const request = this.inFlight.head as Request | undefined;
    if (request === undefined) {
      if (this.#owner.onStrayReply(reply)) return;
      throw violation('a reply that no command asked for');
    }
    if (request.precededBy !== undefined) {
      if (this.#partsAnswered++ < request.precededBy.length) return;
      if (this.#preludeError !== undefined) return this.onError(this.#preludeError);
    }
    this.#takeFirst();
    if (DEBUGGING) this.#debug('<', hideSecretReply(request, reply));
    if (request.operation.session) this.#owner.onSessionReply(request, reply);
    request.complete(reply);
  }

  onError(error: Error): void {
    const request = this.inFlight.head as Request | undefined;
    // A server that turns a client away says why before it is asked.
    if (request === undefined) throw error;
    if (request.operation.isTrailingPing && /^(MOVED|ASK|CLUSTERDOWN) /.test(error.message)) return;
    const part = request.precededBy?.[this.#partsAnswered++];
    const first = this.#preludeError ?? withoutSecrets(error, part ?? request.args);
    if (DEBUGGING) this.#debug('<', first.message);
    if (part) this.#preludeError = first;
    else this.#owner.onErrorReply(this.#takeFirst(), first);
  }

  onPush(frame: unknown[]): void {
    const type = typeof frame[0] === 'string' ? frame[0] : String(frame[0]);
    const request = this.inFlight.head as Request | undefined;
    // This is how a RESP2 subscriber's PING is answered.
    if (type === 'pong') return this.onReply('PONG');
    if (DEBUGGING) this.#debug('<', frame);
    if (type !== request?.operation.confirmedBy || !this.#confirms(request, frame[1])) {
      this.#owner.onPush(type, frame);
    } else if (++this.#partsAnswered === request.args.length - 1) {
      this.onReply(undefined);
    }
  }

  /** A cluster node sends `sunsubscribe` unasked too, when a slot leaves it. */
  #confirms(request: Request, name: unknown): boolean {
    return String(name) === String(Buffer.from(request.args[this.#partsAnswered + 1] as string));
  }

  #takeFirst(): Request {
    const request = this.inFlight.head as Request;
    this.inFlight.removeNode(request);
    request.written = false;
    this.#partsAnswered = 0;
    this.#preludeError = undefined;
    return request;
  }

  readonly #read = (bytes: Buffer, length: number): void => {
    try {
      this.decoder.write(bytes, length);
    } catch (error) {
      this.close(error);
    }
    if (this.closed) return;
    this.watchHealth();
    this.#owner.onProgress();
  };

  /** Writing a command is no progress: a dead peer's socket accepts megabytes of them. */
  #markProgress(nextCheck: number): void {
    this.#lastProgress = now();
    this.#alarm.ringBy(this.#lastProgress + nextCheck);
  }

  #checkHealth(): void {
    const { stallTimeout } = this.#settings;
    const idle = this.inFlight.length === 0;
    const left = idle
      ? this.#lastProgress + this.#owner.pingInterval - now()
      : stallTimeout - this.overdue;
    if (left > 0) return this.#alarm.ringIn(left);
    if (idle) return this.#owner.onIdle();
    const address = showAddress(this.address);
    this.close(
      new TimeoutError(`${address} was silent for ${stallTimeout} ms (stallTimeout)`, true),
    );
  }

  #debug(event: string, detail: unknown): void {
    debug(showAddress(this.address), event, detail);
  }
}

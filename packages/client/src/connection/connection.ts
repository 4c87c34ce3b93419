import { debug, isTraced, traceWrite } from '../request/tracing';
import { ConnectionState } from '../request/connection-state';
import { hasCode } from '../request/refusal';
import { InFlight, type Request } from '../request/request';
import { MULTI, ranBare } from '../request/transaction';
import { hideSecretReply, hideSecrets, withoutSecrets } from '../request/secrets';
import { invalidArgument, SocketClosedUnexpectedlyError, type ErrorReply } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import type { Address } from '../options/types';
import { Decoder, type DecoderHandler } from '../resp/decoder';
import { AS_STRINGS, type Decoding } from '../resp/decoding';
import { Encoder } from '../resp/encoder';
import { violation } from '../resp/violations';
import { DEBUGGING, nextTick } from '../runtime';
import { Alarm, now } from '../time/alarm';
import { SocketWriter } from './socket-writer';
import { openSocket, resetSocket, type OpeningSocket } from './socket';

/** Stands in the log for a reply that may hold a password: its command is no longer known. */
const LATE = '(a late reply)';

/** A reply is late after two round trips, and after no fewer ms than this. */
const LEAST_PATIENCE = 20;

export interface ConnectionOwner {
  /** After how many idle ms a PING is due. */
  readonly pingInterval: number;
  /** After how many ms of silence `onSilence` is first called. */
  readonly patience: number;
  readonly keepsAlive: boolean;
  pushDecoding(): Decoding;
  onPush(type: string, frame: unknown[]): void;
  /** A reply came that no command is waiting for. Returns whether that was to be expected. */
  onStrayReply(reply: unknown): boolean;
  /** A reply may have changed the connection's state, even if its caller has stopped waiting. */
  onStateReply(connection: Connection, request: Request, reply: unknown): void;
  /** The reply to any command but a read. Returns `true` if the owner will settle the request. */
  onWriteReply(connection: Connection, request: Request, reply: unknown): boolean;
  /** The owner has to settle the request, or to send it again. */
  onErrorReply(connection: Connection, request: Request, error: Error): void;
  /** A command of a transaction that has run was answered with an error. */
  onPartError(error: Error): void;
  /** Asked while `isOutOfOrder`. Returns `true` if it takes the request back, and the reply is void. */
  onLaterReply(request: Request): boolean;
  /** It may have been silent for long. Returns the ms until it should say so again. */
  onSilence(connection: Connection): number;
  /** A slow reader has stopped the socket, and with it every push. */
  onPause(): void;
  /** A read has been decoded, or the socket has room again. */
  onProgress(): void;
  onPingDue(): void;
  /** Called once. The owner has to settle each unanswered request, or to send it again. */
  onClose(connection: Connection, cause: unknown, unanswered: Request[]): void;
}

/**
 * One socket, one decoder and the commands in flight. They die together and are never used again,
 * so a late byte or event of an old socket cannot reach a new one's commands.
 */
export class Connection implements DecoderHandler {
  readonly inFlight = new InFlight();
  readonly decoder = new Decoder(this);
  /** What its server is known to have or to lack, such as a script. */
  readonly known = new Set<unknown>();
  address: Address;
  socket: OpeningSocket['socket'] | undefined;
  /** Whether the socket has opened. */
  isOpen = false;
  closed = false;
  /** What the server has confirmed. */
  state = new ConnectionState();
  /** The end of an error's message, while a peer that took a plain socket has not said a word. */
  hint = '';
  /** Set while an earlier command waits to be sent again, so that those in flight are ahead of it. */
  isOutOfOrder = false;
  /** When a byte was last seen to move, or a command was written to it idle. On its stall's clock. */
  lastProgress = 0;
  /** In ms. It follows the quick replies, since a slow one tells of its command and not of the network. */
  roundTrip = 0;

  readonly #owner: ConnectionOwner;

  readonly #encoder = new Encoder();
  readonly #stall: Alarm = new Alarm(
    () => this.#stall.ringIn(this.#owner.onSilence(this)),
    false,
    'attentive',
  );
  /** Frozen time counts here, since a NAT forgets an idle socket meanwhile. */
  readonly #idle = new Alarm(() => this.#checkIdle(), false, 'wall');

  #writer: SocketWriter | undefined;
  /** Whether the next read ends a round trip that began at `lastProgress`. */
  #isTiming = false;
  #hasBeenTimed = false;
  #pingDue = Infinity;
  #paused = false;
  /** How many of the replies that precede the first request's own, or of its confirmations, have come. */
  #partsAnswered = 0;
  #firstError: Error | undefined;
  /** How many parts have run since the first request's MULTI was refused, if it was. */
  #ranBare: number | undefined;

  constructor(owner: ConnectionOwner, address: Address) {
    this.#owner = owner;
    this.address = address;
  }

  /** Resolves when the socket is open. If the connection closes first, it never settles. */
  async open(target: Settings): Promise<void> {
    const { socket, opensWith } = await openSocket(target, this.#read);
    this.socket = socket;
    socket.on('error', this.#lose);
    for (const event of ['end', 'close']) {
      // A tick later, since a connector's last bytes are read a tick late too.
      socket.on(event, () => nextTick(this.#lose, new SocketClosedUnexpectedlyError()));
    }
    this.#writer = new SocketWriter(socket, {
      onProgress: () => (this.lastProgress = this.#stall.now()),
      onDrain: () => this.closed || this.#owner.onProgress(),
      onBroken: (error) => this.close(error),
    });
    // Each address of a name is tried with a handle of its own, which starts out referenced.
    const followOwner = (): void => this.keepAlive(this.#owner.keepsAlive);
    socket.on('connectionAttempt', followOwner);
    followOwner();
    await new Promise<void>((resolve) => {
      if (this.closed) socket.destroy();
      else if (opensWith) socket.once(opensWith, resolve);
      else resolve();
    });
    this.isOpen = true;
    if (!target.tls) this.hint = '; if the server expects TLS, use rediss://';
    followOwner();
  }

  get isIdle(): boolean {
    return this.inFlight.length === 0;
  }

  get hasRoom(): boolean {
    return !this.closed && this.#writer!.hasRoom;
  }

  /** How many bytes `flush` would write. */
  get unflushed(): number {
    return this.#encoder.size;
  }

  /** The ms since `lastProgress`. */
  get silence(): number {
    return this.#stall.now() - this.lastProgress;
  }

  /** For how many ms it has owed a reply, beyond what a blocking command allows, and been silent. */
  get overdue(): number {
    const first = this.inFlight.first;
    if (first === undefined || this.#paused) return -Infinity;
    const allowed = first.blocks ? first.operation.blockFor!(first.args)! : 0;
    return this.silence - allowed;
  }

  /** Whether a reply is late, so that the server may be frozen or gone. */
  get isSilent(): boolean {
    return this.overdue > Math.max(LEAST_PATIENCE, 2 * this.roundTrip);
  }

  /** Whether it has been idle for its `pingInterval`. A PING cannot be sent inside a MULTI. */
  get needsPing(): boolean {
    const mayPing = this.#pingDue < Infinity && this.inFlight.length === 0 && !this.state.multi;
    return mayPing && this.#pingDue <= now();
  }

  /** Encodes the request and puts it in line for its reply. `flush` has to follow. */
  write(request: Request): void {
    const encoder = this.#encoder;
    const { size } = encoder;
    try {
      if (request.precededBy !== undefined)
        for (const args of request.precededBy) encoder.add(args);
      encoder.add(request.args);
    } catch (error) {
      encoder.truncate(size);
      return request.reject(invalidArgument('A Buffer was transferred before it was sent', error));
    }
    if (this.inFlight.length === 0) {
      this.#markProgress();
      this.#isTiming = !request.blocks;
    }
    this.inFlight.push(request);
    request.sends++;
    if (isTraced()) traceWrite(request, this.address);
    if (DEBUGGING) this.#debug('>', [...(request.precededBy ?? []), request.args].map(hideSecrets));
  }

  flush(): void {
    if (!this.closed && this.unflushed > 0) this.#writer!.write(this.#encoder.take());
  }

  /** Writes a request at once, past the link's queue, as the handshake does. */
  dispatch(request: Request): void {
    if (this.closed) return request.reject(new SocketClosedUnexpectedlyError());
    if (this.#encoder.size === 0) nextTick(() => this.flush());
    this.write(request);
  }

  /** Notes that the peer is alive now, and has it checked on again when that is due. */
  watchHealth(): void {
    if (this.inFlight.length > 0) this.#markProgress();
    else this.#idle.ringAt((this.#pingDue = now() + this.#owner.pingInterval));
  }

  /** Makes its PING due now. */
  doubt(): void {
    this.#idle.ringAt((this.#pingDue = now()));
  }

  close(cause: unknown): void {
    if (this.closed) return;
    this.closed = true;
    if (DEBUGGING) this.#debug('closed', String(cause));
    this.decoder.stop();
    this.#stall.clear();
    this.#idle.clear();
    if (this.socket && [...this.inFlight].some(mayWrite)) resetSocket(this.socket);
    this.socket?.destroy();
    // A transaction with a refused part never runs, and that refusal may be why the server hung up.
    const refusal = this.#ranBare === undefined ? this.#firstError : undefined;
    const first = this.inFlight.first;
    if (refusal && first?.effects.step === 'transaction') first.reject(refusal);
    const unanswered: Request[] = [];
    while (this.inFlight.length > 0) unanswered.push(this.#takeFirst());
    this.#owner.onClose(this, cause, unanswered);
  }

  keepAlive(keepsAlive: boolean): void {
    this.socket?.[keepsAlive ? 'ref' : 'unref']?.();
  }

  pause(): void {
    this.#paused = true;
    this.socket!.pause();
    this.#owner.onPause();
  }

  resume(): void {
    if (!this.#paused || this.closed) return;
    this.#paused = false;
    this.watchHealth();
    this.socket!.resume();
  }

  replyDecoding(): Decoding {
    return this.inFlight.first?.decoding ?? AS_STRINGS;
  }

  pushDecoding(): Decoding {
    return this.#owner.pushDecoding();
  }

  onReply(reply: unknown): void {
    const request = this.inFlight.first;
    if (request === undefined) {
      if (this.#owner.onStrayReply(reply)) return;
      throw violation('a reply that no command asked for');
    }
    if (request.precededBy !== undefined) {
      if (this.#partsAnswered < request.precededBy.length) return this.#onPart(request, reply);
      if (this.#firstError !== undefined) return this.onError(this.#firstError);
      const failure =
        request.effects.step === 'transaction' && (reply as unknown[] | null)?.find?.(isError);
      if (failure) this.#owner.onPartError(failure);
    }
    this.#takeFirst();
    if (this.isOutOfOrder && this.#owner.onLaterReply(request)) return;
    if (DEBUGGING) this.#debug('<', request.settled ? LATE : hideSecretReply(request, reply));
    if (request.isBarrier || this.state.multi) this.#owner.onStateReply(this, request, reply);
    if (request.operation.readOnly || !this.#owner.onWriteReply(this, request, reply))
      request.complete(reply);
  }

  onError(error: Error): void {
    const request = this.inFlight.first;
    // A server that turns a client away says why before it is asked.
    if (request === undefined) throw error;
    if (request.operation.isTrailingPing && hasCode(error, 'MOVED', 'ASK', 'CLUSTERDOWN')) return;
    const part = request.precededBy?.[this.#partsAnswered];
    const first = this.#firstError ?? withoutSecrets(error, part ?? request.args);
    if (DEBUGGING) this.#debug('<', request.settled ? LATE : first.message);
    if (part) return this.#onPart(request, error, first);
    const outcome = this.#ranBare ? ranBare(first, this.#ranBare) : first;
    this.#owner.onErrorReply(this, this.#takeFirst(), outcome);
  }

  onPush(frame: unknown[]): void {
    const type = typeof frame[0] === 'string' ? frame[0] : String(frame[0]);
    const request = this.inFlight.first;
    // This is how a RESP2 subscriber's PING is answered.
    if (type === 'pong') return this.onReply('PONG');
    if (DEBUGGING) this.#debug('<', frame);
    if (type !== request?.operation.confirmedBy || !this.#confirms(request, frame[1])) {
      this.#owner.onPush(type, frame);
    } else if (++this.#partsAnswered === request.args.length - 1) {
      this.onReply(undefined);
    }
  }

  /** Takes the reply to a command that precedes the request's own. */
  #onPart(request: Request, outcome: unknown, firstError = this.#firstError): void {
    const index = this.#partsAnswered++;
    if (request.operation.onPart) return request.operation.onPart(index, outcome);
    const part = request.precededBy![index];
    const error = isError(outcome) ? outcome : undefined;
    this.#firstError = firstError;
    if (part === MULTI && error) this.#ranBare = 0;
    // A part that is refused as MULTI was has not run either.
    else if (this.#ranBare !== undefined && !hasCode(error, (firstError as ErrorReply).code))
      this.#ranBare++;
  }

  /** A cluster node sends `sunsubscribe` unasked too, when a slot leaves it. */
  #confirms(request: Request, name: unknown): boolean {
    return String(name) === String(Buffer.from(request.args[this.#partsAnswered + 1] as string));
  }

  #takeFirst(): Request {
    const request = this.inFlight.remove(this.inFlight.first!);
    this.#partsAnswered = 0;
    this.#firstError = this.#ranBare = undefined;
    return request;
  }

  readonly #lose = (error: Error): void => {
    // When every address of a name has failed, Node leaves the message empty.
    const { message, errors } = error as AggregateError;
    // A connector's stream may fail with a DOMException, whose message cannot be set.
    if (message || errors) Reflect.set(error, 'message', (message || errors) + this.hint);
    this.close(error);
  };

  readonly #read = (bytes: Buffer, length: number): void => {
    this.hint = '';
    if (this.#isTiming) this.#timeRoundTrip();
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
  #markProgress(): void {
    this.lastProgress = this.#stall.now();
    this.#stall.ringAt(this.lastProgress + this.#owner.patience);
  }

  #timeRoundTrip(): void {
    const { roundTrip } = this;
    const sample = this.silence;
    const isSlower = this.#hasBeenTimed && sample > roundTrip;
    this.roundTrip = isSlower
      ? roundTrip + Math.min(sample - roundTrip, roundTrip + 1) / 8
      : sample;
    this.#hasBeenTimed = true;
    this.#isTiming = false;
  }

  #checkIdle(): void {
    if (this.#pingDue > now()) this.#idle.ringAt(this.#pingDue);
    else this.#owner.onPingDue();
  }

  #debug(event: string, detail: unknown): void {
    debug(showAddress(this.address), event, detail);
  }
}

const isError = (reply: unknown): reply is Error => reply instanceof Error;

/** Whether it is a user's command that must not reach the server once it has been given up. */
function mayWrite({ state, operation }: Request): boolean {
  return state !== undefined && !operation.readOnly;
}

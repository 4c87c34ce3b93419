import type { CommandArguments } from '@keyrail/commands';
import type { Request } from '../request/request';
import { partsOf } from '../request/transaction';
import { invalidArgument, SocketClosedUnexpectedlyError, WatchError } from '../errors';
import type { SessionHolder } from './link-types';
import { authenticates, LASTING, verbOf, type Session } from '../connection/session';

const BARE_TRANSACTION = /^(MULTI|EXEC|DISCARD)$/;

/**
 * Follows the commands that change a connection's own state.
 *
 * What lasts, such as SELECT, goes into the session and is replayed on the next connection. A WATCH
 * or a bare MULTI dies with its connection, and what the user sends in reliance on it must then not
 * run as if nothing had happened.
 */
export class SessionTracker {
  readonly #holder: SessionHolder;
  /** The requests that opened each, as far as they have been written. */
  #watch: Request | undefined;
  #multi: Request | undefined;
  #watchLost = false;
  #multiLost = false;
  /** The EXECs that have used a WATCH up. Sent again, they would run without it. */
  readonly #guarded = new WeakSet<Request>();
  /** Whether a command that is queued now would be inside a bare MULTI. */
  inMulti = false;
  #afterMulti: (() => void)[] = [];
  /** The session command that was queued last. */
  #latest: Request | undefined;
  /** The parts of the open bare MULTI, and those that each bare EXEC stands for. */
  #parts: Request[] = [];
  readonly #partsByExec = new WeakMap<Request, Request[]>();
  /** Handshake commands that the server refused for want of an `auth()`. */
  #postponed: CommandArguments[] = [];
  #invalidationsArrive = false;

  constructor(holder: SessionHolder) {
    this.#holder = holder;
  }

  get session(): Session {
    return this.#holder.session;
  }

  /** Whether a WATCH or a bare MULTI is open. */
  get active(): boolean {
    return this.#watch !== undefined || this.#multi !== undefined;
  }

  /** The session command that has yet to be answered, if there is one. */
  get pending(): Request | undefined {
    if (this.#latest?.settled && !this.#latest.written) this.#latest = undefined;
    return this.#latest;
  }

  /** Whether a cached reply may stand in for one from this connection. */
  get allowsCaching(): boolean {
    return this.#invalidationsArrive && !this.active && this.pending === undefined;
  }

  /** A new connection is ready. */
  begin(postponed: CommandArguments[], tracking: boolean): void {
    this.#postponed = postponed;
    this.#invalidationsArrive = tracking && this.session.usesResp3 && postponed.length === 0;
  }

  /** Takes over from the link of a client that was closed, and whose WATCH went with it. */
  succeed(previous: SessionTracker): void {
    this.#watch = previous.#watch;
    this.lose(false);
  }

  /** Notes a session command as it is queued. Returns the commands that have to follow it. */
  queue(request: Request): CommandArguments[] {
    const verb = verbOf(request.args);
    this.#latest = request;
    const { list: waiting, prev: lastPart } = request;
    const ifNeverWritten = (action: () => void): void =>
      request.whenSettled(() => request.sends === 0 && action());
    if (verb === 'MULTI' && !this.inMulti) {
      this.inMulti = true;
      // What waits behind it must not run bare. If nothing does, its caller knows that it failed.
      ifNeverWritten(() => {
        if (waiting!.length > 0) {
          this.#multi = request;
          this.#multiLost = true;
        } else {
          this.#leaveMulti();
          this.#endLostMulti();
        }
      });
    } else if (verb === 'WATCH') {
      // The transaction that it was to guard may be waiting behind it.
      ifNeverWritten(() => {
        if (waiting!.length === 0) return;
        this.#watch = request;
        this.#watchLost = true;
      });
    } else if (this.inMulti && /^(EXEC|DISCARD|RESET)$/.test(verb)) {
      this.#leaveMulti();
      // Even one that timed out ends a lost MULTI, or every later command would be refused.
      ifNeverWritten(() => (lastPart ?? request).whenSettled(this.#endLostMulti));
    }
    return authenticates(request.args) ? this.#postponed : [];
  }

  async outsideMulti(): Promise<void> {
    while (this.inMulti) await new Promise<void>((resolve) => this.#afterMulti.push(resolve));
  }

  /** Notes a request that is about to be written. Returns an error if it must not be. */
  admit(request: Request): Error | undefined {
    const open = this.#multi !== undefined;
    if (!request.operation.session && !open) return undefined;
    const verb = verbOf(request.args);
    let refusal: Error | undefined;
    if (this.#multiLost && verb !== 'RESET') {
      refusal = new SocketClosedUnexpectedlyError('inside MULTI, which EXEC or DISCARD ends');
    } else if (this.#guarded.has(request) || (this.#watchLost && /^(EXEC|MULTI)$/.test(verb))) {
      refusal = new WatchError('The connection was lost after WATCH');
    } else if (open && authenticates(request.args)) {
      refusal = invalidArgument(`${verb} cannot be a part of a transaction`);
    }
    if (verb === 'EXEC' || verb === 'RESET' || verb === (open ? 'DISCARD' : 'UNWATCH')) {
      if (this.#watch && verb === 'EXEC') this.#guarded.add(request);
      if (open) this.#partsByExec.set(request, this.#parts);
      this.#endTransaction();
    } else if (verb === 'WATCH') {
      this.#watch ??= request;
    } else if (verb === 'MULTI') {
      this.#multi ??= request;
      this.#multiLost = refusal !== undefined;
    } else if (open && !refusal) {
      this.#parts.push(request);
    }
    return refusal;
  }

  /** Takes a session command's reply. Returns whether the session has changed. */
  apply(request: Request, reply: unknown): boolean {
    const { args } = request;
    const before = this.session;
    const verb = verbOf(args);
    if (verb === 'EXEC' && Array.isArray(reply)) {
      (this.#partsByExec.get(request) ?? partsOf(request)).forEach((part, index) => {
        if (part.operation.session && !(reply[index] instanceof Error)) this.adopt(part.args);
      });
    } else if (String(reply) !== 'QUEUED') {
      this.adopt(args);
    }
    if (authenticates(args)) this.#postponed = [];
    if (verb === 'RESET' || verb === 'CLIENT TRACKING' || !this.session.usesResp3) {
      this.#invalidationsArrive = false;
    }
    return this.session !== before;
  }

  /** Makes a command a part of the next connection's set-up, without sending it now. */
  adopt(args: CommandArguments): void {
    this.#holder.session = this.session.after(args);
  }

  isLasting({ operation, args }: Request): boolean {
    return operation.session === true && LASTING.test(verbOf(args));
  }

  /** Whether it is certain that none of these, all written, was a part of a bare transaction. */
  canResend(requests: readonly Request[]): boolean {
    const isBare = ({ operation, precededBy, args }: Request): boolean =>
      operation.session === true && !precededBy && BARE_TRANSACTION.test(verbOf(args));
    return this.#multi === undefined && !requests.some(isBare);
  }

  /**
   * The connection is gone. If the command that opened a state is about to be rejected and nothing
   * waits behind it, its caller learns of the loss and nobody else relies on that state.
   */
  lose(anyWaiting: boolean): void {
    if (!anyWaiting && this.#watch?.settled === false) this.#watch = undefined;
    if (!anyWaiting && this.#multi?.settled === false) {
      this.#multi = undefined;
      this.#parts = [];
      this.#leaveMulti();
    }
    this.#watchLost = this.#watch !== undefined;
    this.#multiLost = this.#multi !== undefined;
    this.#invalidationsArrive = false;
  }

  #leaveMulti(): void {
    this.inMulti = false;
    for (const resume of this.#afterMulti.splice(0)) resume();
  }

  #endTransaction(): void {
    this.#watch = this.#multi = undefined;
    this.#watchLost = this.#multiLost = false;
    this.#parts = [];
  }

  readonly #endLostMulti = (): void => {
    if (this.#multiLost) this.#endTransaction();
  };
}

import type { CommandArguments } from '@keyrail/commands';
import {
  ClientOfflineError,
  DisconnectsClientError,
  ErrorReply,
  invalidArgument,
  StateChangeError,
  UnansweredError,
  WatchError,
} from '../errors';
import type { Settings } from '../options/settings';
import type { ConnectionState } from '../request/connection-state';
import type { Dispatcher } from '../request/dispatcher';
import { ignoresState, NO_EFFECTS, type Effects, type Setting } from '../request/effects';
import { Queue } from '../request/queue';
import { shared, type ErrorFactory, Request } from '../request/request';
import { lacksSource, withSource } from '../request/script';
import { makeRoom } from './queue-limit';
import { lostMulti, outcomes } from './reconcile';

export interface BarrierPlan {
  /** Whether isolated requests get another connection, so that what they change is their own. */
  isolates?(): boolean;
  /** The settings have changed. It is called before anything that was held goes on. */
  onChange?(): void;
  /** Whether what relies on this change may run although the server has refused it. */
  tolerates?(args: CommandArguments, refusal: Error): boolean;
}

/**
 * Stands right behind a change of state that is held. A request leaves its queue when it fails, so
 * only this shows where the change stood, and with that what relied on it.
 */
class Bookmark extends Request {
  /** Whether the barrier itself has rejected the change, together with what relied on it. */
  isDealtWith = false;
}

/**
 * Keeps the record of the state that a client's user has asked for, and gives each request the state
 * that is in force when it is called.
 *
 * That is unknown while a change such as SELECT is unanswered, so all that is called meanwhile is
 * held here, in order. If the change fails, what relies on it is rejected.
 */
export class Barrier implements Dispatcher {
  state: ConnectionState;
  next: Dispatcher;

  readonly #settings: Settings;
  readonly #plan: BarrierPlan;
  readonly #held = new Queue<Request>();
  /** The change that is on its way. */
  #change: Request | undefined;
  /** Whether the held requests end in a bare MULTI that is still open. */
  #holdsOpenMulti = false;
  /** Whether the WATCH in force is only kept for another try of a transaction that did not run. */
  #isWatchKept = false;
  /** A change can settle while it is being dispatched. The loop then goes on, and needs no stack. */
  #advancing = false;

  constructor(
    settings: Settings,
    state: ConnectionState,
    next: Dispatcher,
    plan: BarrierPlan = {},
  ) {
    this.#settings = settings;
    this.state = state;
    this.next = next;
    this.#plan = plan;
  }

  dispatch(request: Request): void {
    if (this.#change !== undefined || this.#held.length > 0) this.#hold(request);
    else if (this.#admit(request)) this.next.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (this.#change || this.#held.length > 0 || requests.some(hasEffects)) {
      for (const request of requests) this.#hold(request);
      this.#advance();
    } else {
      for (const request of requests) this.#admit(request);
      this.next.dispatchAll(requests);
    }
  }

  rejectHeld(toError: ErrorFactory): void {
    this.#reject([...this.#held], toError);
  }

  /** Gives the request its state. Returns `false`, having rejected it, if it cannot run in that. */
  #admit(request: Request): boolean {
    if (this.#isWatchKept && hasEffects(request)) this.#reviewKeptWatch(request);
    const { state } = this;
    if (request.call.isolated && this.#plan.isolates?.()) {
      request.state = state.lasting;
      return true;
    }
    request.state = state;
    if (state.multi === undefined && !hasEffects(request)) return true;

    const { verb, step, standsAlone } = request.effects;
    if (state.multi && step === 'transaction') {
      request.reject(invalidArgument('multi() cannot run while a bare MULTI is open'));
      return false;
    }
    if (request.isBarrier) {
      this.#change = request;
      request.whenSettled((error) => this.#conclude(request, state, error));
    }
    if (state.multi && standsAlone && !step)
      request.reject(invalidArgument(`${verb} cannot be a part of a transaction`));
    // NOSCRIPT would come inside the reply to EXEC, too late to mend.
    if (state.multi && lacksSource(request)) request.args = withSource(request);
    return !request.settled;
  }

  /** A new WATCH begins afresh, and anything else that ends a WATCH ends this one. */
  #reviewKeptWatch({ effects: { step }, call }: Request): void {
    if (step === undefined || (call.isolated && this.#plan.isolates?.())) return;
    if (step === 'watch') this.state = this.state.lasting;
    this.#isWatchKept = false;
  }

  #hold(request: Request): void {
    if (request.settled) return;
    const held = this.#held;
    if (held.length === 0) this.#holdsOpenMulti = false;
    if (!this.#isInMulti && !makeRoom(held, held.length, request, this.#settings)) return;
    held.push(request);
    if (this.#needsBookmark(request)) this.#bookmark(request);
  }

  #bookmark(change: Request): void {
    const { effects } = change;
    const { step } = effects;
    if (step === 'multi' || endsMulti(effects)) this.#holdsOpenMulti = step === 'multi';
    const bookmark = new Bookmark(change.operation, [], change.call);
    this.#held.push(bookmark);
    change.whenSettled((error) => {
      // The change had its turn, and took its bookmark along.
      if (bookmark.queue === undefined) return;
      const isReliedOn = bookmark.next !== undefined;
      if (!bookmark.isDealtWith) this.#rejectReliant(bookmark.next, effects, effects.sets, error);
      // A failed step of a transaction has to take effect in its turn, so its bookmark stays.
      const opensTransaction = step === 'watch' || step === 'multi';
      if (step === undefined || (opensTransaction && !isReliedOn)) bookmark.queue?.remove(bookmark);
    });
  }

  /** A full queue refuses no part of a bare MULTI, or its EXEC would run the others without it. */
  get #isInMulti(): boolean {
    return !!this.state.multi || this.#change?.effects.step === 'multi' || this.#holdsOpenMulti;
  }

  #needsBookmark({ effects, call }: Request): boolean {
    return effects.isBarrier === true && !(call.isolated && this.#plan.isolates?.());
  }

  /** Lets held requests go on, up to the next change. A pipeline goes on as one, up to a change. */
  #advance(): void {
    if (this.#advancing) return;
    this.#advancing = true;
    const held = this.#held;
    while (this.#change === undefined && held.first) {
      const { call } = held.first;
      const run: Request[] = [];
      do {
        const request = held.remove(held.first);
        if (request instanceof Bookmark) this.#failStep(request.effects, undefined);
        else if (this.#needsBookmark(request)) held.remove(held.first);
        if (!request.settled && this.#admit(request)) run.push(request);
      } while (call.isPipeline && this.#change === undefined && held.first?.call === call);
      if (run.length === 0) continue;
      if (call.isPipeline) this.next.dispatchAll(run);
      else this.next.dispatch(run[0]);
    }
    this.#advancing = false;
  }

  /** Takes the outcome of a change that was sent in the state `before`. */
  #conclude(change: Request, before: ConnectionState, error: unknown): void {
    const { effects } = change;
    this.state = outcomes.get(change) ?? this.state;
    if (this.state.settings !== before.settings && outcomes.has(change)) this.#plan.onChange?.();
    // With no connection, each of them would otherwise wait for one all over again.
    if (error instanceof ClientOfflineError)
      this.rejectHeld((mayHaveRun) => ClientOfflineError.from(error, mayHaveRun));
    if (error) this.#failStep(effects, error);

    // Inside a bare MULTI, a change is only queued. It is EXEC that makes it, or fails to.
    const queued = effects.step === 'exec' ? before.multi : undefined;
    const isFailure = error && !(error instanceof ErrorReply && this.#tolerates(change, error));
    const asked = queued?.flatMap((part) => part.sets) ?? (isFailure ? effects.sets : []);
    const missed = [...new Map(asked)].filter((setting) => !this.state.has(setting));
    this.#rejectReliant(this.#held.first, effects, missed, error);
    this.#change = undefined;
    this.#advance();
  }

  #tolerates({ args }: Request, refusal: ErrorReply): boolean {
    // The server wants no password from the default user, whom the connection has and the call named.
    const { credentials, credentialsProvider } = this.#settings;
    const isDefault =
      !credentials.username && !credentialsProvider && !this.state.settings.has('user');
    if (isDefault && /without any password configured/.test(refusal.message)) return true;
    return this.#plan.tolerates?.(args, refusal) ?? false;
  }

  /** Rejects the held requests that would run in another database, or as another user, than meant. */
  #rejectReliant(
    first: Request | undefined,
    failed: Effects,
    missed: readonly Setting[],
    cause: unknown,
  ): void {
    const doubts = new Set(missed.map(([name]) => name).filter(decidesOutcome));
    const reliant: Request[] = [];
    for (let request = first; request && doubts.size > 0; request = request.next) {
      const { sets, step } = request.effects;
      const names = sets.map(([name]) => name).filter(decidesOutcome);
      // A later change touches no data, and settles the matter anew.
      const isChange = sets.length > 0 && step !== 'transaction' && !request.call.isolated;
      for (const name of names) doubts[isChange ? 'delete' : 'add'](name);
      if (!isChange && !ignoresState(request.args)) reliant.push(request);
    }
    this.#reject(reliant, () => toKnockOn(failed, cause));
  }

  /** Keeps what relies on a WATCH or a bare MULTI that has failed from running without it. */
  #failStep(failed: Effects, cause: unknown): void {
    const { step } = failed;
    const { multi, watch, lasting } = this.state;
    const commits = step === (multi ? 'exec' : 'transaction');
    if (commits && watch && invitesRetry(cause)) {
      // The caller may try again as it is, and that must not commit unguarded.
      if (multi) this.state = lasting.after('watch');
      this.#isWatchKept = true;
    } else if (multi ? endsMulti(failed) : step === 'transaction' || step === 'unwatch') {
      this.state = lasting;
    } else if (!multi && step === 'watch' && this.#held.length > 0) {
      // No connection has this WATCH, so the next transaction is refused.
      this.state = lasting.after('watch');
    } else if (!multi && step === 'multi') {
      if (cause instanceof WatchError) this.state = lasting;
      const held = [...this.#held];
      const end = held.findIndex(({ effects }) => endsMulti(effects));
      const parts = (end === -1 ? held : held.slice(0, end + 1)).filter((part) => !part.settled);
      const wasRefused = cause instanceof ErrorReply;
      this.#reject(parts, wasRefused ? () => toKnockOn(failed, cause) : lostMulti);
      // More parts may be on their way. No connection has this MULTI, so they are refused too.
      if (!wasRefused && end === -1 && parts.length > 0) this.state = this.state.after('multi');
      else if (end !== -1) this.state = lasting;
    }
  }

  #reject(requests: readonly Request[], toError: ErrorFactory): void {
    const toSharedError = shared(toError);
    for (const request of requests)
      if (this.#needsBookmark(request) && request.next instanceof Bookmark)
        request.next.isDealtWith = true;
    for (const request of requests)
      if (!request.operation.mustBeSent) request.cancel(toSharedError);
  }
}

/** The error for a command that relied on a change which ended in `cause`. */
function toKnockOn({ verb }: Effects, cause: unknown): Error {
  if (cause instanceof DisconnectsClientError) return new DisconnectsClientError();
  const error = new StateChangeError(verb, cause);
  if (!(cause instanceof UnansweredError) || cause instanceof WatchError) return error;
  // The change got no answer, so as far as this command goes, there was no connection.
  return Object.assign(new ClientOfflineError(undefined, cause), { message: error.message });
}

function invitesRetry(error: unknown): boolean {
  return error instanceof UnansweredError && !error.mayHaveRun && !(error instanceof WatchError);
}

export function hasEffects(request: Request): boolean {
  return request.operation.effects !== NO_EFFECTS;
}

function endsMulti({ step }: Effects): boolean {
  return step === 'exec' || step === 'discard';
}

function decidesOutcome(setting: string): boolean {
  return setting === 'database' || setting === 'user';
}

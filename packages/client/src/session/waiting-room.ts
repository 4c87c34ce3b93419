import { makeRoom } from '../link/queue-limit';
import { WaitingQueue } from '../link/waiting-queue';
import type { CallSettings } from '../request/call-settings';
import type { Line } from '../request/dispatcher';
import { guard } from '../request/guard';
import { toOperation } from '../request/operation';
import { Request, type ErrorFactory } from '../request/request';
import { captureContext } from '../runtime';
import type { Session } from './session';

/** For how many ms a request may wait, and what it rejects with then. */
export interface Patience {
  readonly ms: number;
  readonly toError: ErrorFactory;
}

/** Holds the place of an action, and is sent nowhere. */
class Turn extends Request {}

/**
 * Keeps all that is called while a session is not ready, before its first `connect()` too, and lets it
 * in afterwards, in order. So nothing is routed before there is a slot map or a primary, and only one
 * limit on waiting holds.
 */
export class WaitingRoom implements Line {
  readonly #session: Session;
  readonly #waiting: WaitingQueue;

  constructor(session: Session, { ms, toError }: Patience) {
    this.#session = session;
    this.#waiting = new WaitingQueue(ms, toError);
    if (session.status !== 'ready') session.entrance = this;
    session.events.on('session:status', ({ status }) => {
      // A session that closes recalls what is here, and lets go of it only then.
      if (status === 'closed') return;
      session.entrance = status === 'connecting' || status === 'reconnecting' ? this : undefined;
      if (status === 'closing') this.#release();
    });
    session.events.before('session:end', () => (session.entrance = undefined));
    // What a view sends as it hears this, such as its old subscriptions, goes first.
    session.events.on('session:ready', () => this.#release());
  }

  get requests(): Iterable<Request> {
    return this.#waiting.requests;
  }

  dispatch(request: Request): void {
    const { requests } = this.#waiting;
    if (!makeRoom(requests, requests.length, request, this.#session.settings)) return;
    this.#waiting.add(request, false);
    if (!request.effects.isBarrier) return;
    // The barrier never sees a SELECT or a MULTI that fails here, and would run the rest without it.
    request.whenSettled((error) => {
      if (request.deadline !== 0) for (const reliant of this.recall()) reliant.reject(error);
    });
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests) this.dispatch(request);
  }

  recall(): Request[] {
    return this.#waiting.requests.takeAll();
  }

  /** Runs the action where a command that is called now would be let in, or rejects as that would. */
  whenReady(action: () => void, call: CallSettings): Promise<void> {
    const inContext = captureContext();
    const turn = new Turn(
      toOperation('turn', { transformReply: () => inContext(action) }),
      [],
      call,
    );
    const done = turn.promise<void>();
    const refusal = this.#session.refusal();
    if (refusal) turn.reject(refusal);
    else guard(turn, this.#session.inContext);
    if (turn.settled) return done;
    if (this.#session.entrance) this.dispatch(turn);
    else turn.complete(undefined);
    return done;
  }

  #release(): void {
    for (const request of this.recall()) {
      request.deadline = 0;
      if (request instanceof Turn) request.complete(undefined);
      else if (!request.settled) this.#session.dispatch(request);
    }
  }
}

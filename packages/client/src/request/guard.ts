import { AbortError, TimeoutError } from '../errors';
import type { InContext } from '../runtime';
import { Alarm } from '../time/alarm';
import { DEFAULT_CALL, type CallSettings } from './call-settings';
import { INTERNAL } from './operation';
import type { PendingCount } from './pending-count';
import { Request, shared, type ErrorFactory } from './request';

interface Limiter {
  limit(request: Request, timeout: number): void;
  /** Ends its timer as soon as no request needs it. Until then that is kept for the next one. */
  close(): void;
}

/** The requests that were called in one millisecond with one timeout. They share all the upkeep. */
class Cohort {
  readonly timeout: number;
  readonly deadline: number;
  readonly #requests: Request[] = [];
  readonly #onSettled: () => void;
  #unsettled = 0;

  constructor(timeout: number, deadline: number, onDone: (cohort: Cohort) => void) {
    this.timeout = timeout;
    this.deadline = deadline;
    this.#onSettled = () => {
      if (--this.#unsettled > 0) return;
      this.#requests.length = 0;
      onDone(this);
    };
  }

  add(request: Request): void {
    this.#unsettled++;
    this.#requests.push(request);
    request.whenSettled(this.#onSettled);
  }

  cancel(toError: ErrorFactory): void {
    for (const request of this.#requests) if (!request.settled) request.cancel(toError);
  }
}

/** Gives one client's requests their timeouts. Clients share no timer, as on Workers they cannot. */
function createLimiter(): Limiter {
  /** The cohorts under each timeout, which a `Set` thus keeps in the order of their deadlines. */
  const timed = new Map<number, Set<Cohort>>();
  let newest: Cohort | undefined;
  let isClosed = false;

  const alarm = new Alarm(() => {
    const time = alarm.now();
    for (const [timeout, cohorts] of timed) {
      const toError = shared((ran) => new TimeoutError(`No reply within ${timeout} ms`, ran));
      for (const cohort of cohorts) {
        if (cohort.deadline > time) {
          alarm.ringAt(cohort.deadline);
          break;
        }
        cohort.cancel(toError);
      }
    }
  });

  function forget(cohort: Cohort): void {
    const cohorts = timed.get(cohort.timeout)!;
    cohorts.delete(cohort);
    if (cohorts.size === 0) timed.delete(cohort.timeout);
    if (cohort === newest) newest = undefined;
    if (isClosed) close();
  }

  function close(): void {
    isClosed = true;
    if (timed.size === 0) alarm.clear();
  }

  function limit(request: Request, timeout: number): void {
    const deadline = alarm.now() + timeout;
    if (newest?.deadline !== deadline || newest.timeout !== timeout) {
      newest = new Cohort(timeout, deadline, forget);
      timed.set(timeout, (timed.get(timeout) ?? new Set<Cohort>()).add(newest));
    }
    alarm.ringAt(deadline);
    newest.add(request);
  }

  return { limit, close };
}

/** A client is known by the count that all its requests share. */
const limiters = new WeakMap<PendingCount, Limiter>();

/** The client has closed, so no timer may outlive its requests. */
export function endTimeouts(pending: PendingCount): void {
  limiters.get(pending)?.close();
  limiters.delete(pending);
}

/** A signal gets one listener however many requests it covers, and none once they are settled. */
const signalled = new WeakMap<AbortSignal, Set<Request>>();

function abortAll(this: AbortSignal): void {
  const toError = shared((ran) => new AbortError(this.reason, ran));
  for (const request of signalled.get(this)!) request.cancel(toError);
}

function follow(request: Request, signal: AbortSignal): void {
  if (signal.aborted) return request.reject(new AbortError(signal.reason));
  const requests = signalled.get(signal) ?? new Set<Request>();
  if (requests.size === 0) signal.addEventListener('abort', abortAll);
  signalled.set(signal, requests.add(request));
  request.whenSettled(() => {
    requests.delete(request);
    if (requests.size === 0) signal.removeEventListener('abort', abortAll);
  });
}

/** Waits for a promise until the signal fires. `onAbort` is called first, and at once if it has fired. */
export function abortable<Result>(
  promise: Promise<Result>,
  signal: AbortSignal | undefined,
  onAbort?: () => void,
): Promise<Result> {
  if (signal === undefined) return promise;
  const wait = new Request(INTERNAL, [], DEFAULT_CALL);
  const result = wait.promise<Result>();
  wait.whenSettled((error) => error instanceof AbortError && onAbort?.());
  follow(wait, signal);
  promise.then(
    (value) => wait.complete(value),
    (error: unknown) => wait.reject(error),
  );
  return result;
}

/** For each pipeline, how long its commands so far may block. */
const blocked = new WeakMap<CallSettings, number>();

/** The ms that the server has been told to hold the reply back, where that has an end. */
function ownWait({ operation, args, call }: Request): number {
  const earlier = (call.isPipeline && blocked.get(call)) || 0;
  const own = operation.blockFor?.(args) ?? 0;
  if (!(own > 0 && own < Infinity)) return earlier;
  if (call.isPipeline) blocked.set(call, earlier + own);
  return earlier + own;
}

/** Makes a request obey its call's timeout and abort signal. It may settle the request at once. */
export function guard(request: Request, inContext: InContext): void {
  const { timeout, isDefaultTimeout, abortSignal, pending } = request.call;
  if (timeout !== Infinity) {
    let limiter = limiters.get(pending);
    if (limiter === undefined) limiters.set(pending, (limiter = inContext(createLimiter)));
    limiter.limit(request, isDefaultTimeout ? timeout + ownWait(request) : timeout);
  }
  if (abortSignal !== undefined) follow(request, abortSignal);
}

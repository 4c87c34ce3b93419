import { AbortError, TimeoutError } from '../errors';
import { Alarm } from '../time/alarm';
import type { PendingCount } from './pending-count';
import { shared, type Request } from './request';

type Limiter = (request: Request, timeout: number) => void;

/** Gives one client's requests their timeouts. Clients share no timer, as on Workers they cannot. */
function createLimiter(): Limiter {
  /** The requests under each timeout with their deadlines, which a `Map` thus keeps in order. */
  const timed = new Map<number, Map<Request, number>>();

  const alarm = new Alarm(() => {
    const time = alarm.now();
    for (const [timeout, deadlines] of timed) {
      const toError = shared((ran) => new TimeoutError(`No reply within ${timeout} ms`, ran));
      for (const [request, deadline] of deadlines) {
        if (deadline > time) {
          alarm.ringAt(deadline);
          break;
        }
        request.cancel(toError);
      }
    }
  });

  return (request, timeout) => {
    const deadlines = timed.get(timeout) ?? new Map<Request, number>();
    const deadline = alarm.now() + timeout;
    timed.set(timeout, deadlines.set(request, deadline));
    alarm.ringAt(deadline);
    request.whenSettled(() => {
      deadlines.delete(request);
      if (deadlines.size === 0) timed.delete(timeout);
    });
  };
}

/** A client is known by the count that all its requests share. */
const limiters = new WeakMap<PendingCount, Limiter>();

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

/** Makes a request obey its call's timeout and abort signal. It may settle the request at once. */
export function guard(request: Request): void {
  const { timeout, abortSignal, pending } = request.call;
  if (timeout !== Infinity) {
    if (!limiters.has(pending)) limiters.set(pending, createLimiter());
    limiters.get(pending)!(request, timeout);
  }
  if (abortSignal !== undefined) follow(request, abortSignal);
}

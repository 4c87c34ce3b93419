import { AbortError, TimeoutError } from '../errors';
import { Alarm, now } from '../time/alarm';
import { shared, type Request } from './request';

/** The requests under each timeout with their deadlines, which a `Map` thus keeps in order. */
const timed = new Map<number, Map<Request, number>>();

const alarm = new Alarm(() => {
  const time = now();
  for (const [timeout, deadlines] of timed) {
    const toError = shared((ran) => new TimeoutError(`No reply within ${timeout} ms`, ran));
    for (const [request, deadline] of deadlines) {
      if (deadline > time) {
        alarm.ringBy(deadline);
        break;
      }
      request.cancel(toError);
    }
  }
});

function limitTime(request: Request, timeout: number): void {
  const deadlines = timed.get(timeout) ?? new Map<Request, number>();
  const deadline = now() + timeout;
  timed.set(timeout, deadlines.set(request, deadline));
  alarm.ringBy(deadline);
  request.whenSettled(() => {
    deadlines.delete(request);
    if (deadlines.size === 0) timed.delete(timeout);
  });
}

/** A signal gets one listener however many requests it covers, and none once they are settled. */
const signalled = new WeakMap<AbortSignal, { requests: Set<Request>; abort: () => void }>();

function follow(request: Request, signal: AbortSignal): void {
  if (signal.aborted) return request.reject(new AbortError(signal.reason));
  let entry = signalled.get(signal);
  if (entry === undefined) {
    const requests = new Set<Request>();
    const abort = (): void => {
      const toError = shared((ran) => new AbortError(signal.reason, ran));
      for (const each of requests) each.cancel(toError);
    };
    signalled.set(signal, (entry = { requests, abort }));
    signal.addEventListener('abort', abort);
  }
  const { requests, abort } = entry;
  requests.add(request);
  request.whenSettled(() => {
    requests.delete(request);
    if (requests.size > 0) return;
    signalled.delete(signal);
    signal.removeEventListener('abort', abort);
  });
}

/** Makes a request obey its call's timeout and abort signal. It may settle the request at once. */
export function guard(request: Request): void {
  const { timeout, abortSignal } = request.call;
  if (timeout !== Infinity) limitTime(request, timeout);
  if (abortSignal !== undefined) follow(request, abortSignal);
}

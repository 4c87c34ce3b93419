import { AsyncResource } from 'node:async_hooks';

/** A listener that keeps the `AsyncLocalStorage` of this call, whoever opened the connection. */
export function inCallersContext<Args extends unknown[]>(
  listener: (...args: Args) => unknown,
): (...args: Args) => unknown {
  // `AsyncResource.bind` takes many times as long to make one.
  const resource = new AsyncResource('keyrail');
  return (...args) => resource.runInAsyncScope(listener, undefined, ...args);
}

/** Calls a user's listener. What it throws, or an async one rejects with, is reported. */
export function callListener<Args extends unknown[]>(
  reporter: { report(error: unknown): void },
  listener: (...args: Args) => unknown,
  ...args: Args
): void {
  try {
    const result = listener(...args);
    if (result instanceof Promise) result.catch((error: unknown) => reporter.report(error));
  } catch (error) {
    reporter.report(error);
  }
}

/** The same shape as the client's errors for a call that cannot be sent. */
export function invalidArgument(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'INVALID_ARGUMENT', mayHaveRun: false });
}

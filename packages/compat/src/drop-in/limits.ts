import { AbortError, TimeoutError, type CommandOptions } from '@keyrail/client';
import { submit, type Context, type Request } from '@keyrail/client/node-redis';
import { clearTimeout, setTimeout } from '@keyrail/client/view';

/**
 * Submits a request under node-redis's limits, which hold only until it is written: a BLPOP
 * outlasts its `timeout` there.
 */
export function limitWaiting(
  context: Context,
  request: Request,
  options: CommandOptions,
): Promise<unknown> {
  const { timeout, abortSignal: signal = options.signal } = options;
  if (signal?.aborted) return Promise.reject(new AbortError(signal.reason));
  const replying = submit(context, request);
  const giveUp = (error: Error): void => {
    if (request.sends === 0) request.reject(error);
  };
  if (timeout && timeout < 2 ** 31 && context.session.status !== 'ready') {
    const timer = setTimeout(
      () => giveUp(new TimeoutError(`Not sent within ${timeout} ms`)),
      timeout,
    );
    request.whenSettled(() => clearTimeout(timer));
  }
  if (signal) {
    const abort = (): void => giveUp(new AbortError(signal.reason));
    signal.addEventListener('abort', abort);
    request.whenSettled(() => signal.removeEventListener('abort', abort));
  }
  return replying;
}

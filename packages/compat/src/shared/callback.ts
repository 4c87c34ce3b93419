import { nextTick } from '@keyrail/client/view';

/**
 * Calls a user's callback from a promise's handler. What it throws is an uncaught exception, as
 * anywhere else in Node, and never a rejection that might reach the same callback again.
 */
export function callBack<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  try {
    callback?.(...args);
  } catch (error) {
    nextTick(() => {
      throw error;
    });
  }
}

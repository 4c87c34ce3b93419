import { nextTick } from '@keyrail/client/view';
import { AsyncResource } from 'node:async_hooks';

type Callback<Args extends unknown[]> = ((...args: Args) => unknown) | undefined;

/**
 * Calls a user's callback from a promise's handler. What it throws is an uncaught exception, as
 * anywhere else in Node, and never a rejection that might reach the same callback again.
 */
export function callBack<Args extends unknown[]>(callback: Callback<Args>, ...args: Args): void {
  try {
    callback?.(...args);
  } catch (error) {
    nextTick(() => {
      throw error;
    });
  }
}

/**
 * The async context of a call, to be made during that call. A promise's handler has that context by
 * itself, but the client calls a `Handler` in nobody's, since one microtask serves many.
 */
export class Caller extends AsyncResource {
  constructor() {
    super('keyrail');
  }

  /** `callBack`, in this context. */
  callBack<Args extends unknown[]>(callback: Callback<Args>, ...args: Args): void {
    if (callback) this.runInAsyncScope(callBack<Args>, undefined, callback, ...args);
  }
}

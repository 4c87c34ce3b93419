import { captureContext, nextTick } from '../runtime';

/** Gets a command's outcome in Node's way. What it throws is an uncaught exception. */
export type Handler = (error: Error | null, reply?: unknown) => void;

/** Handlers that are due, each followed by its error and its reply. */
let due: unknown[] = [];
const RESOLVED = Promise.resolve();
const inNoCallersContext = captureContext();

/**
 * Calls a handler in a microtask, as a promise would, so that user code never runs in the middle of
 * decoding or closing. One microtask serves all the replies of a read, so it runs in no caller's
 * async context: a handler that calls the user's code has to be bound to its own.
 */
export function callSoon(handler: Handler, error: unknown, reply: unknown): void {
  if (due.push(handler, error, reply) === 3) inNoCallersContext(schedule);
}

function schedule(): void {
  void RESOLVED.then(callAll);
}

function callAll(): void {
  const calls = due;
  due = [];
  for (let index = 0; index < calls.length; index += 3) {
    try {
      (calls[index] as Handler)(calls[index + 1] as Error | null, calls[index + 2]);
    } catch (error) {
      nextTick(() => {
        throw error;
      });
    }
  }
}

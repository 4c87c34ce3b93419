// All that differs between Node, Bun, Deno, Cloudflare Workers and a test runner's sandbox.
import { AsyncResource } from 'node:async_hooks';
import timers from 'node:timers';

/**
 * A function as it was before any fake timers. Taking it now keeps later fakes out. Those that Jest,
 * Vitest or Sinon have installed already keep the original on their clock.
 */
function real<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const found = owner[name] as Owner[Name] & { clock?: Record<string, Owner[Name]> };
  return found?.clock?.[`_${name}`] ?? found;
}

export const setTimeout = real(timers, 'setTimeout');
export const clearTimeout = real(timers, 'clearTimeout');
export const setImmediate = real(timers, 'setImmediate');
export const nextTick = real(process, 'nextTick');
const uptime = real(process, 'uptime');

/** No fake reaches a promise. */
export function queueMicrotask(action: () => void): void {
  void Promise.resolve().then(action);
}

export function sleep(delay: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, delay));
}

/**
 * Whether there is a process that lasts. Workers have only requests: timers and sockets end with the
 * request that made them, and `onread` takes its buffer away.
 */
export const HAS_PROCESS = uptime?.() > 0;

/** Whole milliseconds, on a clock that never jumps if the runtime has one. */
export const now: () => number = HAS_PROCESS ? () => Math.ceil(uptime() * 1000) : Date.now;

/** Whether `NODE_DEBUG` may name keyrail. `debuglog().enabled` is always set on Workers, never on Bun. */
export const DEBUGGING = /keyrail|\*/i.test(process.env.NODE_DEBUG ?? '');

/** V8 converts UTF-8 faster than `transcode` does from version 13 on. Other engines are left alone. */
export const HAS_SLOW_UTF8 = parseInt(process.versions?.v8) < 13 && !('Bun' in globalThis);

/** Runs an action in the async context that it stands for. */
export type InContext = <Result>(action: () => Result) => Result;

/**
 * The async context of this call. A socket or a timer serves every caller, so it must not take on
 * the `AsyncLocalStorage` of the one that happens to start it.
 */
export function captureContext(): InContext {
  const resource = new AsyncResource('keyrail');
  return (action) => resource.runInAsyncScope(action);
}

import { setTimeout as sleep } from 'node:timers/promises';

export interface UntilOptions {
  /** In ms; 10 s by default. */
  timeout?: number;
  /** The pause between tries, in ms. */
  interval?: number;
  /** Names the condition in the error. By default its source does. */
  what?: string;
}

type Falsy = false | 0 | '' | null | undefined;

const EXPIRED = Symbol('expired');

/** Tries `condition` until it gives a truthy value, and resolves to that. A throw means not yet. */
export async function until<T>(
  condition: () => T | Promise<T>,
  { timeout = 10_000, interval = 5, what = String(condition) }: UntilOptions = {},
): Promise<Exclude<T, Falsy>> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<typeof EXPIRED>((resolve) => {
    timer = setTimeout(resolve, timeout, EXPIRED);
  });
  let cause: unknown;
  const attempt = async (): Promise<T | undefined> => {
    try {
      return await condition();
    } catch (error) {
      cause = error;
      return undefined;
    }
  };
  try {
    for (;;) {
      const value = await Promise.race([expiry, attempt()]);
      if (value === EXPIRED) {
        const reason = cause instanceof Error ? `: ${cause.message}` : '';
        throw new Error(`Waited ${timeout} ms for ${what}${reason}`, { cause });
      }
      if (value) return value as Exclude<T, Falsy>;
      await sleep(interval);
    }
  } finally {
    clearTimeout(timer);
  }
}

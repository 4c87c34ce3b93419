import { nextTick, warnUnknownOptions } from '@keyrail/client/view';
import { Readable, type ReadableOptions } from 'node:stream';
import type { Argument, RedisKey, ScanStreamOptions } from './types';

type Scan = (...args: Argument[]) => Promise<[cursor: unknown, elements: unknown[]]>;

interface ScanPlan extends ScanStreamOptions, Pick<ReadableOptions, 'highWaterMark' | 'signal'> {
  redis: object;
  /** The name of the client's method, such as `'hscanBuffer'`. */
  command: string;
  key?: RedisKey;
}

const OPTIONS = 'match type count noValues highWaterMark signal objectMode redis command key';

/** A stream of pages, which asks for the next only when there is room for it. */
export class ScanStream extends Readable {
  readonly #scan: (cursor: string) => ReturnType<Scan>;
  #cursor = '0';
  #isLast = false;

  constructor(plan: ScanPlan) {
    warnUnknownOptions(plan, OPTIONS.split(' '), { spellings: { pattern: 'match' } });
    const { redis, command, key, match, type, count, noValues, highWaterMark, signal } = plan;
    super({ objectMode: true, highWaterMark, signal });
    const filters: Argument[] = [];
    if (match) filters.push('MATCH', match);
    if (type) filters.push('TYPE', type);
    if (count) filters.push('COUNT', String(count));
    if (noValues) filters.push('NOVALUES');
    const head = command.startsWith('scan') ? [] : [key];
    this.#scan = (cursor) =>
      (redis as Record<string, Scan>)[command]([...head, cursor, ...filters] as Argument);
  }

  /** Ends the stream early, after the page that has been asked for. */
  close(): void {
    this.#isLast = true;
  }

  override _read(): void {
    if (this.#isLast) return void this.push(null);
    this.#scan(this.#cursor).then(
      ([next, elements]) => {
        this.#cursor = String(next);
        if (this.#cursor === '0') this.#isLast = true;
        // Outside the promise, so that what a `data` listener throws is an uncaught exception.
        nextTick(() => this.push(elements));
      },
      (error: Error) => this.destroy(error),
    );
  }
}

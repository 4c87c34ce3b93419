import { nextTick, warnUnknownOptions, type Seam } from '@keyrail/client/view';
import { Readable, type ReadableOptions } from 'node:stream';
import type { Engine } from './engine';
import { ENGINE, hasBuiltin, RUN } from './methods';
import type { Argument, RedisKey, ScanStreamOptions } from './types';
import { Verb } from './verb';

type Page = [cursor: unknown, elements: unknown[]];
type Scan = (cursor: string) => Promise<Page>;

interface ScanPlan extends ScanStreamOptions, Pick<ReadableOptions, 'highWaterMark' | 'signal'> {
  redis: object;
  /** The name of the client's method, such as `'hscanBuffer'`. */
  command: string;
  key?: RedisKey;
}

const OPTIONS = 'match type count noValues highWaterMark signal objectMode redis command key';

/** A stream of pages, which asks for the next only when there is room for it. */
export class ScanStream extends Readable {
  readonly #scan: Scan;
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
    this.#scan = toScan(redis, command, command.startsWith('scan') ? [] : [key], filters);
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

/** Takes one step. It starts again where the cursor has come to another server process. */
function toScan(redis: object, command: string, head: unknown[], filters: Argument[]): Scan {
  let origin: ReturnType<Seam['followScan']> | undefined;
  const verb: Verb = new Verb(command.replace('Buffer', ''), {
    adapt(...write) {
      const { seam } = (Reflect.get(redis, ENGINE) as Engine).lifecycle;
      (origin ??= seam!.followScan(verb.name === 'scan')).adapt(...write);
    },
  });
  return function scan(cursor): Promise<Page> {
    const args = [...head, cursor, ...filters];
    if (!hasBuiltin(redis, command))
      return (redis as Record<string, (args: unknown[]) => Promise<Page>>)[command](args);
    return (redis[RUN](verb, [args], command !== verb.name) as Promise<Page>).then(async (page) =>
      !origin || (await origin.accepts(page[0])) ? page : scan('0'),
    );
  };
}

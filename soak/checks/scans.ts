// Whether a scan that ends normally has seen all that existed throughout. One that throws has not
// given a wrong answer. What is scanned for is on every node before the load begins, and never changes.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver } from '../drivers';
import { BUCKETS } from '../ledger';
import type { Migrations } from './migrations';

const upTo = (length: number): number[] => [...Array(length).keys()];

export const fixedKeys = (bucket: number): string[] =>
  upTo(24).map((index) => `{${bucket}}fixed:${index}`);
export const setKey = (bucket: number): string => `{${bucket}}set`;
/** Too many for a compact encoding, which is scanned in one step. */
export const MEMBERS = upTo(600).map((index) => `member:${index}`);

/** A scan rests after so many items, so that it lasts for seconds and faults fall inside it. */
const ITEMS_PER_REST = 20;

export class ScanCheck {
  /** Those that ended normally. */
  scans = 0;
  incomplete = 0;
  readonly #driver: Pick<Driver, 'scan' | 'scanSet'>;
  readonly #migrations: Migrations;
  readonly #rest: number;

  constructor(driver: Pick<Driver, 'scan' | 'scanSet'>, migrations: Migrations, rest = 30) {
    this.#driver = driver;
    this.#migrations = migrations;
    this.#rest = rest;
  }

  async scanKeys(): Promise<void> {
    const start = performance.now();
    const seen = await this.#collect(this.#driver.scan());
    const still = upTo(BUCKETS).filter((bucket) => !this.#migrations.hasMovedSince(bucket, start));
    this.#judge(seen, still.flatMap(fixedKeys));
  }

  /** A set moves as a whole, so a migration excuses nothing. */
  async scanSet(bucket: number): Promise<void> {
    this.#judge(await this.#collect(this.#driver.scanSet(setKey(bucket))), MEMBERS);
  }

  async #collect(pages: AsyncIterable<string | string[]>): Promise<Set<string>> {
    const seen = new Set<string>();
    let items = 0;
    for await (const page of pages) {
      for (const item of [page].flat()) {
        seen.add(item);
        if (++items % ITEMS_PER_REST === 0) await sleep(this.#rest);
      }
    }
    return seen;
  }

  #judge(seen: Set<string>, expected: string[]): void {
    this.scans++;
    if (!expected.every((item) => seen.has(item))) this.incomplete++;
  }
}

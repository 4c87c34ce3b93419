import { commandOptions, scanIterators } from '@keyrail/client';
import type { Client, KeyScanOptions, ScanIteratorOptions } from '@keyrail/client';
import { Seam } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';
import type { LegacyMembers } from '../legacy';
import type { NodeRedisMembers } from '../node-redis';
import type { Additions } from '../node-redis/command-set';
import { kindOf, type Layer } from '../node-redis/layers';

type ScanKey<Item> = (
  key: RedisArgument,
  options?: ScanIteratorOptions,
) => AsyncGenerator<Item, void>;

interface Pop {
  // Generic, so that a count of no known type picks this form, and not the command's own.
  <Count extends number>(key: RedisArgument, count: Count): Promise<string[]>;
  (key: RedisArgument): Promise<string | null>;
}

/** The members whose types are node-redis 4's. They come ahead of those of `keyrail`. */
export interface V4Members extends LegacyMembers, NodeRedisMembers {
  commandOptions: typeof commandOptions;
  /** Yields the keys, one at a time. */
  scanIterator(options?: KeyScanOptions): AsyncGenerator<string, void>;
  hScanIterator: ScanKey<{ field: string; value: string }>;
  hScanValuesIterator: ScanKey<string>;
  hScanNoValuesIterator: ScanKey<string>;
  sScanIterator: ScanKey<string>;
  zScanIterator: ScanKey<{ value: string; score: number }>;
  sPop: Pop;
  SPOP: Pop;
  executeIsolated<Result>(task: (client: this) => Result): Promise<Awaited<Result>>;
}

/** A cluster's batch takes `addCommand(firstKey, args)`, without the `isReadonly` of later versions. */
const keyedRawCommands: Layer<{ addCommand(...params: unknown[]): unknown }> = (kind, below) =>
  kind !== 'batch'
    ? undefined
    : {
        addCommand(this: Client, ...params: unknown[]): unknown {
          const isKeyed = Array.isArray(params[1]) && kindOf(new Seam(this).client) === 'cluster';
          if (isKeyed) params.splice(1, 0, undefined);
          return below.addCommand.apply(this, params);
        },
      };

type Iterate = (this: object, ...params: unknown[]) => AsyncGenerator<unknown[], void>;

function oneByOne(pages: Iterate): unknown {
  return async function* (this: object, ...params: unknown[]): AsyncGenerator<unknown, void> {
    for await (const page of pages.apply(this, params)) yield* page;
  };
}

/** The scan iterators, yielding items in place of pages. */
const itemIterators = Object.fromEntries(
  Object.entries(scanIterators.members!).map(([name, pages]) => [name, oneByOne(pages)]),
);

/** What node-redis 4 adds to the clients of `keyrail`. */
export const V4_ADDITIONS: Additions = {
  features: [{ members: { ...itemIterators, commandOptions } }],
  layers: [keyedRawCommands],
};

import type {
  Expiration,
  ExpiryOptions,
  RedisArgument,
  Resolve,
  ScanOptions,
} from '@keyrail/commands';
import type { Listener, Name } from '@keyrail/pubsub';
import { missingFeature } from '../errors';
import type { ClientOptions } from '../options/types';

/**
 * A part of the client that nothing else imports, so that a bundler can leave it out. `keyrail` has
 * them all; `createClient` of `keyrail/core` has those that it is given.
 */
export interface Feature {
  /** Added to the client's prototype. */
  readonly members?: object;
  /** @internal What it gives the backend. Only the factories look inside. */
  readonly equipment?: object;
  /** @internal Looks at a factory's options, as they were given and before they are checked. */
  review?(given: ClientOptions): void;
}

export interface ScanIteratorOptions extends ScanOptions {
  /** Where to start. Default: the beginning. */
  cursor?: RedisArgument;
}

export interface KeyScanOptions extends ScanIteratorOptions {
  /** Only keys of this type, such as `'hash'`. */
  TYPE?: RedisArgument;
}

export interface SetStreamOptions {
  /** How many bytes the source has. The protocol needs that before the first one. */
  length: number;
}

/** SET's options, as `setStream` takes them. */
export interface StoreOptions extends ExpiryOptions {
  expiration?: Expiration<'KEEPTTL'>;
  condition?: 'NX' | 'XX' | 'IFEQ' | 'IFNE' | 'IFDEQ' | 'IFDNE';
  matchValue?: RedisArgument;
  GET?: boolean;
  KEEPTTL?: boolean;
  NX?: boolean;
  XX?: boolean;
}

export type Subscribe = <Buffers extends boolean = false>(
  names: Name | readonly Name[],
  listener: Listener<Buffers>,
  bufferMode?: Buffers,
) => Promise<void>;
export type Unsubscribe = <Buffers extends boolean = false>(
  names?: Name | readonly Name[],
  listener?: Listener<Buffers>,
  bufferMode?: Buffers,
) => Promise<void>;
export type Pages<Item, Mapping> = AsyncGenerator<Resolve<Item, Mapping>[], void>;
export type ScanKey<Item, Mapping> = (
  key: RedisArgument,
  options?: ScanIteratorOptions,
) => Pages<Item, Mapping>;

/** The members through which a user starts to use each feature. */
const ENTRANCES = {
  pubSub: 'subscribe pSubscribe sSubscribe messages monitor',
  isolation: 'executeIsolated getStream setStream',
  scanIterators: 'scanIterator hScanIterator sScanIterator zScanIterator',
};

/** Until a feature replaces them, its members say which one is missing. */
export function addPlaceholders(prototype: object): void {
  for (const [feature, names] of Object.entries(ENTRANCES)) {
    for (const name of names.split(' ')) {
      (prototype as Record<string, unknown>)[name] = () => {
        throw missingFeature(name, feature);
      };
    }
  }
}

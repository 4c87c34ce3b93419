import { Cache } from '../cache/cache';
import type { Feature } from '../client/feature';
import { isolation } from './isolation';
import { pubSub } from './pub-sub';
import { scanIterators } from './scan-iterators';

export { isolation, pubSub, scanIterators, type Feature };

/** The `clientSideCache` option. */
export const caching: Feature = { equipment: { Cache } };

export const ALL_FEATURES: readonly Feature[] = [caching, isolation, pubSub, scanIterators];

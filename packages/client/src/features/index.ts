import { Cache } from '../cache/cache';
import type { Feature } from '../client/feature';
import { invalidOption, isOptions } from '../options/check';
import { warnUnknown } from '../options/ignored';
import { CACHE_OPTIONS } from '../options/names';
import { advice } from './advice';
import { exactlyOnce } from './exactly-once';
import { isolation } from './isolation';
import { pubSub } from './pub-sub';
import { scanIterators } from './scan-iterators';

export { advice, exactlyOnce, isolation, pubSub, scanIterators, type Feature };

/** The `clientSideCache` option. */
export const caching: Feature = {
  equipment: { Cache },
  review({ clientSideCache: given, RESP }) {
    if (given && RESP === 2) throw invalidOption('clientSideCache', 'needs RESP 3');
    if (isOptions(given)) warnUnknown('clientSideCache.', given as object, CACHE_OPTIONS);
  },
};

/** `advice` comes first, so that the warnings of the others have it. */
export const ALL_FEATURES: readonly Feature[] = [
  advice,
  caching,
  exactlyOnce,
  isolation,
  pubSub,
  scanIterators,
];

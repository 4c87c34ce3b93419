import type { AllPacks } from '@keyrail/commands/all';
import { reshape, type Reshaped } from '../replies/reshape';
import { rename, replace, type Renamed, type Replaced } from './adapt';

// The misspelt names are node-redis 4's.
const BLOOM_INFO = {
  capacity: 'Capacity',
  size: 'Size',
  numberOfFilters: 'Number of filters',
  numberOfInsertedItems: 'Number of items inserted',
  expansionRate: 'Expansion rate',
} as const;

const CUCKOO_INFO = {
  size: 'Size',
  numberOfBuckets: 'Number of buckets',
  numberOfFilters: 'Number of filters',
  numberOfInsertedItems: 'Number of items inserted',
  numberOfDeletedItems: 'Number of items deleted',
  bucketSize: 'Bucket size',
  expansionRate: 'Expansion rate',
  maxIteration: 'Max iterations',
} as const;

const T_DIGEST_INFO = {
  comperssion: 'Compression',
  capacity: 'Capacity',
  mergedNodes: 'Merged nodes',
  unmergedNodes: 'Unmerged nodes',
  mergedWeight: 'Merged weight',
  unmergedWeight: 'Unmerged weight',
  totalCompression: 'Total compressions',
} as const;

type Bloom = AllPacks['bf'];
type Cuckoo = AllPacks['cf'];
type TopK = AllPacks['topK'];
type TDigest = AllPacks['tDigest'];

export type V4Bloom = Replaced<Bloom, { info: Renamed<Bloom['info'], typeof BLOOM_INFO> }>;
export type V4Cuckoo = Replaced<
  Cuckoo,
  {
    info: Renamed<Cuckoo['info'], typeof CUCKOO_INFO>;
    insertNX: Reshaped<Cuckoo['insertNX'], boolean[]>;
  }
>;
export type V4TopK = Replaced<TopK, { query: Reshaped<TopK['query'], number[]> }>;
export type V4TDigest = Replaced<TDigest, { info: Renamed<TDigest['info'], typeof T_DIGEST_INFO> }>;

export function toV4Bloom(bf: Bloom): V4Bloom {
  return replace(bf, { info: rename(bf.info, BLOOM_INFO) });
}

export function toV4Cuckoo(cf: Cuckoo): V4Cuckoo {
  return replace(cf, {
    info: rename(cf.info, CUCKOO_INFO),
    insertNX: reshape(cf.insertNX, (answers) => answers.map((answer) => Number(answer) === 1)),
  });
}

export function toV4TopK(topK: TopK): V4TopK {
  return replace(topK, { query: reshape(topK.query, (answers) => answers.map(Number)) });
}

export function toV4TDigest(tDigest: TDigest): V4TDigest {
  return replace(tDigest, { info: rename(tDigest.info, T_DIGEST_INFO) });
}

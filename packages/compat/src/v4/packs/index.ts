import { PACKS } from '@keyrail/commands';
import { ALL_COMMANDS, type AllPacks } from '@keyrail/commands/all';
import { mapLazily } from '../../shared/map-lazily';
import { toV4Json, type V4Json } from './json';
import { toV4Bloom, toV4Cuckoo, toV4TDigest, toV4TopK } from './probabilistic';
import type { V4Bloom, V4Cuckoo, V4TDigest, V4TopK } from './probabilistic';
import { toV4Search, type V4Search } from './search';
import { toV4TimeSeries, type V4TimeSeries } from './time-series';

/** The packs, with node-redis 4's arguments and replies. */
export interface V4Packs {
  json: V4Json;
  ft: V4Search;
  ts: V4TimeSeries;
  bf: V4Bloom;
  cf: V4Cuckoo;
  cms: AllPacks['cms'];
  topK: V4TopK;
  tDigest: V4TDigest;
}

const CONVERTERS: { [Name in keyof V4Packs]: (pack: AllPacks[Name]) => V4Packs[Name] } = {
  json: toV4Json,
  ft: toV4Search,
  ts: toV4TimeSeries,
  bf: toV4Bloom,
  cf: toV4Cuckoo,
  cms: (pack) => pack,
  topK: toV4TopK,
  tDigest: toV4TDigest,
};

export const V4_PACKS = /* @__PURE__ */ mapLazily(CONVERTERS, (convert, name) =>
  convert(ALL_COMMANDS[PACKS][name as never]),
) as unknown as V4Packs;

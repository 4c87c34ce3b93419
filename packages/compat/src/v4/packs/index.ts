import { PACKS } from '@keyrail/commands';
import { ALL_COMMANDS, type AllPacks } from '@keyrail/commands/all';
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

type Converters = { [Name in keyof V4Packs]: (pack: AllPacks[Name]) => V4Packs[Name] };

/** Converts each pack on first use, since reading the original loads its code. */
function convertLazily(converters: Converters): V4Packs {
  const packs = {} as V4Packs;
  const define = <Name extends keyof V4Packs>(name: Name): void => {
    let pack: V4Packs[Name] | undefined;
    const get = (): V4Packs[Name] => (pack ??= converters[name](ALL_COMMANDS[PACKS][name]));
    Object.defineProperty(packs, name, { get, enumerable: true });
  };
  for (const name of Object.keys(converters)) define(name as keyof V4Packs);
  return packs;
}

export const V4_PACKS = /* @__PURE__ */ convertLazily({
  json: toV4Json,
  ft: toV4Search,
  ts: toV4TimeSeries,
  bf: toV4Bloom,
  cf: toV4Cuckoo,
  cms: (pack) => pack,
  topK: toV4TopK,
  tDigest: toV4TDigest,
});

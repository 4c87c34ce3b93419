import { ALL_FEATURES, caching, type CommandSet, type Feature } from '@keyrail/client';
import { legacy } from '../legacy/feature';
import { cachingWithStats } from './cache';
import { LayeredCommandSet, type Layering } from './layers';
import { nodeRedisMembers } from './members';
import type { Library } from './services';

interface Additions extends Partial<Layering> {
  features?: readonly Feature[];
  library?: Library;
}

/** These commands with every feature, `legacy()` and node-redis's members. */
export function toCommandSet(
  commands: object,
  { features = [], layers = [], subclass, library }: Additions = {},
): CommandSet {
  const set: CommandSet = new LayeredCommandSet(
    commands,
    [...ALL_FEATURES.map((it) => (it === caching ? cachingWithStats : it)), legacy, ...features],
    { layers: [...nodeRedisMembers(() => set, library), ...layers], subclass },
  );
  return set;
}

import { ALL_FEATURES, caching, type CommandSet, type Feature } from '@keyrail/client';
import { legacy } from '../legacy/feature';
import { reportedCaching } from './cache';
import { LayeredCommandSet, type Layer } from './layers';
import { nodeRedisMembers, type Library } from './members';

interface Additions {
  features?: readonly Feature[];
  layers?: readonly Layer[];
  library?: Library;
}

/** These commands with every feature, `legacy()` and node-redis's members. */
export function toCommandSet(
  commands: object,
  { features = [], layers = [], library }: Additions = {},
): CommandSet {
  const set: CommandSet = new LayeredCommandSet(
    commands,
    [...ALL_FEATURES.map((it) => (it === caching ? reportedCaching : it)), legacy, ...features],
    [nodeRedisMembers(() => set, library), ...layers],
  );
  return set;
}

import { countedKeys, pushCounted, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument, Status } from '../shared';

export interface TDigestMergeOptions {
  COMPRESSION?: number;
  /** Drops what the destination holds. */
  OVERRIDE?: boolean;
}

export const usage = 'destination, sources, { COMPRESSION, OVERRIDE }?';
export const keys = countedKeys(2, 1);

/**
 * Merges t-digests into another. Since RedisBloom 2.4.
 * @method merge
 */
export function transformArguments(
  destination: RedisArgument,
  sources: OneOrMany,
  options?: TDigestMergeOptions,
): CommandArguments {
  const args = pushCounted(['TDIGEST.MERGE', destination], sources);
  pushOption(args, 'COMPRESSION', options?.COMPRESSION);
  return pushFlag(args, 'OVERRIDE', options?.OVERRIDE);
}

export const transformReply = unchanged<Status>;

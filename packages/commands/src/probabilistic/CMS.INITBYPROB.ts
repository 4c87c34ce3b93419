import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import type { SketchOptions } from './shared';

export const usage = 'key, error, probability, { CELL_SIZE }?';
export const keys = firstKey;

/**
 * Creates a count-min sketch for a given error, and probability of exceeding it. Since RedisBloom
 * 2.0.
 * @method initByProb
 */
export function transformArguments(
  key: RedisArgument,
  error: number,
  probability: number,
  options?: SketchOptions,
): CommandArguments {
  return pushOption(['CMS.INITBYPROB', key, error, probability], 'CELL_SIZE', options?.CELL_SIZE);
}

export const transformReply = unchanged<Status>;

import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import type { SketchOptions } from './shared';

export const usage = 'key, width, depth, { CELL_SIZE }?';
export const keys = firstKey;

/**
 * Creates a count-min sketch of a given size. Since RedisBloom 2.0.
 * @method initByDim
 */
export function transformArguments(
  key: RedisArgument,
  width: number,
  depth: number,
  options?: SketchOptions,
): CommandArguments {
  return pushOption(['CMS.INITBYDIM', key, width, depth], 'CELL_SIZE', options?.CELL_SIZE);
}

export const transformReply = unchanged<Status>;

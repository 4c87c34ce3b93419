import { pushFlag, pushOption } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';

export interface FtSugGetOptions {
  /** Also finds prefixes that are one edit away. */
  FUZZY?: boolean;
  /** 5 by default. */
  MAX?: number;
}

export function toSugGet(
  key: RedisArgument,
  prefix: RedisArgument,
  options: FtSugGetOptions | undefined,
): CommandArguments {
  const args = pushFlag(['FT.SUGGET', key, prefix], 'FUZZY', options?.FUZZY);
  return pushOption(args, 'MAX', options?.MAX);
}

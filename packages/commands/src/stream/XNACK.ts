import { firstKey, pushFlag, pushOption, unchanged } from '../shared';
import type { CommandArguments, Integer, OneOrMany, RedisArgument } from '../shared';
import { pushIds } from './shared';

/** What becomes of the delivery count: it goes down by one, stays, or is set to the maximum. */
export type XNackMode = 'SILENT' | 'FAIL' | 'FATAL';

export interface XNackOptions {
  /** Sets the delivery count, whatever the mode. */
  RETRYCOUNT?: number;
  /** Also takes entries that are not pending. */
  FORCE?: boolean;
}

export const usage = 'key, group, mode, ids, { RETRYCOUNT, FORCE }?';
export const keys = firstKey;

/**
 * Hands pending entries back for redelivery and returns how many. Since Redis 8.8.
 * @method xNack
 */
export function transformArguments(
  key: RedisArgument,
  group: RedisArgument,
  mode: XNackMode,
  ids: OneOrMany,
  options?: XNackOptions,
): CommandArguments {
  const args = pushIds(['XNACK', key, group, mode], ids);
  pushOption(args, 'RETRYCOUNT', options?.RETRYCOUNT);
  return pushFlag(args, 'FORCE', options?.FORCE);
}

export const transformReply = unchanged<Integer>;

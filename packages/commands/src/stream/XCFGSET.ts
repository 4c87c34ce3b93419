import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface XCfgSetOptions {
  /** For how many seconds an id is kept. */
  IDMP_DURATION?: number;
  /** How many ids are kept for each producer. */
  IDMP_MAXSIZE?: number;
}

export const usage = 'key, { IDMP_DURATION, IDMP_MAXSIZE }?';
export const keys = firstKey;

/**
 * Sets how a stream remembers idempotent ids. Since Redis 8.6.
 * @method xCfgSet
 */
export function transformArguments(key: RedisArgument, options?: XCfgSetOptions): CommandArguments {
  const args = pushOption(['XCFGSET', key], 'IDMP-DURATION', options?.IDMP_DURATION);
  return pushOption(args, 'IDMP-MAXSIZE', options?.IDMP_MAXSIZE);
}

export const transformReply = unchanged<Status>;

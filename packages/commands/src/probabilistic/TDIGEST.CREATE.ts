import { firstKey, pushOption, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'key, { COMPRESSION }?';
export const keys = firstKey;

/**
 * Creates an empty t-digest. Since RedisBloom 2.4.
 * @method create
 */
export function transformArguments(
  key: RedisArgument,
  options?: { COMPRESSION?: number },
): CommandArguments {
  return pushOption(['TDIGEST.CREATE', key], 'COMPRESSION', options?.COMPRESSION);
}

export const transformReply = unchanged<Status>;

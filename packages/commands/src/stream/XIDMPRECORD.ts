import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = 'key, pid, iid, id';
export const keys = firstKey;

/**
 * Records that an entry is the message `iid` of producer `pid`. Since Redis 8.6.2.
 * @method xIdmpRecord
 */
export function transformArguments(
  key: RedisArgument,
  pid: RedisArgument,
  iid: RedisArgument,
  id: RedisArgument,
): CommandArguments {
  return ['XIDMPRECORD', key, pid, iid, id];
}

export const transformReply = unchanged<Status>;

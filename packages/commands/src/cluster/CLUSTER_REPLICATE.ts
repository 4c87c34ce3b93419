import { pushOptional, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export const usage = ['nodeId', "'NO', 'ONE'"];

/**
 * Makes the node a replica of a primary. On Valkey 9, `'NO', 'ONE'` makes it an empty primary. Since
 * Redis 3.0.
 * @method clusterReplicate
 */
export function transformArguments(nodeId: RedisArgument, one?: 'ONE'): CommandArguments {
  return pushOptional(['CLUSTER', 'REPLICATE', nodeId], one);
}

export const transformReply = unchanged<Status>;

import { unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { pushSchema } from './schema';
import type { RediSearchSchema } from './schema';

export const usage = 'index, schema';

/**
 * Adds fields to an index. Since RediSearch 1.0.
 * @method alter
 */
export function transformArguments(
  index: RedisArgument,
  schema: RediSearchSchema,
): CommandArguments {
  return pushSchema(['FT.ALTER', index, 'SCHEMA', 'ADD'], schema);
}

export const transformReply = unchanged<Status>;

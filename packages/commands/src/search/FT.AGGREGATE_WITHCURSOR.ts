import { pushOption } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { AGGREGATE_USAGE, pushAggregateOptions, toCursorPage } from './aggregate';
import type { FtAggregateOptions } from './aggregate';

export interface FtCursorOptions extends FtAggregateOptions {
  /** The rows of each page. */
  COUNT?: number;
  /** After this many idle ms, the server closes the cursor. */
  MAXIDLE?: number;
}

export const usage = `index, query, { ${AGGREGATE_USAGE}, COUNT, MAXIDLE }?`;
export const readOnly = true;
export const cursor = true;

/**
 * Returns the first rows of an aggregation, and a cursor for the rest. Since RediSearch 1.1.
 * @method aggregateWithCursor
 */
export function transformArguments(
  index: RedisArgument,
  query: RedisArgument,
  options?: FtCursorOptions,
): CommandArguments {
  const args = pushAggregateOptions(['FT.AGGREGATE', index, query], options);
  args.push('WITHCURSOR');
  pushOption(args, 'COUNT', options?.COUNT);
  return pushOption(args, 'MAXIDLE', options?.MAXIDLE);
}

export const transformReply = toCursorPage;

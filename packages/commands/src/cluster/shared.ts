import { isOptions, keyword } from '../shared';
import type { CommandArguments, OneOrMany, RedisArgument } from '../shared';

/** Slots from `start` to `end`, both included. */
export interface SlotRange {
  start: number;
  end: number;
}

/** Appends the first and the last slot of each range. */
export function pushSlotRanges(
  args: CommandArguments,
  ranges: OneOrMany<SlotRange>,
): CommandArguments {
  for (const range of [ranges].flat()) {
    if (!isOptions(range)) throw new TypeError('a range of slots is { start, end }');
    args.push(range.start, range.end);
  }
  return args;
}

/** Appends `ID taskId`, or `ALL`, which no task has as its id. */
export function pushTask(args: CommandArguments, taskId: RedisArgument): CommandArguments {
  if (keyword(taskId) === 'ALL') args.push('ALL');
  else args.push('ID', taskId);
  return args;
}

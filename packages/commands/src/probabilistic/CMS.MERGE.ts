import { countedKeys, isOptions, pushAll, pushCounted, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';

export interface WeightedSketch {
  name: RedisArgument;
  weight: number;
}

export const usage = 'destination, sources';
export const keys = countedKeys(2, 1);

/**
 * Stores the sum of several sketches in one that exists. Since RedisBloom 2.0.
 * @method merge
 */
export function transformArguments(
  destination: RedisArgument,
  sources: readonly RedisArgument[] | readonly WeightedSketch[],
): CommandArguments {
  const args: CommandArguments = ['CMS.MERGE', destination];
  if (!isOptions(sources[0])) return pushCounted(args, sources as RedisArgument[]);
  const weighted = sources as WeightedSketch[];
  pushCounted(
    args,
    weighted.map(({ name }) => name),
  );
  args.push('WEIGHTS');
  return pushAll(
    args,
    weighted.map(({ weight }) => weight),
  );
}

export const transformReply = unchanged<Status>;

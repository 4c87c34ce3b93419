import { checkOptions, firstKey, keyword, pushOption, timeoutAt } from '../shared';
import type { CommandArguments, RedisArgument } from '../shared';
import { toSamples, toTime } from './samples';
import type { Timestamp } from './samples';

export interface TsReadOptions {
  /** Waits this long, or for ever with 0, until there are `minCount` samples: 1 by default. */
  BLOCK?: { milliseconds: number; minCount?: number };
  MAX_COUNT?: number;
}

export const usage = 'key, from, { BLOCK, MAX_COUNT }?';
export const keys = firstKey;
export const readOnly = true;

export function blockFor(args: readonly RedisArgument[]): number | undefined {
  const position = args.findIndex((argument, at) => at > 2 && keyword(argument) === 'BLOCK');
  return position < 0 ? undefined : timeoutAt(position + 1, 'ms')(args);
}

/**
 * Returns the samples from a timestamp on, and can wait for them. Since RedisTimeSeries 8.10.
 * @method read
 */
export function transformArguments(
  key: RedisArgument,
  from: Timestamp,
  options?: TsReadOptions,
): CommandArguments {
  const args: CommandArguments = ['TS.READ', key, toTime(from)];
  if (options?.BLOCK) {
    const { milliseconds, minCount = 1 } = checkOptions(
      options.BLOCK,
      '{ milliseconds, minCount }',
    );
    args.push('BLOCK', milliseconds, minCount);
  }
  return pushOption(args, 'MAX_COUNT', options?.MAX_COUNT);
}

export const transformReply = toSamples;

import { pushAll, pushOption, unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

/** Each `count` is worked out if it is left out. */
export interface HotKeysStartOptions {
  METRICS: { count?: number; CPU?: boolean; NET?: boolean };
  /** How many keys to report. */
  COUNT?: number;
  /** Stop after this many seconds. */
  DURATION?: number;
  /** Look at one command in this many. */
  SAMPLE?: number;
  SLOTS?: { count?: number; slots: readonly number[] };
}

export const usage = '{ METRICS, COUNT, DURATION, SAMPLE, SLOTS }';

/**
 * Starts looking for the busiest keys. Since Redis 8.6.
 * @method hotkeysStart
 */
export function transformArguments(options: HotKeysStartOptions): CommandArguments {
  const { METRICS, SLOTS } = options;
  const metrics = (['CPU', 'NET'] as const).filter((name) => METRICS?.[name]);
  if (metrics.length === 0) throw new TypeError('METRICS needs CPU, NET or both');
  const args = pushAll(['HOTKEYS', 'START', 'METRICS', METRICS.count ?? metrics.length], metrics);
  pushOption(args, 'COUNT', options.COUNT);
  pushOption(args, 'DURATION', options.DURATION);
  pushOption(args, 'SAMPLE', options.SAMPLE);
  if (SLOTS === undefined) return args;
  if (!Array.isArray(SLOTS?.slots)) throw new TypeError('SLOTS is { slots: [...] }');
  args.push('SLOTS', SLOTS.count ?? SLOTS.slots.length);
  return pushAll(args, SLOTS.slots);
}

export const transformReply = unchanged<Status>;

import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Sets the counters that INFO reports back to zero. Since Redis 2.0.
 * @method configResetStat CONFIG_RESETASTAT
 */
export function transformArguments(): CommandArguments {
  return ['CONFIG', 'RESETSTAT'];
}

export const transformReply = unchanged<Status>;

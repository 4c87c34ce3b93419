import { unchanged } from '../shared';
import type { CommandArguments, OneOrMany, Status } from '../shared';
import { pushSlotRanges } from './shared';
import type { SlotRange } from './shared';

export const usage = 'ranges';
export const replacesData = true;

/**
 * Deletes the keys that the node still has in slots that it does not serve. Since Redis 8.4.
 * @method trimSlots
 */
export function transformArguments(ranges: OneOrMany<SlotRange>): CommandArguments {
  return pushSlotRanges(['TRIMSLOTS', 'RANGES', [ranges].flat().length], ranges);
}

export const transformReply = unchanged<Status>;

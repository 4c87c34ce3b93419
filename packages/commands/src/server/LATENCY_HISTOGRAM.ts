import { mapValues, toFields, toMap, toObject } from '../shared';
import type { CommandArguments, Integer, MapReply, OneOrMany, TypeMapping } from '../shared';
import { pushNames } from './shared';

export interface LatencyHistogram {
  calls: Integer;
  /** How many calls took at most so many microseconds. */
  histogram_usec: Record<string, Integer>;
}

export const usage = '...commands';

/**
 * Returns how the running times of the named commands, or of all, are spread. Since Redis 7.0.
 * @method latencyHistogram
 */
export function transformArguments(...commands: (OneOrMany | undefined)[]): CommandArguments {
  return pushNames(['LATENCY', 'HISTOGRAM'], commands);
}

export function transformReply(
  reply: unknown[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MapReply<LatencyHistogram> {
  return toMap(mapValues(reply, toHistogram), typeMapping);
}

function toHistogram(flat: unknown[]): LatencyHistogram {
  const fields = toFields<{ calls: Integer; histogram_usec: Integer[] }>(flat);
  return { ...fields, histogram_usec: toObject(fields.histogram_usec) };
}

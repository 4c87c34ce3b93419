import { camelCase, mapPairs, toObject } from '../shared';
import type { BulkString, CommandArguments, Integer } from '../shared';
import type { SlotRange } from '../cluster/shared';

export interface HotKey {
  key: BulkString;
  value: Integer;
}

/** Which optional fields are there depends on the options that tracking was started with. */
export interface HotKeysReport {
  trackingActive: Integer;
  sampleRatio: Integer;
  selectedSlots: SlotRange[];
  sampledCommandsSelectedSlotsUs?: Integer;
  allCommandsSelectedSlotsUs?: Integer;
  allCommandsAllSlotsUs: Integer;
  netBytesSampledCommandsSelectedSlots?: Integer;
  netBytesAllCommandsSelectedSlots?: Integer;
  netBytesAllCommandsAllSlots: Integer;
  collectionStartTimeUnixMs: Integer;
  collectionDurationMs: Integer;
  totalCpuTimeUserMs?: Integer;
  totalCpuTimeSysMs?: Integer;
  totalNetBytes?: Integer;
  byCpuTimeUs?: HotKey[];
  byNetBytes?: HotKey[];
}

export const usage = '';

/**
 * Reports the busiest keys, or `null` if none were tracked. Since Redis 8.6.
 * @method hotkeysGet
 */
export function transformArguments(): CommandArguments {
  return ['HOTKEYS', 'GET'];
}

export function transformReply(reply: unknown[] | null): HotKeysReport | null {
  if (reply === null) return null;
  // The report comes bare or as the only element of an array.
  const fields = toObject(Array.isArray(reply[0]) ? reply[0] : reply);
  const report: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(fields))
    report[camelCase(name)] = toField(name, value);
  return report as unknown as HotKeysReport;
}

function toField(name: string, field: unknown): unknown {
  if (!Array.isArray(field)) return field;
  if (name !== 'selected-slots') return mapPairs(field, (key, value) => ({ key, value }));
  return field.map(([start, end = start]) => ({ start: Number(start), end: Number(end) }));
}

import { firstKey, toFields } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument, TypeMapping } from '../shared';
import { toSeriesInfo } from './info';
import type { SeriesInfo } from './info';

export interface ChunkInfo {
  startTimestamp: Integer;
  endTimestamp: Integer;
  samples: Integer;
  size: Integer;
  bytesPerSample: string;
}

export interface SeriesDebugInfo extends SeriesInfo {
  keySelfName: BulkString;
  chunks: ChunkInfo[];
}

export const usage = 'key';
export const keys = firstKey;
export const readOnly = true;

/**
 * Describes a series and each of its chunks. Since RedisTimeSeries 1.4.
 * @method infoDebug
 */
export function transformArguments(key: RedisArgument): CommandArguments {
  return ['TS.INFO', key, 'DEBUG'];
}

export function transformReply(
  reply: unknown[],
  preserved: unknown,
  typeMapping?: TypeMapping,
): SeriesDebugInfo {
  const { Chunks, ...info } = toSeriesInfo(reply, preserved, typeMapping) as SeriesDebugInfo & {
    Chunks: unknown[];
  };
  return { ...info, chunks: Chunks.map(toChunk) };
}

function toChunk(reply: unknown): ChunkInfo {
  const chunk = toFields<ChunkInfo>(reply);
  return { ...chunk, bytesPerSample: String(chunk.bytesPerSample) };
}

import { toMap, toObject } from '../shared';
import type { BulkString, CommandArguments, Integer, MapReply, TypeMapping } from '../shared';

export interface RunningFunction {
  name: BulkString;
  command: BulkString[];
  duration_ms: Integer;
}

export interface FunctionStats {
  running_script: RunningFunction | null;
  engines: MapReply<{ libraries_count: Integer; functions_count: Integer }>;
}

export const usage = '';

/**
 * Describes the running function, if any, and counts what each engine has loaded. Since Redis 7.0.
 * @method functionStats
 */
export function transformArguments(): CommandArguments {
  return ['FUNCTION', 'STATS'];
}

export function transformReply(
  reply: unknown[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): FunctionStats {
  const { running_script: running, engines, ...others } = toObject<unknown[] | null>(reply);
  return {
    running_script: running ? (toObject(running) as unknown as RunningFunction) : null,
    engines: toMap(
      (engines ?? []).map((item) => (Array.isArray(item) ? toObject(item) : item)),
      typeMapping,
    ),
    ...others,
  };
}

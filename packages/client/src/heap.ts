// What the runtime tells of its memory. `node:v8` is slow to load, so that waits for the first need.
import type * as V8 from 'node:v8';
import { HAS_PROCESS } from './runtime';

const MIB = 2 ** 20;

export interface Heap {
  /** The bytes at which the process dies. */
  readonly limit: number;
  /** The bytes that are taken, garbage included, in the heap and by Buffers outside it. */
  usage(): { heapUsed: number; external: number };
}

let found: Heap | null | undefined;

/** `null` where the runtime does not tell. */
export function heap(): Heap | null {
  // Bun has `node:v8` too, but no such limit.
  if (found === undefined) found = HAS_PROCESS && !('Bun' in globalThis) ? inspect() : null;
  return found;
}

function inspect(): Heap | null {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv?.join(' ')}`;
  const flag = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1);
  const given = Number(flag?.[1]) * MIB || undefined;
  // Node has `getBuiltinModule` from 20.16 and 22.3 on.
  const v8 = process.getBuiltinModule?.('node:v8') as typeof V8 | undefined;
  const whole = v8?.getHeapStatistics?.().heap_size_limit;
  if (!whole) return given ? { limit: given, usage: () => process.memoryUsage() } : null;

  const { resourceLimits } = process.getBuiltinModule('node:worker_threads');
  const old = given ?? (resourceLimits?.maxOldGenerationSizeMb ?? 0) * MIB;
  // The whole includes the young generation, which by default is no larger than this.
  const young = Math.min(192 * MIB, whole / 8);
  return {
    limit: old > 0 && old < whole ? old : whole - young,
    usage() {
      const { used_heap_size, external_memory } = v8.getHeapStatistics();
      return { heapUsed: used_heap_size, external: external_memory };
    },
  };
}

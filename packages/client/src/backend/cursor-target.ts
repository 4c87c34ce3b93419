import { UnansweredError } from '../errors';
import type { Target } from '../request/dispatcher';

/** Where the steps of one scan go. */
export interface CursorTarget extends Target {
  /** For a scan of the keys: whether a key is one that this target is there to find. */
  wants?(key: string | Buffer): boolean;
}

/** How a backend with several servers takes scans to them. */
export interface Cursors {
  /** For a scan inside one key. */
  forKey(): CursorTarget;
  /** For a scan of all keys: one target after another, each to be scanned to its end. */
  forKeyspace(): AsyncIterable<CursorTarget>;
}

/** For a scan that cannot promise to have seen everything. */
export function interrupted(reason: string): Error {
  return new UnansweredError(
    'Error',
    'SCAN_INTERRUPTED',
    `The scan cannot end, as ${reason}`,
    false,
  );
}

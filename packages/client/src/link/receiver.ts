import type { Target } from '../request/dispatcher';
import type { Decoding } from '../resp/decoding';

/**
 * Takes what a server sends unasked: a subscriber's messages, or MONITOR's lines. A link that has
 * one carries no user's command.
 */
export interface Receiver {
  /** Asks a new connection for them, before any waiting command is written. */
  restore(connection: Target): Promise<unknown>;
  pushDecoding?(): Decoding;
  onPush?(type: string, frame: unknown[]): void;
  onLine?(line: string): void;
}

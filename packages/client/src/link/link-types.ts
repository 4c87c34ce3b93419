import type { IdentityCheck } from '../connection/handshake';
import type { Settings } from '../options/settings';
import type { ConnectionState } from '../request/connection-state';
import type { Target } from '../request/dispatcher';
import type { Decoding } from '../resp/decoding';

/** Says which server to connect to, when that is not a fixed address or has to be checked. */
export interface AddressResolver {
  /** The settings for the next attempt: their address, TLS and credentials count. */
  locate(): Settings | Promise<Settings>;
  readonly identity?: IdentityCheck;
}

/** How one link finds its server, and who hears what becomes of it. */
export interface LinkPlan {
  readonly resolver?: AddressResolver;
  /** The state of its connections, for a link that does not follow the client's, as to a sentinel. */
  readonly state?: ConnectionState;
  /** Give up at once if the first connection fails in a way that retrying will not mend. */
  readonly impatient?: boolean;
  onSocketOpen?(): void;
  onReady?(): void;
  /** A connection or an attempt has ended, and another will follow. No cause: it was on purpose. */
  onDown?(cause: unknown): void;
  /** The link has destroyed itself, because no other attempt will follow. */
  onGiveUp?(error: Error): void;
}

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

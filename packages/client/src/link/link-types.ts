import type { Dispatcher } from '../request/dispatcher';
import type { Decoding } from '../resp/decoding';
import type { AddressResolver } from './dialer';
import type { Link } from './link';
import type { Session } from '../connection/session';

/** What every link of one client shares. */
export interface LinkHost {
  readonly links: Set<Link>;
  readonly keepsAlive: boolean;
  readonly status: string;
  readonly cache: { invalidate(keys: readonly unknown[] | null): void } | undefined;
  reconnects: number;
  report(error: unknown): void;
}

/** Holds a session, so that several links can follow the same one. */
export interface SessionHolder {
  session: Session;
}

/** How one link finds its server, and who hears what becomes of it. */
export interface LinkPlan {
  readonly resolver?: AddressResolver;
  /** Give up at once if the first connection fails in a way that retrying will not mend. */
  readonly impatient?: boolean;
  onSocketOpen?(): void;
  onReady?(): void;
  /** A connection or an attempt has ended, and another will follow. No cause: it was on purpose. */
  onDown?(cause: unknown): void;
  /** The link has destroyed itself, because no other attempt will follow. */
  onGiveUp?(error: Error): void;
}

/** Takes what a server sends unasked: a subscriber's messages, or MONITOR's lines. */
export interface Receiver {
  /** Asks a new connection for them, before any waiting command is written. */
  restore(connection: Pick<Dispatcher, 'dispatch'>): Promise<unknown>;
  pushDecoding?(): Decoding;
  onPush?(type: string, frame: unknown[]): void;
  onLine?(line: string): void;
}

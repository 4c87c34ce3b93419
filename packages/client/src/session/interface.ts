import type { ClientStatus } from '../events/catalogue';
import type { Settings } from '../options/settings';
import type { Dispatcher, Target } from '../request/dispatcher';
import type { PendingCount } from '../request/pending-count';
import type { Request } from '../request/request';
import type { InContext } from '../runtime';

export type { ClientStatus };

export interface ClientStats {
  /** Commands that are not written yet. */
  waiting: number;
  /** Commands that are written and not answered yet. */
  inFlight: number;
  /** Connections that are ready. */
  connections: number;
  /** How many times a lost connection has been replaced. */
  reconnects: number;
  cacheHits: number;
  cacheMisses: number;
  cacheEntries: number;
}

/** The part of an `EventEmitter` that a session needs. */
export interface Emitter {
  emit(event: string, ...args: unknown[]): unknown;
  listenerCount(event: string): number;
}

/** All that a client's methods know of what stands behind them. */
export interface ClientSession extends Dispatcher {
  readonly status: ClientStatus;
  readonly settings: Settings;
  readonly pending: PendingCount;
  /** The client itself, and not one of its views. */
  readonly client: Emitter;
  readonly subscriptions: { readonly isEmpty: boolean } | undefined;
  readonly inContext: InContext;
  connect(): Promise<void>;
  close(timeout: number): Promise<void>;
  destroy(): void;
  keepAlive(keepsAlive: boolean): void;
  /** Like `dispatch`, but in its turn the request goes to `target` and not to the backend. */
  dispatchTo(target: Target, request: Request): void;
  /** Why a new command cannot be taken, if it cannot. */
  refusal(): Error | undefined;
  /** Takes note of a command that may block, so that `close()` does not wait for it. */
  noteBlocking(request: Request): void;
  stats(): ClientStats;
}

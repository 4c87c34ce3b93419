import type { RedisArgument } from '@keyrail/commands';
import type { Cache } from '../cache/cache';
import type { ClientStatus, Role } from '../events/catalogue';
import type { Link, LinkHost } from '../link/link';
import type { Settings } from '../options/settings';
import type { Isolator } from '../pool/isolator';
import type { DedicatedConnection, Line } from '../request/dispatcher';
import type { PendingCount } from '../request/pending-count';
import type { ErrorFactory, Request } from '../request/request';
import type { Inquire } from '../wait/accounts';
import type { Cursors } from './cursor-target';
import type { RouteOwner, SubscriptionRoute } from './subscription-route';

/** The parts that depend on the client's features and options. */
export interface Equipment {
  readonly cache: Cache | undefined;
  readonly Isolator: typeof Isolator | undefined;
  /** For WAIT, where more than one connection writes. */
  readonly inquire?: Inquire;
}

/** What a backend works for: a session, or another backend that holds it. */
export interface BackendHost extends Equipment, Omit<LinkHost, 'cache'> {
  readonly settings: Settings;
  readonly status: ClientStatus;
  readonly pending: PendingCount;
}

/** How a cluster parts its keys. */
export interface Sharding {
  slotOfKey(key: RedisArgument): number;
  /** Sends a part for each slot in place of the request. Returns `false` if its keys share one. */
  split?(request: Request, send: (part: Request) => void): boolean;
}

/**
 * Says where a client's commands go: to one server, a pool, a primary or a cluster. It is opened once,
 * and tells its host how it fares through the `backend:` events.
 */
export interface Backend extends Line {
  /** Starts to connect, which has to end in `backend:ready` or `backend:end`. */
  open(): void;
  close(toError: ErrorFactory): void;
  /** Why it is not ready yet. */
  offlineError(): Error;
  /** A connection for one user alone. The signal gives up its place in the line. */
  borrow(signal?: AbortSignal): Promise<DedicatedConnection>;
  /** One more link to the server, or to any of them. Its troubles are the host's errors. */
  openLink(role: Role): Link;

  /** Whether all of it is one user's, so that an isolated command needs no other connection. */
  readonly isDedicated?: boolean;
  /** Whether two commands in a row may take different connections, which a WATCH cannot bear. */
  readonly hasManyConnections?: boolean;
  readonly sharding?: Sharding;
  /** For a backend that may have a link to spare for the subscriptions. */
  subscriberLink?(): Link;
  /** For a backend with one shared link: gives that away, idle as it has to be, for another use. */
  surrender?(role: Role): Link;
  /** For a backend whose subscriptions take more than one link. */
  subscriptionRoutes?(owner: RouteOwner): SubscriptionRoute[];
  /** For a backend with several servers. */
  cursors?(): Cursors | undefined;
  /** For a cluster: fetches the slot map anew, and rejects if no node gives it. */
  refresh?(): Promise<void>;
  /** For a backend that makes attempts of its own: counts itself as lost, and makes one after a pause. */
  restart?(): void;
  /** The same: cuts that pause short. */
  hurry?(): void;
}

// Every event of the core. Status, statistics, the client's public events and the views all listen.
import type { Duplex } from 'node:stream';
import type { Address } from '../options/types';
import type { Request } from '../request/request';

export type ClientStatus = 'closed' | 'connecting' | 'ready' | 'reconnecting' | 'closing';

/** What a link is for. */
export type Role =
  /** It carries the commands that need no connection of their own, to one server. */
  | 'shared'
  /** It belongs to `createClientPool`. */
  | 'pooled'
  /** It is lent to a blocking command or a task. */
  | 'isolated'
  /** It takes a command for all nodes to one that has no shared link. */
  | 'aside'
  | 'subscriber'
  | 'monitor'
  /** It hears a sentinel's news. */
  | 'sentinel'
  /** It puts the client's own questions to a server, and ends. */
  | 'question';

/** A link, as a listener sees it. */
export interface LinkInfo {
  readonly role: Role;
  /** Where its latest connection went. */
  readonly address: Address;
  readonly isReady: boolean;
  readonly waiting: number;
  readonly inFlight: number;
  /** Keeps it from writing the commands that `holds` picks, and those behind them, until it is released. */
  hold(holds?: (request: Request) => boolean): () => void;
}

export interface LinkEvent {
  readonly link: LinkInfo;
  readonly role: Role;
  readonly address: Address;
}

export interface Outage {
  /** There is none if the client has left the connection on purpose. */
  readonly cause: unknown;
  /** The ms until the next attempt, if that is known. */
  readonly delay?: number;
}

export type NodeChange =
  'added' | 'removed' | 'connect' | 'ready' | 'reconnecting' | 'disconnect' | 'error';

export interface Catalogue {
  'link:attempt': LinkEvent;
  /** The socket is open, and the handshake is about to begin. */
  'link:socket': LinkEvent & { readonly socket: Duplex };
  /** No waiting command has been written yet. */
  'link:ready': LinkEvent & { readonly isFirst: boolean };
  /** A connection or an attempt has ended, and another will follow. */
  'link:down': LinkEvent & Required<Outage> & { readonly wasReady: boolean };
  /** The link is destroyed. There is a cause if it has given up by itself. */
  'link:end': LinkEvent & { readonly cause: Error | undefined };
  /** Its connection is silent, and a new one has tried the server. */
  'link:probe': LinkEvent & { readonly isAnswering: boolean };
  /** The last command has left it. */
  'link:idle': LinkEvent;

  // A backend says these of the link, or the links, that the client's status speaks of.
  /** An attempt begins, after a pause. */
  'backend:attempt': void;
  'backend:socket': void;
  'backend:ready': void;
  'backend:down': Outage;
  'backend:end': { readonly cause: Error };

  'session:status': { readonly status: ClientStatus };
  /** A change such as SELECT has taken effect. */
  'session:state': void;
  'session:ready': { readonly isFirst: boolean };
  /** Once for each attempt that is to follow a failure.  */
  'session:reconnecting': Outage;
  'session:end': { readonly cause: Error | undefined };
  /** A failure that belongs to no command. `isAwaited` if a `connect()` rejects with it too. */
  error: { readonly error: unknown; readonly isAwaited?: boolean };

  /** Something has happened to a cluster's node. */
  node: {
    readonly change: NodeChange;
    readonly node: object;
    readonly address: Address;
    readonly cause?: unknown;
  };
  /** A cluster's root has not given the slot map. */
  'root:error': { readonly address: Address; readonly cause: unknown };
  /** Another server has become the primary. */
  primary: { readonly address: Address };

  /** A published message has come in, and its listeners are about to get it. */
  message: { readonly channel: string | Buffer; readonly isSharded: boolean };

  'cache:hit': void;
  'cache:miss': void;
  /** The read behind a miss has ended. */
  'cache:load': { readonly error: unknown; readonly ms: number };
  /** The cache was full. */
  'cache:eviction': void;
  /** The server says that these keys have changed. `null` stands for all. */
  'cache:invalidation': { readonly keys: readonly unknown[] | null };
}

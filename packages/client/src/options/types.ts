import type { TypeMapping } from '@keyrail/commands';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';

/** Where a server listens: `path` for a unix socket, or else `host` and `port`. */
export interface Address {
  host: string;
  port: number;
  path?: string;
}

/** How many ms to wait before the next attempt, or `false` or an error to give up. */
export type ReconnectStrategy =
  false | number | ((retries: number, cause: Error) => number | false | Error);

/** Node's TLS options are accepted beside these. */
export interface RedisSocketOptions extends Omit<ConnectionOptions, 'port' | 'socket' | 'timeout'> {
  port?: number | string;
  family?: number;
  /** `true`, or Node's TLS options. */
  tls?: boolean | ConnectionOptions;
  /** TCP keep-alive: `false`, or the ms of silence before the first probe. Default 5,000. */
  keepAlive?: boolean | number;
  keepAliveInitialDelay?: number;
  /** Default `true`. */
  noDelay?: boolean;
  /** Another name for `stallTimeout`. */
  socketTimeout?: number;
  /** The ms that one attempt may take, the handshake included. Default 5,000. */
  connectTimeout?: number;
  /** Default: exponential with jitter, 2 s at most. */
  reconnectStrategy?: ReconnectStrategy;
  /** Opens the stream in place of `net` and `tls`, for tunnels and tests. */
  connector?: (address: Address) => Duplex | Promise<Duplex>;
}

export interface Credentials {
  username?: string;
  password?: string;
}

export interface CredentialsListener {
  onNext(credentials: Credentials): void;
  onError(error: Error): void;
}

/** Asked anew for every connection. */
export type CredentialsProvider =
  | { type: 'async-credentials-provider'; credentials(): Promise<Credentials> }
  | {
      type: 'streaming-credentials-provider';
      subscribe(listener: CredentialsListener): Promise<[Credentials, { dispose(): void }]>;
      onReAuthenticationError?(error: Error): void;
    };

/** Options for single calls. */
export interface CommandOptions<Mapping extends TypeMapping = TypeMapping> {
  /** The ms until the call rejects with a `TimeoutError`, whether it was sent or not. */
  timeout?: number;
  abortSignal?: AbortSignal;
  /** Another name for `abortSignal`. */
  signal?: AbortSignal;
  typeMapping?: Mapping;
  /** Short for a type mapping of bulk strings to Buffers. */
  returnBuffers?: boolean;
  /** Run on a connection of the isolation pool. */
  isolated?: boolean;
  /** Go ahead of the commands that are still waiting to be written. */
  asap?: boolean;
  /** This write is safe to repeat: send it again after a lost connection, as a read is. */
  resend?: boolean;
  /** Send a write again after a lost connection, and have the server see to it that it runs once. */
  exactlyOnce?: boolean;
}

/** generic-pool's options. */
export interface IsolationPoolOptions {
  /** Default 0. */
  min?: number;
  /** Default 128. */
  max?: number;
  /** How long to wait when all are in use. Default: `offlineTimeout`. */
  acquireTimeoutMillis?: number;
  /** After how long an unused connection is closed. Default 30,000. */
  idleTimeoutMillis?: number;
  softIdleTimeoutMillis?: number;
  evictionRunIntervalMillis?: number;
  numTestsPerEvictionRun?: number;
  maxWaitingClients?: number;
  fifo?: boolean;
}

export interface ClientSideCacheOptions {
  /** The ms for which an entry is served. Default 0: until it is invalidated. */
  ttl?: number;
  /** Default 10,000; 0 for no limit. */
  maxEntries?: number;
  /** Roughly; 0 for no limit. By default, a process's caches share a quarter of the heap's limit. */
  maxBytes?: number;
  /** Default `'LRU'`. */
  evictPolicy?: 'LRU' | 'FIFO';
  /** @internal With `false`, the server tracks what is read, and no reply is kept. */
  stores?: boolean;
}

/** The options of a client, apart from its commands and extensions. */
export interface ClientOptions<Mapping extends TypeMapping = TypeMapping> {
  /** `redis[s]://`, `valkey[s]://`, `unix://` or `host:port`. Default `redis://localhost:6379`. */
  url?: string;
  socket?: RedisSocketOptions;
  /** Another place for `socket.host`. */
  host?: string;
  /** Another place for `socket.port`. */
  port?: number | string;
  /** Another place for `socket.path`. */
  path?: string;
  /** Another place for `socket.tls`. */
  tls?: boolean | ConnectionOptions;
  username?: string;
  password?: string;
  credentialsProvider?: CredentialsProvider;
  database?: number | string;
  /** Another name for `database`. */
  db?: number | string;
  /** The connection's name, as CLIENT LIST shows it. */
  name?: string;
  /** Send READONLY on every connection, to read from a cluster's replica. */
  readonly?: boolean;
  /** The protocol version. Default 2. */
  RESP?: 2 | 3;
  /** Added to every key of every named command. */
  keyPrefix?: string | Buffer;
  /** The ms that `connect()` or a command waits for a usable connection. Default 10,000. */
  offlineTimeout?: number;
  /** The ms of silence after which a connection that owes a reply is replaced. Default 30,000. */
  stallTimeout?: number;
  /** PING after this many idle ms. Default: off, or 30,000 while subscribed or caching. */
  pingInterval?: number;
  /** Reject commands at once while not ready. */
  disableOfflineQueue?: boolean;
  /** How many commands may be waiting or in flight. Default 2,000,000. */
  commandsQueueMaxLength?: number;
  /** Which command a full queue rejects. Default `'reject'`: the new one. */
  queueOverflow?: 'reject' | 'drop-oldest';
  /** Defaults for every call. */
  commandOptions?: CommandOptions<Mapping>;
  /** Run blocking commands on pooled connections. Default `true`. */
  isolateBlocking?: boolean;
  isolationPoolOptions?: IsolationPoolOptions;
  /** Cache read-only replies until the server invalidates them. It turns RESP3 on. */
  clientSideCache?: ClientSideCacheOptions | boolean;
  /** Shown by CLIENT LIST, after the library's name. `keyrail/core` sends none. */
  clientInfoTag?: string;
  /** Send no `clientInfoTag`. */
  disableClientInfo?: boolean;
  /** Emit `invalidate` with each key that changes after it was read, or `null` for all. It needs RESP 3. */
  emitInvalidate?: boolean;
  /** Make a rejected command's stack show its caller, at a cost per call. */
  asyncStackTraces?: boolean;
}

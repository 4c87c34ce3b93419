import { invalidArgument, type ClientOptions, type ReconnectStrategy } from '@keyrail/client';
import { check } from '@keyrail/client/view';
import type { RetryOptions } from './retries';
import type { LegacyReplyOptions } from './types';

/** node_redis's options. Those of `keyrail`, such as `stallTimeout`, are accepted beside them. */
export interface LegacyOptions extends ClientOptions, LegacyReplyOptions, RetryOptions {
  /** Default `'IPv4'` for the default host, and either for any other. */
  family?: 'IPv4' | 'IPv6' | 4 | 6;
  user?: string;
  /** Another name for `password`. */
  auth_pass?: string;
  /** Added to every key. The pattern and the reply of KEYS are left alone. */
  prefix?: string;
  /** Default `true`. */
  socket_keepalive?: boolean;
  socket_initial_delay?: number;
  /** Default `true`. */
  socket_nodelay?: boolean;
  /** Do not send INFO, so that `server_info` stays empty. */
  no_ready_check?: boolean;
  /** Default `true`. */
  enable_offline_queue?: boolean;
  /** Do not subscribe again after a lost connection. */
  disable_resubscribing?: boolean;
  /** Reads are always sent again, and writes never. Setting this only gives a warning. */
  retry_unfulfilled_commands?: boolean;
}

/** Reads `(options)`, `(url, options)`, `(path, options)` and `(port, host, options)`. */
export function readOptions(params: unknown[]): LegacyOptions {
  const given = params.filter((param) => param !== undefined && param !== null);
  const options = (typeof given.at(-1) === 'object' ? given.pop() : {}) as LegacyOptions;
  const [first, host] = params.map((param) => (typeof param === 'object' ? undefined : param));
  const isPort = first === undefined || /^\d+$/.test(String(first));
  const fits = isPort ? given.length <= 2 : typeof first === 'string' && given.length === 1;
  if (!fits || given.some((param) => typeof param === 'object')) {
    throw invalidArgument(
      'createClient takes (port, host, options), (url, options), (path, options) or (options)',
    );
  }
  const place = isPort
    ? { port: first, host }
    : { [isUrl(first as string) ? 'url' : 'path']: first };
  // node_redis documents `null` as the default of most options.
  const entries = [options, place].flatMap(Object.entries).filter(([, value]) => value != null);
  return Object.fromEntries(entries);
}

const isUrl = (text: string): boolean => /^([a-z]+:)?\/\//i.test(text);

export function toClientOptions(
  options: LegacyOptions,
  reconnectStrategy: ReconnectStrategy,
): ClientOptions {
  const { family, url } = options;
  const version = /^(?:IPv)?([46])$/.exec(String(family))?.[1];
  check('family', family, version !== undefined, "'IPv4' or 'IPv6'");
  return {
    host: version === '6' ? '::1' : '127.0.0.1',
    username: options.user,
    password: options.auth_pass,
    keyPrefix: options.prefix,
    offlineTimeout: options.connect_timeout || undefined,
    disableOfflineQueue: options.enable_offline_queue === false,
    // Programs for node_redis may count on commands running in the order they were issued.
    isolateBlocking: false,
    ...options,
    url: typeof url === 'string' ? url.replace(/^\/\//, 'redis://') : url,
    socket: {
      family: version && Number(version),
      keepAlive: options.socket_keepalive !== false && (options.socket_initial_delay || true),
      noDelay: options.socket_nodelay,
      reconnectStrategy,
      ...options.socket,
    } as ClientOptions['socket'],
  };
}

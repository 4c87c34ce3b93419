import { invalidArgument, type ClientOptions, type ReconnectStrategy } from '@keyrail/client';
import { CLIENT_OPTIONS, expandOptions } from '@keyrail/client/view';
import { check } from '@keyrail/client/view';
import { checkOptions, namesIn, type Vocabulary } from '../shared/options';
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
  /** Send a write again, once, if its connection was lost. It may then run twice. */
  retry_unfulfilled_commands?: boolean;
}

/** Reads `(options)`, `(url, options)`, `(path, options)` and `(port, host, options)`. */
export function readOptions(typed: unknown[]): LegacyOptions {
  const params = typed.map((param) => (param instanceof URL ? String(param) : param));
  const given = params.filter((param) => param !== undefined && param !== null);
  const options = (typeof given.at(-1) === 'object' ? given.pop() : {}) as LegacyOptions;
  if ('then' in options || Symbol.iterator in options) {
    throw invalidArgument(
      'createClient takes its options as a plain object. Await a promise first',
    );
  }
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

export const withScheme = (url: string): string => url.replace(/^\/\//, 'redis://');

const isUrl = (text: string): boolean => /^([a-z]+:)?\/\//i.test(text);

const OPTIONS: Vocabulary = {
  numbers: 'connect_timeout max_attempts retry_max_delay socket_initial_delay',
  texts: 'user password auth_pass prefix',
  flags: `return_buffers detect_buffers string_numbers no_ready_check enable_offline_queue
    disable_resubscribing retry_unfulfilled_commands socket_keepalive socket_nodelay`,
  tls: 'tls',
  exact: 'port',
  others: 'url host path db family rename_commands retry_strategy',
};

/** The options that are the view's, and that the client does not know. */
export const OWN_OPTIONS = /* @__PURE__ */ namesIn(OPTIONS).filter(
  (it) => !CLIENT_OPTIONS.includes(it),
);

/** Cleans the options in place. It is the client that refuses those which would send data astray. */
export function checked(options: LegacyOptions): LegacyOptions {
  const refuse = (): unknown => toClientOptions(options, false);
  checkOptions(options, OPTIONS, { foreign: CLIENT_OPTIONS, refuse });
  return options;
}

export function toClientOptions(
  options: LegacyOptions,
  reconnectStrategy: ReconnectStrategy,
): ClientOptions {
  const { family, url } = options;
  const version = /^(?:IPv)?([46])$/.exec(String(family))?.[1];
  check('family', family, version !== undefined, "'IPv4' or 'IPv6'");
  const translated: ClientOptions = {
    username: options.user,
    password: options.auth_pass,
    keyPrefix: options.prefix,
    offlineTimeout: options.connect_timeout || undefined,
    disableOfflineQueue: options.enable_offline_queue === false,
    // Programs for node_redis may count on commands running in the order they were issued.
    isolateBlocking: false,
    ...Object.fromEntries(Object.entries(options).filter(([name]) => !OWN_OPTIONS.includes(name))),
    ...(options.retry_unfulfilled_commands && {
      commandOptions: { resend: true, ...options.commandOptions },
    }),
    url: typeof url === 'string' ? withScheme(url) : url,
    socket: {
      family: version && Number(version),
      keepAlive: options.socket_keepalive !== false && (options.socket_initial_delay || true),
      noDelay: options.socket_nodelay,
      reconnectStrategy,
      ...options.socket,
    } as ClientOptions['socket'],
  };
  // Before the default host is added, which would hide an address under an unknown name.
  const { socket } = expandOptions(translated);
  return { host: socket!.host ?? (version === '6' ? '::1' : '127.0.0.1'), ...translated };
}

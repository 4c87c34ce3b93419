import type { ClientOptions, CommandOptions } from '@keyrail/client';
import { defined, expandOptions, invalidOption, parseUrl, warnOnce } from '@keyrail/client/view';
import { RESP_TYPES } from '@keyrail/commands';
import { NESTED, takeOut } from '../node-redis/options';
import type { Profile } from './profiles';
import { afterRounding } from '../shared/rounding';

type Options = Record<string, unknown> & ClientOptions;

/** They tune parts of node-redis that Keyrail does not have, and change no answer. */
const TUNING = [
  'himportRegistry',
  'masterPoolSize',
  'maxCommandRediscovers',
  'passthroughClientErrorEvents',
  'reserveClient',
  'scanInterval',
  'topologyRefreshOnReconnectionAttemptStrategy',
  'unstableResp3',
];

const EVERY_CALL_HAS = { [RESP_TYPES.MAP]: Object };

function destinationOf(options: ClientOptions | string): Record<string, unknown> {
  const { socket = {}, database = 0 } = expandOptions(options);
  const { host = 'localhost', port = 6379, path, tls } = socket;
  return {
    'socket.host': host.replace('127.0.0.1', 'localhost'),
    'socket.port': Number(port),
    'socket.path': path,
    'socket.tls': Boolean(tls),
    database: Number(database),
  };
}

/** Obeying would move the program's data, and ignoring would send it where it was told not to. */
function assertOneDestination(given: Options | string): void {
  const { url, socket, database } = typeof given === 'string' ? ({} as Options) : given;
  const plainUrl = typeof url === 'string' && !url.startsWith('unix:') ? url.split('?')[0] : url;
  const original = destinationOf({ url: plainUrl, socket, database });
  const { host, port, path, tls, db } = Object(given) as Options;
  const meant = destinationOf(
    typeof given === 'string' ? given : { url, socket, database, host, port, path, tls, db },
  );
  for (const [name, value] of Object.entries(meant)) {
    if (value === original[name]) continue;
    throw invalidOption(
      name,
      `is given in a way that node-redis ignores. Write it as ${name} or in url's own part for it, or leave it out`,
    );
  }
}

/** node-redis takes `null` and an empty URL as not given. */
function withoutBlanks(options: object): Options {
  const entries = Object.entries(options).filter(
    ([name, value]) => value !== null && !(name === 'url' && value === ''),
  );
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      name === 'socket' && value ? withoutBlanks(value) : value,
    ]),
  );
}

function toConnection(given: unknown): Options {
  const isUrl = typeof given === 'string';
  if (!isUrl && (typeof given !== 'object' || given === null || 'then' in given))
    return given as Options;
  const options = isUrl ? given : withoutBlanks(given);
  assertOneDestination(options);
  return isUrl ? { url: given } : (options as Options);
}

const mapValues = (object: unknown, convert: (value: never) => unknown): unknown =>
  typeof object === 'object' && object !== null
    ? Object.fromEntries(
        Object.entries(object).map(([name, value]) => [name, convert(value as never)]),
      )
    : object;

/** A program's own commands get their integers rounded as well. */
function withRounding(definitions: unknown, profile: Profile): unknown {
  return mapValues(definitions, (definition: { transformReply?: unknown }) => {
    if (typeof definition !== 'object' || definition === null) return definition;
    const { transformReply: given } = definition;
    const byProtocol = (protocol: 2 | 3): unknown =>
      afterRounding(typeof given === 'object' ? given?.[protocol as never] : given, profile);
    return { ...definition, transformReply: { 2: byProtocol(2), 3: byProtocol(3) } };
  });
}

/** What the client itself gets of a call's options. The limits are applied by `submitLimited`. */
export function toCallOptions(
  options: CommandOptions & { rejectInFlight?: boolean },
  profile: Profile,
): CommandOptions {
  if (profile.hasLeadingOptions && options.returnBuffers)
    options = { ...options, typeMapping: { [RESP_TYPES.SIMPLE_STRING]: Buffer } };
  const {
    timeout,
    abortSignal,
    signal,
    rejectInFlight,
    chainId: _,
    ...rest
  } = options as typeof options & { chainId?: symbol };
  return defined({
    ...rest,
    ...(rejectInFlight && { timeout, abortSignal, signal }),
    typeMapping: options.typeMapping && { ...EVERY_CALL_HAS, ...options.typeMapping },
  });
}

/** The options of a factory or of `duplicate`, as Keyrail has to be given them. */
export function toKeyrailOptions(given: unknown, profile: Profile): Options {
  const untuned = takeOut(given, TUNING, () => {});
  const known = takeOut(untuned, profile.unknownOptions, (name) =>
    warnOnce(`${name} has no effect, as in ${profile.name}`),
  );
  const options = toConnection(known ?? {});
  if (typeof options !== 'object' || 'then' in options) return options;
  for (const name of NESTED) options[name] &&= toConnection(options[name]);
  if (Array.isArray(options.rootNodes)) options.rootNodes = options.rootNodes.map(toConnection);
  options.scripts &&= withRounding(options.scripts, profile);
  for (const name of ['modules', 'functions']) {
    options[name] &&= mapValues(options[name], (library) => withRounding(library, profile));
  }
  options.commandOptions &&= toCallOptions({ typeMapping: {}, ...options.commandOptions }, profile);
  return defined(options);
}

/** The original's defaults, where they are not Keyrail's. */
export function withDefaults(options: Options, profile: Profile, reconnects: boolean): Options {
  if (typeof options !== 'object' || 'then' in options) return options;
  return {
    // Programs may count on commands running in the order of the calls.
    isolateBlocking: false,
    ...toKeyrailOptions(profile.defaults, profile),
    ...options,
    // With a strategy, `connect()` waits for a server that is not up yet.
    ...(reconnects && {
      socket: { reconnectStrategy: profile.backOff, ...defined(options.socket) },
    }),
  };
}

/** `RedisClient.parseURL` */
export function parseURL(url: string): ClientOptions {
  const { host, port, path, tls = false, username, password, database } = parseUrl(url);
  if (path === '/') throw invalidOption('url', 'has no socket path');
  const credentials = defined({ username, password });
  const credentialsProvider =
    (username ?? password) === undefined
      ? undefined
      : ({ type: 'async-credentials-provider', credentials: async () => credentials } as const);
  return defined({
    socket: defined({ host, port, path, tls }),
    ...credentials,
    credentialsProvider,
    database,
  });
}

/** `RedisClient.parseOptions` */
export function parseOptions(options: ClientOptions): ClientOptions {
  if (!options.url) return options;
  const parsed = parseURL(options.url);
  if (Boolean(options.socket?.tls ?? parsed.socket!.tls) !== parsed.socket!.tls) {
    throw invalidOption('socket.tls', "does not agree with the url's scheme");
  }
  return { ...options, ...parsed, socket: { ...options.socket, ...parsed.socket } };
}

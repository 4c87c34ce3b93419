// What the feature `advice` knows: the names and the mistakes that a client can do without knowing.
import { RESP_TYPES, type TypeMapping } from '@keyrail/commands';
import { asksFor, invalidOption, isOptions } from './check';
import { excuse, showName, warnOnce, warnUnknown, type Suggest } from './ignored';
import { refuseMistakenUrl } from './mistakes';
import {
  CLIENT_OPTIONS,
  FACTORY_OPTIONS,
  ISOLATION_POOL_OPTIONS,
  NODE_SOCKET_OPTIONS,
  QUERY_OPTIONS,
  SOCKET_OPTIONS,
} from './names';
import { NEEDLESS, SPELLINGS } from './spellings';
import { closest, suggestFrom } from './suggest';
import type { ClientOptions } from './types';
import { parseUrl, type ParsedUrl } from './url';

const isSet = (value: unknown): boolean => value !== undefined && value !== null;

/** What is no object is refused afterwards, and a string's letters are no options. */
const objectOr = (value: unknown): object => (isOptions(value) && (value as object)) || {};

/** Looks at other clients' spellings, then for the name in another place, then for a likeness. */
export const suggest: Suggest = (name, known, path) => {
  const inSocket = [...SOCKET_OPTIONS, ...NODE_SOCKET_OPTIONS];
  const listed = suggestFrom(SPELLINGS[path])(name, [], path);
  if (listed) return listed;
  if (['', 'tls.', "url's "].includes(path) && inSocket.includes(name))
    return `Did you mean socket.${name}?`;
  if (path !== '' && CLIENT_OPTIONS.includes(name))
    return `${name} is an option of the client itself`;
  if (path !== '') return suggestFrom()(name, known, path);
  const factories = Object.keys(FACTORY_OPTIONS).filter((it) => FACTORY_OPTIONS[it].includes(name));
  if (factories.length > 0) return `It is an option of ${factories.join(' and ')}`;
  const meant = closest(name, [
    ...CLIENT_OPTIONS,
    ...SOCKET_OPTIONS,
    ...Object.values(FACTORY_OPTIONS).flat(),
  ]);
  if (meant === undefined) return undefined;
  const isNested = SOCKET_OPTIONS.includes(meant) && !CLIENT_OPTIONS.includes(meant);
  return `Did you mean ${isNested ? 'socket.' : ''}${meant}?`;
};

/** Warns of all in a client's options that has no effect, and that `toSettings` does not see. */
export function reviewOptions(
  options: ClientOptions & Partial<Record<'legacyMode' | 'emitInvalidate' | 'rootNodes', unknown>>,
): void {
  if (options.legacyMode)
    throw invalidOption('legacyMode', 'belongs to keyrail/v4. Import that, or call legacy()');
  if (asksFor(options.rootNodes) && !(options.url ?? options.host ?? options.socket?.host))
    throw invalidOption('rootNodes', 'is not read here. Use createCluster');
  for (const name of NEEDLESS) excuse(name);
  if (options.emitInvalidate === false) excuse('emitInvalidate');
  if (typeof options.url === 'string') refuseMistakenUrl(options.url);
  const said = needsReview(options) ? reviewUrl(options.url!) : {};
  reviewSocket(options);
  reviewConflicts(options, said);
  warnUnknown(
    'isolationPoolOptions.',
    objectOr(options.isolationPoolOptions),
    ISOLATION_POOL_OPTIONS,
  );
  for (const name of CLIENT_OPTIONS) {
    const isInherited = isSet(options[name as never]) && !Object.hasOwn(options, name);
    if (isInherited && !READ_IF_INHERITED.includes(name))
      warnOnce(
        `The option ${name} is inherited, and ignored`,
        'Give the options as a plain object',
      );
  }
}

const READ_IF_INHERITED = ['url', 'socket', 'host', 'port', 'path', 'tls', 'database', 'db'];

/** A second parse makes V8 compile the parser's patterns, which a plain URL's start-up is spared. */
function needsReview(options: ClientOptions): boolean {
  const { url, socket, host, port, path, username, password, database, db } = options;
  const { host: innerHost, port: innerPort, path: innerPath } = socket ?? {};
  const rivals = [
    host,
    port,
    path,
    innerHost,
    innerPort,
    innerPath,
    username,
    password,
    database,
    db,
  ];
  return typeof url === 'string' && (/[?#]|:(\/\d*)?$/.test(url.trim()) || rivals.some(isSet));
}

function reviewUrl(url: string): ParsedUrl {
  let query!: URLSearchParams;
  const said = parseUrl(url, (it) => (query = it));
  for (const name of ['username', 'password'] as const) {
    if (new RegExp(`[?&]${name}=[^&#]*\\+`).test(url) && said[name] === query.get(name))
      warnOnce(`A + in the url's ?${name}= is read as a blank`, 'Write a plus sign as %2B');
  }
  if (url.includes('#')) warnOnce('All after the # in the url is ignored', 'Write a # as %23');
  if (said.host && !said.port && /:\s*(\/\d*)?\s*$/.test(url.split(/[?#]/)[0]))
    warnOnce('The url has an empty port, which is ignored');

  let followsPassword = false;
  for (const [name, value] of query) {
    if (QUERY_OPTIONS.includes(name)) {
      const used = said[name === 'db' ? 'database' : (name as keyof ParsedUrl)];
      if (value && String(used) !== value && used !== Number(value))
        warnOnce(`The url gives ${name} twice, and the later one is ignored`);
    } else if (!value || (followsPassword && !isOptionName(name))) {
      warnOnce(
        'The url has a parameter that is unknown, and ignored',
        'It is not shown, as it may be a part of the password, where an & is written as %26',
      );
    } else {
      warnUnknown("url's ", { [name]: value }, QUERY_OPTIONS);
    }
    followsPassword ||= name === 'password';
  }
  return said;
}

function isOptionName(name: string): boolean {
  const tables = Object.values(SPELLINGS).flatMap(Object.keys);
  return [...CLIENT_OPTIONS, ...SOCKET_OPTIONS, ...NODE_SOCKET_OPTIONS, ...tables].includes(name);
}

function reviewSocket({ socket, tls }: ClientOptions): void {
  warnUnknown('socket.', objectOr(socket), [...SOCKET_OPTIONS, ...NODE_SOCKET_OPTIONS]);
  for (const given of [tls, socket?.tls]) warnUnknown('tls.', objectOr(given), NODE_SOCKET_OPTIONS);
}

/** Where a setting is given in several places, the first of them wins. */
function reviewConflicts(options: ClientOptions, said: ParsedUrl): void {
  const { socket } = options;
  const tls: ClientOptions = Object(socket?.tls ?? options.tls);
  const places = (name: 'host' | 'port' | 'path'): [string, unknown][] => [
    ['url', name === 'path' ? (said.path ?? said.host) : (said[name] ?? said.path)],
    [`socket.${name}`, socket?.[name]],
    [name, options[name]],
    [`tls.${name}`, tls[name]],
  ];
  const settings: [place: string, value: unknown][][] = [
    places('host'),
    places('port'),
    places('path'),
    [
      ['url', said.family],
      ['socket.family', socket?.family],
    ],
    [
      ['url', said.username],
      ['username', options.username],
    ],
    [
      ['url', said.password],
      ['password', options.password],
    ],
    [
      ['url', said.database],
      ['database', options.database],
      ['db', options.db],
    ],
    [
      ['socket.tls', socket?.tls ? true : undefined],
      ['tls', options.tls === false ? false : undefined],
    ],
    [
      ['stallTimeout', options.stallTimeout],
      ['socket.socketTimeout', socket?.socketTimeout],
    ],
  ];
  for (const setting of settings) {
    const [winner, ...others] = setting.filter(([, value]) => isSet(value) && value !== '');
    for (const [place, value] of others) {
      if (String(value).trim() !== String(winner[1]).trim())
        warnOnce(`The option ${place} is ignored, as ${winner[0]} says otherwise`);
    }
  }
}

/** What each RESP type can be turned into, its default included. */
const MAPPINGS: Record<string, readonly unknown[]> = {
  NULL: [],
  BOOLEAN: [Boolean],
  NUMBER: [Number, String],
  BIG_NUMBER: [BigInt, String],
  DOUBLE: [Number, String],
  SIMPLE_STRING: [String, Buffer],
  BLOB_STRING: [String, Buffer],
  VERBATIM_STRING: [String, Buffer],
  ARRAY: [Array],
  SET: [Array, Set],
  MAP: [Object, Map, Array],
  PUSH: [Array],
};

const TYPE_NAMES = new Map(Object.entries(RESP_TYPES).map(([name, code]) => [String(code), name]));

export function reviewMapping(typeMapping: TypeMapping): void {
  for (const code in typeMapping) {
    const name = TYPE_NAMES.get(code);
    const type: unknown = typeMapping[code as never];
    if (name === undefined) {
      const subject = `The option typeMapping.${showName(code)} is unknown, and ignored`;
      warnOnce(subject, 'Write it as in { [RESP_TYPES.BLOB_STRING]: Buffer }');
    } else if (isSet(type) && !MAPPINGS[name]?.includes(type)) {
      const choices = MAPPINGS[name]?.map((it) => (it as () => void).name).join(' or ');
      warnOnce(`The type mapping of ${name} is ignored`, choices && `It can be ${choices}`);
    }
  }
}

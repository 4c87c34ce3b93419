import { integer, invalidOption } from './check';

/** What a URL says. What it leaves open is `undefined`. */
export interface ParsedUrl {
  host?: string;
  port?: number;
  path?: string;
  family?: number;
  tls?: true;
  username?: string;
  password?: string;
  database?: number;
}

const SCHEME = /^(?:([^:/?]*):\/\/)?(.*)/s;
const HOST_AND_PORT = /^(?:\[([\da-f:.]+(?:%[\w.-]+)?)\]|([\p{L}\d_.-]+))(?::([^:]*))?$/iu;

// No message here quotes the URL: in a malformed one, any part may be the password.
const invalidUrl = (problem: string): TypeError => invalidOption('url', problem);

function decode(text: string | undefined): string | undefined {
  try {
    return text ? decodeURIComponent(text) : undefined;
  } catch {
    throw invalidUrl('has a % that starts no valid escape. Write it as %25');
  }
}

/** `onQuery` is shown the query, which may have more than is read here. */
export function parseUrl(url: string, onQuery?: (query: URLSearchParams) => void): ParsedUrl {
  const trimmed = url.trim();
  if (!trimmed) throw invalidUrl('is empty');
  if (/^["'].*["']$/.test(trimmed)) throw invalidUrl('has quotes around it');
  const [, scheme = /^\/[^/]/.test(trimmed) ? 'unix' : 'redis', rest] = SCHEME.exec(trimmed)!;
  const unix = /^unix$/i.test(scheme);
  if (!unix && !/^(redis|valkey)s?$/i.test(scheme)) {
    throw invalidUrl('must start with redis://, rediss://, valkey://, valkeys:// or unix://');
  }
  // The path of a unix socket may have an @ of its own.
  const at = unix && rest[0] === '/' ? -1 : rest.lastIndexOf(unix ? '@/' : '@');
  const userInfo = rest.substring(0, at);
  const [, location, search] = /^([^?#]*)\??([^#]*)/.exec(rest.slice(at + 1))!;
  if (!unix && (location.includes(',') || /[,; ]\w+:\/\//.test(userInfo)))
    throw invalidUrl('is a list of hosts. Give one, or use createCluster');
  if (/[#/?]/.test(userInfo)) {
    throw invalidUrl(
      'has an unencoded #, / or ? in its password. Write them as %23, %2F and %3F, ' +
        'or use the password option',
    );
  }
  const [username, password] = userInfo.split(/:(.*)/s);
  const query = new URLSearchParams(search);
  onQuery?.(query);
  const common = {
    username: decode(username) ?? query.get('username') ?? undefined,
    password: decode(password) ?? query.get('password') ?? undefined,
    database: integer("url's db", query.get('db'), 0),
    family: integer("url's family", query.get('family'), 0, 6),
  };
  if (unix) {
    if (!location) throw invalidUrl('has no socket path');
    return { ...common, path: decode(location) };
  }

  const [authority, path = ''] = location.split(/\/(.*)/s);
  const [, ipv6, name, port] = HOST_AND_PORT.exec(authority) ?? [];
  if (!ipv6 && !name) throw invalidUrl('has no valid host (an IPv6 address goes in brackets)');
  if (port && (/\D/.test(port) || +port < 1 || +port > 65_535)) {
    throw invalidUrl('has a port that is not a number from 1 to 65535');
  }
  const database = /^(\d{0,15})\/?$/.exec(path)?.[1];
  if (database === undefined) throw invalidUrl('has a path that is not a database number');
  return {
    ...common,
    host: ipv6 ?? name,
    port: port ? +port : undefined,
    tls: /^(rediss|valkeys)$/i.test(scheme) || undefined,
    database: database ? +database : common.database,
  };
}

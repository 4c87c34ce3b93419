// What becomes of input that nothing reads. It gives a process warning and has no effect, as working
// programs pass such input. It throws only if data or a password would go astray without it. No
// message shows a value.
import type { RedisArgument, TypeMapping } from '@keyrail/commands';
import type { ConnectionOptions } from 'node:tls';
import { asksFor, invalidOption, isOptions } from './check';
import type { ClientOptions } from './types';

/** Says what was probably meant by a name that is not among the `known`. */
export type Suggest = (name: string, known: readonly string[], path: string) => string | undefined;

/** What the feature `advice` adds to the checks that every client makes. */
export interface Adviser {
  readonly suggest: Suggest;
  reviewMapping(typeMapping: TypeMapping): void;
  reviewWithoutTls(socket: ConnectionOptions): void;
  readTls(options: ConnectionOptions): ConnectionOptions;
  /** Says what looks wrong with the credentials that a server has refused. */
  explainLogin(args: readonly RedisArgument[]): string | undefined;
  /** Says what an extra argument holds. */
  describe(argument: unknown): string | undefined;
  /** Names the argument after `before`, if a call's `params` have it under that name. */
  nameField(before: unknown, params?: unknown[]): string | undefined;
}

const warned = new Set<string>();

/** Warnings belong to the process, and so does their adviser, once any client has brought it. */
export let adviser: Adviser | undefined;

export function setAdviser(given: Adviser): void {
  adviser = given;
}

/** For specs, which all run in one process. */
export function forgetWarnings(): void {
  warned.clear();
}

/** Emits `subject` and then `advice` as a warning, once in a process for each subject. */
export function warnOnce(subject: string, advice?: string): void {
  if (warned.has(subject)) return;
  warned.add(subject);
  process.emitWarning(advice ? `${subject}. ${advice}` : subject, 'KeyrailWarning');
}

const unknown = (option: string): string => `The option ${option} is unknown, and ignored`;

/** Keeps `warnUnknown` silent about this option. */
export function excuse(option: string): void {
  warned.add(unknown(option));
}

/** `path` leads to the object, as in `socket.`. An option that is `undefined` or `null` is left out. */
export function warnUnknown(
  path: string,
  given: object | undefined,
  known: readonly string[],
  suggest = adviser?.suggest,
): void {
  for (const name in given) {
    const value: unknown = given[name as never];
    if (value === undefined || value === null || known.includes(name)) continue;
    const subject = unknown(path + showName(name));
    // A call's options come here with every call, so the advice is worked out only once.
    if (!warned.has(subject)) warnOnce(subject, suggest?.(name, known, path));
  }
}

/** What is no identifier may be a value in the wrong place, such as a URL with its password. */
export function showName(name: string): string {
  return /^[a-z_][\w-]*$/i.test(name) ? name : '(hidden)';
}

/** What to write, and the `name=value` by which people and other clients say the same. */
const VITAL = {
  createSentinel: /^sentinel(s|RootNodes)=/,
  url: /^(redis|unix)?_?(ur[il]|host(name|s)?|port|addr(ess)?|server|endpoint|(socket_?)?path|(root|startup)?nodes)=(?!(?!unix)[\w+]+:\/\/)|=(redis|valkey)s?:\/\//i,
  tls: /^(use|enable|redis)?_?(tls|ssl|secure)_?(enabled|options)?=|^(redis_?)?ur[il]=rediss|=rediss:?$/i,
  database: /^(db|database)_?(index|id|number)?=\d+$/i,
};

/** What other options have settled, so that another spelling of it may be ignored. */
export interface Settled extends Partial<Record<keyof typeof VITAL, unknown>> {
  /** Ways to write the client's own address, which ask for no other server. */
  own?: readonly unknown[];
}

/** What these options settle beside the address. They have been through `expandOptions`. */
export function settledBy(options: ClientOptions): Settled {
  const { host = 'localhost', port = 6379, path, tls } = options.socket ?? {};
  const both = `${host}:${port}`;
  const own = [options.url, host, port, path, both, `redis://${host}`, `redis://${both}`];
  const createSentinel = 'sentinelRootNodes' in options;
  // These find their servers by themselves.
  const url = createSentinel || 'rootNodes' in options;
  return { createSentinel, url, tls, database: options.database, own: own.map(canonical) };
}

const canonical = (address: unknown): string =>
  String(address).replace('127.0.0.1', 'localhost').replace(/\/0?$/, '');

/** Throws if one of these options asks for a server, TLS or a database that is not `settled`. */
export function refuseVital(path: string, unread: object, settled: Settled): void {
  for (const [name, value] of Object.entries(unread)) {
    if (!asksFor(value)) continue;
    const text = typeof value === 'object' ? '' : String(value);
    for (const [meant, spelling] of Object.entries(VITAL)) {
      const isOwn = meant === 'url' && settled.own?.includes(canonical(text));
      if (spelling.test(`${name}=${text}`) && !isOwn && !settled[meant as keyof Settled])
        throw invalidOption(path + showName(name), `is not read here. Use ${meant}`);
    }
    if (/^(socket|tls|redis|connection|config|options|argument)$/.test(name) && isOptions(value))
      refuseVital(`${path}${name}.`, value, settled);
  }
}

/** For an argument that `method` does not take. One that makes connections passes its `options`. */
export function checkSurplus(method: string, argument: unknown, options?: ClientOptions): void {
  if (argument === undefined || argument === null) return;
  if (options) refuseVital(`${method}()'s extra `, { argument }, settledBy(options));
  warnOnce(`${method}() ignores an extra argument`, adviser?.describe(argument));
}

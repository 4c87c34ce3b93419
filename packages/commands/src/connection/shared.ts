import { camelCase } from '../shared';
import type { OneOrMany, RedisArgument } from '../shared';

export interface Credentials {
  /** Left out for the default user. */
  username?: RedisArgument;
  password: RedisArgument;
}

type ClientTypeName = 'normal' | 'master' | 'primary' | 'slave' | 'replica' | 'pubsub';
export type ClientType = ClientTypeName | Uppercase<ClientTypeName>;

/** Spells a boolean as ON or OFF. It takes nothing else, since `'off'` would count as true. */
export function onOff(enabled: boolean): string {
  return checked(enabled) ? 'ON' : 'OFF';
}

/** Spells a boolean as YES or NO. */
export function yesNo(enabled: boolean): string {
  return checked(enabled) ? 'YES' : 'NO';
}

function checked(value: boolean): boolean {
  if (typeof value !== 'boolean') throw new TypeError('expected true or false');
  return value;
}

/** Only ids come in lists. The server would read the items of another list as more filters. */
export function filterValue(name: string, value: OneOrMany): OneOrMany {
  if (Array.isArray(value) && !name.endsWith('ID')) throw new TypeError(`${name} takes one value`);
  return value;
}

/** A connection, as the server sees it. The optional fields came with later servers, which may add more. */
export interface ClientInfo {
  id: number;
  addr: string;
  laddr?: string;
  fd: number;
  name: string;
  age: number;
  idle: number;
  flags: string;
  db: number;
  sub: number;
  psub: number;
  ssub?: number;
  multi: number;
  watch?: number;
  qbuf: number;
  qbufFree: number;
  argvMem: number;
  multiMem?: number;
  rbs?: number;
  rbp?: number;
  obl: number;
  oll: number;
  omem: number;
  totMem: number;
  events: string;
  cmd: string;
  user: string;
  redir?: number;
  resp?: number;
  libName: string | undefined;
  libVer: string | undefined;
  totNetIn?: number;
  totNetOut?: number;
  totCmds?: number;
  /** Only from Valkey. */
  capa?: string;
  /** Only from Redis, as are the rest. */
  ioThread?: number;
  omemShared?: number;
  omemUnshared?: number;
  readEvents?: number;
  avgPipelineLenSum?: number;
  avgPipelineLenCnt?: number;
}

/** These are text even if they look like a number. */
const TEXT_FIELD = /^(l?addr|name|flags|capa|events|cmd|user|lib-name|lib-ver)$/;

/** Reads one line of CLIENT LIST. */
export function toClientInfo(line: string): ClientInfo {
  const info: Record<string, unknown> = { libName: undefined, libVer: undefined };
  for (const [, name, value] of line.matchAll(/([^\s=]+)=(\S*)/g)) {
    const isNumber = !TEXT_FIELD.test(name) && /^-?\d+$/.test(value);
    info[camelCase(name)] = isNumber ? Number(value) : value;
  }
  return info as unknown as ClientInfo;
}

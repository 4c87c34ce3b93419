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

/** A connection, as the server sees it. The optional fields came with later servers. */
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
}

const TEXT_FIELD = /^(l?addr|name|flags|events|cmd|user|lib-name|lib-ver)$/;
const NUMBER_FIELD =
  /^(id|fd|age|idle|db|[ps]?sub|multi|watch|qbuf(-free)?|(argv|multi|tot)-mem|rb[sp]|obl|oll|omem|redir|resp)$/;

/** Reads one line of CLIENT LIST. */
export function toClientInfo(line: string): ClientInfo {
  const info: Record<string, unknown> = { libName: undefined, libVer: undefined };
  for (const [, name, value] of line.matchAll(/([^\s=]+)=(\S*)/g)) {
    if (TEXT_FIELD.test(name)) info[camelCase(name)] = value;
    else if (NUMBER_FIELD.test(name)) info[camelCase(name)] = Number(value);
  }
  return info as unknown as ClientInfo;
}

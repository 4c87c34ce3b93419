import { invalidArgument } from '@keyrail/client';
import type { RedisArgument } from '@keyrail/commands';
import calculateSlot from 'cluster-key-slot';

export const SLOTS = 16_384;

const OPEN = 0x7b;
const CLOSE = 0x7d;
const SHORT_KEY = 128;
/** An array for each length of a short key. Making one for each key would cost more than hashing it. */
const scratch: Uint8Array[] = [];

/** The slot that a key belongs to, as CLUSTER KEYSLOT has it. */
export function keySlot(key: RedisArgument): number {
  // `cluster-key-slot` gets some keys with a brace or a lone surrogate wrong. It never sees those.
  const plain = typeof key === 'string' ? toPlainBytes(key) : undefined;
  if (plain !== undefined) return calculateSlot(plain as Buffer);
  const bytes = toBytes(key);
  const open = bytes.indexOf(OPEN);
  const close = open === -1 ? -1 : bytes.indexOf(CLOSE, open);
  return checksum(close > open + 1 ? bytes.subarray(open + 1, close) : bytes);
}

/** The part of a key that decides its slot, if that is not all of it. */
export function hashTagOf(key: unknown): string | undefined {
  const text = key instanceof Uint8Array ? Buffer.from(key).toString('latin1') : key;
  if (typeof text !== 'string') return undefined;
  const open = text.indexOf('{');
  const close = open === -1 ? -1 : text.indexOf('}', open);
  return close > open + 1 ? text.slice(open + 1, close) : undefined;
}

/** The bytes of a short ASCII key without a brace, which hold until the next call. */
function toPlainBytes(key: string): Uint8Array | undefined {
  if (key.length > SHORT_KEY) return undefined;
  const bytes = (scratch[key.length] ??= new Uint8Array(key.length));
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    if (code >= 0x80 || code === OPEN) return undefined;
    bytes[index] = code;
  }
  return bytes;
}

function toBytes(key: RedisArgument): Uint8Array {
  if (ArrayBuffer.isView(key)) return key;
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint')
    return Buffer.from(String(key));
  throw invalidArgument('A key has to be a string, Buffer, number or bigint');
}

/**
 * The slot of exactly these bytes. The library would look for a hash tag among them, so if there is
 * a brace it gets the high and the low half of each byte apart: this CRC is linear, and so the two
 * results combine by exclusive or.
 */
function checksum(bytes: Uint8Array): number {
  if (!bytes.includes(OPEN)) return calculateSlot(bytes as Buffer);
  const half = (mask: number): number => calculateSlot(bytes.map((byte) => byte & mask) as Buffer);
  return half(0xf0) ^ half(0x0f);
}

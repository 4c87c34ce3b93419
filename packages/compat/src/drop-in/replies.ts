import type { Command } from '@keyrail/commands';

/** The major version of node-redis that a drop-in stands in for. */
export type Major = 3 | 4 | 5 | 6;

const ZERO = 48;

/** node-redis adds the digits up in floating point, which is not quite the nearest number. */
function round(integer: bigint, major: Major): number {
  let sum = 0;
  for (const code of Buffer.from(String(integer < 0n ? -integer : integer))) {
    sum = major === 4 ? sum * 10 + code - ZERO : sum * 10 + (code - ZERO);
  }
  return integer < 0n ? -sum : sum;
}

/** Rounds the integers beyond 2^53 in a raw reply, in place. Only a RESP3 big number exceeds 64 bits. */
export function asOriginal(reply: unknown, major: Major): unknown {
  if (typeof reply === 'bigint')
    return BigInt.asIntN(64, reply) === reply ? round(reply, major) : reply;
  if (typeof reply !== 'object' || reply === null) return reply;
  if (Array.isArray(reply)) {
    for (let index = 0; index < reply.length; index++) {
      if (typeof reply[index] !== 'string') reply[index] = asOriginal(reply[index], major);
    }
  } else if (Object.getPrototypeOf(reply) === Object.prototype) {
    const fields = reply as Record<string, unknown>;
    if (major === 5) Object.setPrototypeOf(fields, null);
    for (const name of Object.keys(fields)) fields[name] = asOriginal(fields[name], major);
  }
  return reply;
}

type Transform = NonNullable<Command['transformReply']>;

/** A `transformReply` that gets its reply as it would in the original. */
export function afterRounding(transform: unknown, major: Major): Transform {
  if (typeof transform !== 'function') return (reply) => asOriginal(reply, major);
  return (reply, preserved, typeMapping) =>
    transform(asOriginal(reply, major), preserved, typeMapping);
}

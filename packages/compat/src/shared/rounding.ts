import type { Command } from '@keyrail/commands';

/** How an original decodes its replies. */
export interface ReplyStyle {
  /** It adds a digit's character code and then takes that of 0 off, which rounds twice. */
  readonly addsCharacterCodes?: true;
  /** Its maps have no prototype. */
  readonly hasBareMaps?: true;
}

const ZERO = 48;

/** The originals add the digits up in floating point, which is not quite the nearest number. */
function round(integer: bigint, { addsCharacterCodes }: ReplyStyle): number {
  let sum = 0;
  for (const code of Buffer.from(String(integer < 0n ? -integer : integer))) {
    sum = addsCharacterCodes ? sum * 10 + code - ZERO : sum * 10 + (code - ZERO);
  }
  return integer < 0n ? -sum : sum;
}

/** Rounds the integers beyond 2^53 in a raw reply, in place. Only a RESP3 big number exceeds 64 bits. */
export function asOriginal(reply: unknown, style: ReplyStyle = {}): unknown {
  if (typeof reply === 'bigint')
    return BigInt.asIntN(64, reply) === reply ? round(reply, style) : reply;
  if (typeof reply !== 'object' || reply === null) return reply;
  if (Array.isArray(reply)) {
    for (let index = 0; index < reply.length; index++) {
      if (typeof reply[index] !== 'string') reply[index] = asOriginal(reply[index], style);
    }
  } else if (Object.getPrototypeOf(reply) === Object.prototype) {
    const fields = reply as Record<string, unknown>;
    if (style.hasBareMaps) Object.setPrototypeOf(fields, null);
    for (const name of Object.keys(fields)) fields[name] = asOriginal(fields[name], style);
  }
  return reply;
}

type Transform = NonNullable<Command['transformReply']>;

/** A `transformReply` that gets its reply as it would in the original. */
export function afterRounding(transform: unknown, style: ReplyStyle): Transform {
  if (typeof transform !== 'function') return (reply) => asOriginal(reply, style);
  return (reply, preserved, typeMapping) =>
    transform(asOriginal(reply, style), preserved, typeMapping);
}

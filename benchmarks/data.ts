// What the servers hold. It is a function of the index, so a worker knows every right reply.

const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
/** Through bytes, so that the string is flat like one that came from a socket. */
const flat = (text: string): string => Buffer.from(text).toString();

export const KEYS = times(1024, (index) => flat(`user:${index}`));
/** From 4 to 32 bytes: V8 treats strings below and above 13 characters differently. */
export const VALUES = times(1024, (index) =>
  flat(String(index).padEnd(4 + ((index * 7) % 29), '-value')),
);
export const TEXT_KEYS = times(1024, (index) => flat(`text:${index}`));
export const TEXTS = times(1024, (index) => flat(`Grüße aus 東京, номер ${index} 🚆`));
export const FIELDS = times(50, (index) => flat(`field${index}`));
export const KIB_4 = flat('x'.repeat(4096));
export const MIB_4 = flat('0123456789abcdef'.repeat(256 * 1024));

/** About 100 kB. Most of it is ASCII, as in most JSON. */
export const JSON_100K = flat(
  JSON.stringify(
    times(1150, (id) => ({
      id,
      name: 'Crème brûlée à côté',
      city: 'Zürich',
      note: 'plain text here',
    })),
  ),
);
export const MEMBERS = times(100, (index) => flat(`member:${index}`));

export const SEED: string[][] = [
  ['MSET', ...KEYS.flatMap((key, index) => [key, VALUES[index]])],
  ['MSET', ...TEXT_KEYS.flatMap((key, index) => [key, TEXTS[index]])],
  ['HSET', 'hash', ...FIELDS.flatMap((field, index) => [field, VALUES[index]])],
  ['HSET', 'profile', ...FIELDS.slice(0, 5).flatMap((field, index) => [field, VALUES[index]])],
  ['RPUSH', 'list', ...VALUES.slice(0, 100)],
  ['SADD', 'tags', ...VALUES.slice(0, 5)],
  ['ZADD', 'scores', '1.5', 'member'],
  ['ZADD', 'ranking', ...MEMBERS.flatMap((member, index) => [String(index + 0.5), member])],
  ['SET', 'json', JSON_100K],
  ['SET', 'large', MIB_4],
];

type Aggregate = unknown[] | Set<unknown> | Map<unknown, unknown> | Record<string, unknown>;

/**
 * Each caller gets a copy, so what one does with it cannot reach the next. It does not recurse,
 * since a reply can be deeper than the stack.
 */
export function copy(reply: unknown): unknown {
  if (typeof reply !== 'object' || reply === null) return reply;
  const shallow: Aggregate[] = [];
  const result = copyLevel(reply, shallow);
  for (let next; (next = shallow.pop());) {
    if (Array.isArray(next)) {
      for (let at = 0; at < next.length; at++) next[at] = copyLevel(next[at], shallow);
    } else if (next instanceof Set) {
      for (const member of takeAll(next)) next.add(copyLevel(member, shallow));
    } else if (next instanceof Map) {
      for (const [key, value] of takeAll(next))
        next.set(copyLevel(key, shallow), copyLevel(value, shallow));
    } else {
      for (const key of Object.keys(next)) next[key] = copyLevel(next[key], shallow);
    }
  }
  return result;
}

/** A copy that still shares its elements with the original is added to `shallow`. */
function copyLevel(value: unknown, shallow: Aggregate[]): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Error) return value;
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  let twin: Aggregate;
  if (Array.isArray(value)) twin = value.slice();
  else if (value instanceof Set) twin = new Set(value);
  else if (value instanceof Map) twin = new Map(value);
  else twin = Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  shallow.push(twin);
  return twin;
}

function takeAll<Item>(collection: Iterable<Item> & { clear(): void }): Item[] {
  const items = [...collection];
  collection.clear();
  return items;
}

/** V8 stores a string with such a character in two bytes for each. */
const WIDE = /[\u0100-\uffff]/;

/** Roughly the bytes that a reply takes, in the heap and outside it. */
export function sizeOf(reply: unknown): number {
  let bytes = 0;
  const open = [reply];
  while (open.length > 0) {
    const value = open.pop();
    bytes += 24;
    if (typeof value === 'string') bytes += value.length * (WIDE.test(value) ? 2 : 1);
    else if (Buffer.isBuffer(value)) bytes += 100 + value.length;
    else if (typeof value === 'object' && value !== null) {
      const elements = Symbol.iterator in value ? (value as unknown[]) : Object.entries(value);
      for (const element of elements) open.push(element);
    }
  }
  return bytes;
}

import type { RedisArgument } from '@keyrail/commands';
import type { Operation } from '../request/operation';
import type { LocatedArguments } from './command-parser';

export type KeyPrefix = string | Buffer;

function toBytes(value: RedisArgument): Uint8Array {
  return typeof value === 'object' ? value : Buffer.from(String(value));
}

export function prefixKey(prefix: KeyPrefix, key: RedisArgument): RedisArgument {
  return typeof prefix === 'string' && typeof key !== 'object'
    ? prefix + key
    : Buffer.concat([toBytes(prefix), toBytes(key)]);
}

/** A pattern that matches only inside the prefix, whatever glob characters that has. */
export function prefixPattern(prefix: KeyPrefix, pattern: RedisArgument): RedisArgument {
  const escaped = Buffer.from(prefix)
    .toString('latin1')
    .replace(/[\\*?[\]]/g, '\\$&');
  return prefixKey(Buffer.from(escaped, 'latin1'), pattern);
}

export function stripPrefix(prefix: KeyPrefix, names: (string | Buffer)[]): (string | Buffer)[] {
  const characters = String(prefix).length;
  const bytes = Buffer.byteLength(prefix);
  return names.map((name) =>
    typeof name === 'string' ? name.slice(characters) : name.subarray(bytes),
  );
}

/** Prefixes the keys in place. Returns the operation to use, which may strip the reply. */
export function applyPrefix(
  prefix: KeyPrefix,
  operation: Operation,
  args: LocatedArguments,
): Operation {
  for (const position of operation.keys(args)) {
    if (args.verbatimPositions?.includes(position)) continue;
    if (position < args.length) args[position] = prefixKey(prefix, args[position]);
  }
  const { keyPattern } = operation;
  if (keyPattern === undefined) return operation;
  args[keyPattern] = prefixPattern(prefix, args[keyPattern]);
  return { ...operation, transformReply: (names) => stripPrefix(prefix, names) };
}

import { unchanged } from '../shared';
import type { BulkString, CommandArguments } from '../shared';

export const usage = '';
export const readOnly = true;
export const fanOut = anyKey;

/**
 * Returns any one key, or `null` if the database is empty. Since Redis 1.0.
 * @method randomKey
 */
export function transformArguments(): CommandArguments {
  return ['RANDOMKEY'];
}

export const transformReply = unchanged<BulkString | null>;

/** A node without keys must not make the whole cluster look empty. */
function anyKey(replies: (BulkString | null)[]): BulkString | null {
  const keys = replies.filter((key) => key !== null);
  return keys[Math.floor(Math.random() * keys.length)] ?? null;
}

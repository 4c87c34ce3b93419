import { positions, pushExpiration, pushOptional, pushPairs, unchanged } from '../shared';
import type { CommandArguments, Expiration, Integer, KeyFinder, Pairs } from '../shared';

export interface MSetExOptions {
  /** Only if none of the keys exists, or only if all do. */
  mode?: 'NX' | 'XX';
  expiration?: Expiration<'KEEPTTL'>;
}

export const usage = 'pairs, { mode, expiration }?';
export const keys: KeyFinder = (args) =>
  positions(2, Math.min(2 + 2 * Number(String(args[1])), args.length), 2);

/**
 * Sets several keys with one expiry; returns 1 if it did. Since Redis 8.4 and Valkey 9.1.
 * @method mSetEx
 */
export function transformArguments(pairs: Pairs, options?: MSetExOptions): CommandArguments {
  const args = pushPairs(['MSETEX', 0], pairs);
  args[1] = (args.length - 2) / 2;
  pushOptional(args, options?.mode);
  return pushExpiration(args, options?.expiration);
}

export const transformReply = unchanged<Integer>;

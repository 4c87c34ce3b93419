import { prefixKey } from '@keyrail/client/view';
import { keyword, type RedisArgument } from '@keyrail/commands';
import { COMMANDS } from './clients';
import { argumentTransformers, replyTransformers } from './command';
import type { Script } from './script';

/** One call of a method, ready to be sent. */
export interface Call {
  /** As it was spelled, which is how transformers are found. */
  readonly name: string;
  /** As they go on the wire, name first. */
  readonly args: RedisArgument[];
  readonly buffers: boolean;
  /** Set if it is a call of a defined command, whose `args` are then EVALSHA's. */
  readonly script?: Script;
}

export function toCall(name: string, params: unknown[], buffers: boolean, prefix: string): Call {
  const flat = params.some(Array.isArray) ? params.flat() : params;
  const args: RedisArgument[] = [name];
  for (const value of argumentTransformers.get(name)?.(flat) ?? flat) args.push(toArgument(value));
  if (prefix) {
    for (const position of prefixed(args))
      if (position < args.length) args[position] = prefixKey(prefix, args[position]);
  }
  return { name, args, buffers };
}

export function toReply({ name }: Call, reply: unknown): unknown {
  const transform = replyTransformers.get(name);
  return transform ? transform(reply) : reply;
}

function toArgument(value: unknown): RedisArgument {
  if (typeof value === 'string') return value;
  if (!ArrayBuffer.isView(value)) return String(value ?? '');
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

/**
 * Where ioredis adds `keyPrefix`. That leaves out the key of a subcommand, such as XGROUP CREATE's,
 * which programs therefore prefix themselves, and takes in shard channels and SORT's patterns.
 */
function prefixed(args: RedisArgument[]): readonly number[] {
  const name = keyword(args[0]).replace('-', '_');
  const command = COMMANDS.find(name);
  // CLUSTERSCAN's cursor is routed as a shard channel is, but a prefix would spoil it.
  if (command?.shardChannel && !command.cursor) return [command.shardChannel];
  if (/^S(UN)?SUBSCRIBE$/.test(name)) return [...args.keys()].slice(1);
  const keys = command?.keys?.(args) ?? [];
  return /^SORT(_RO)?$/.test(name) ? [...keys, ...sortPatterns(args, keys)] : keys;
}

function sortPatterns(args: RedisArgument[], keys: readonly number[]): number[] {
  const found: number[] = [];
  for (let position = 2; position < args.length - 1; position++) {
    if (keys.includes(position) || !/^(BY|GET)$/.test(keyword(args[position]))) continue;
    if (args[++position] !== '#') found.push(position);
  }
  return found;
}

import type { CommandArguments, RedisArgument, TypeMapping } from '@keyrail/commands';
import { ErrorReply, MultiErrorReply, WatchError } from '../errors';
import { toDecoding } from '../resp/decoding';
import type { CallSettings } from './call-settings';
import type { Effects, Setting } from './effects';
import { toOperation } from './operation';
import { Request } from './request';
import { withoutSecrets } from './secrets';

function transformReplies(
  replies: unknown[] | null,
  parts: Request[],
  typeMapping?: TypeMapping,
): unknown[] {
  if (replies === null) throw new WatchError();
  const errorIndexes: number[] = [];
  for (let index = 0; index < parts.length; index++) {
    const { operation, args } = parts[index];
    const reply = replies[index];
    try {
      if (reply instanceof Error) throw withoutSecrets(reply, args);
      if (operation.transformReply === undefined) continue;
      replies[index] = operation.transformReply(
        reply as never,
        args.preserve as never,
        typeMapping,
      );
    } catch (error) {
      replies[index] = error;
      errorIndexes.push(index);
    }
  }
  if (errorIndexes.length > 0) throw new MultiErrorReply(replies, errorIndexes);
  return replies;
}

const EFFECTS: Effects = { verb: 'EXEC', sets: [], step: 'transaction' };
const EXEC = toOperation('exec', { effects: EFFECTS, transformReply: transformReplies });
export const MULTI = ['MULTI'];

/** MULTI, the parts and EXEC as one request, which nothing can come between. It has their effects. */
export function toTransaction(
  parts: Request[],
  call: CallSettings,
  routingKey?: RedisArgument,
): Request {
  let operation = routingKey === undefined ? EXEC : { ...EXEC, routingKey };
  const precededBy: CommandArguments[] = [MULTI];
  const sets: Setting[] = [];
  for (const { args, effects } of parts) {
    precededBy.push(args);
    if (effects.sets.length > 0) sets.push(...effects.sets);
  }
  if (sets.length > 0) operation = { ...operation, effects: { ...EFFECTS, sets, isBarrier: true } };
  const { adapt, mend } = parts.find((part) => part.operation.mend)?.operation ?? {};
  if (mend) operation = { ...operation, adapt, mend };
  if (parts.some((part) => part.decoding !== call.decoding)) {
    const decodings = parts.map((part) => part.decoding);
    operation = { ...operation, decoding: toDecoding(undefined, undefined, decodings) };
  }
  const args: CommandArguments = ['EXEC'];
  args.preserve = parts;
  const request = new Request(operation, args, call);
  request.precededBy = precededBy;
  return request;
}

/** The error for a transaction whose MULTI alone was refused, as an ACL can have it. */
export function ranBare(refusal: Error, count: number): Error {
  const message = `${refusal.message}. The server refused only MULTI, so ${count} of the transaction's commands ran outside of it`;
  return Object.assign(new ErrorReply(message), { mayHaveRun: true });
}

/** The commands that a request stands for: a transaction's parts, or else itself. */
export function partsOf(request: Request): Request[] {
  return request.effects.step === 'transaction' ? (request.args.preserve as Request[]) : [request];
}

/** Every key that a request names. */
export function keysOf(request: Request): RedisArgument[] {
  const keys: RedisArgument[] = [];
  for (const { operation, args } of partsOf(request))
    for (const position of operation.keys(args))
      if (position < args.length) keys.push(args[position]);
  return keys;
}

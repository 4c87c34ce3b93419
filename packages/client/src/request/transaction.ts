import type { CommandArguments, RedisArgument, TypeMapping } from '@keyrail/commands';
import { MultiErrorReply, WatchError } from '../errors';
import { toDecoding } from '../resp/decoding';
import type { CallSettings } from './call-settings';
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

const EXEC = toOperation('exec', { session: true, transformReply: transformReplies });
const MULTI = ['MULTI'];

/** MULTI, the parts and EXEC as one request, which nothing can come between. */
export function toTransaction(
  parts: Request[],
  call: CallSettings,
  routingKey?: RedisArgument,
): Request {
  const args: CommandArguments = ['EXEC'];
  args.preserve = parts;
  const request = new Request(
    routingKey === undefined ? EXEC : { ...EXEC, routingKey },
    args,
    call,
  );
  const precededBy: CommandArguments[] = (request.precededBy = [MULTI]);
  for (const part of parts) precededBy.push(part.args);
  if (parts.some((part) => part.decoding !== call.decoding)) {
    request.decoding = toDecoding(
      undefined,
      undefined,
      parts.map((part) => part.decoding),
    );
  }
  return request;
}

/** The commands that a request stands for: a transaction's parts, or else itself. */
export function partsOf(request: Request): Request[] {
  const isTransaction = request.operation.transformReply === transformReplies;
  return isTransaction ? (request.args.preserve as Request[]) : [request];
}

/** Every key that a request names. */
export function keysOf(request: Request): RedisArgument[] {
  return partsOf(request).flatMap(({ operation, args }) =>
    operation
      .keys(args)
      .filter((position) => position < args.length)
      .map((position) => args[position]),
  );
}

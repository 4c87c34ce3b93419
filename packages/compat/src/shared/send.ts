import type { Client } from '@keyrail/client';
import { compile, INVOKE, Seam, type Method } from '@keyrail/client/view';
import { findCommand, type Command, type RedisArgument } from '@keyrail/commands';

/** What a client and a batch have in common. */
interface Target<Result> {
  sendCommand(args: readonly RedisArgument[]): Result;
  [INVOKE](method: Method, params: unknown[]): Result;
}

const methods = new WeakMap<Command, Method>();

/** A method with the module's facts, but neither its arguments nor its reply. */
function rawMethod(command: Command, name: string): Method {
  let method = methods.get(command);
  if (method === undefined) {
    method = compile(name, {
      ...command,
      usage: undefined,
      transformArguments: (args: RedisArgument[]) => args,
      transformReply: undefined,
      maps: Array,
      cacheable: false,
    });
    methods.set(command, method);
  }
  return method;
}

/**
 * Like `target.sendCommand(args)`, but as for a named command, the keys get the client's prefix and
 * a cluster splits it or fans it out. `target` is the client, or one of its batches. The facts are
 * those of `args`; `name` goes on the wire in place of its first element.
 */
export function send<Result = Promise<unknown>>(
  client: Client,
  args: readonly RedisArgument[],
  target: object = client,
  name: RedisArgument = args[0],
): Result {
  const command = findCommand(new Seam(client).find, args);
  const wire = args.slice();
  wire[0] = name;
  return command?.keys || command?.fanOut
    ? (target as Target<Result>)[INVOKE](rawMethod(command, String(args[0])), [wire])
    : (target as Target<Result>).sendCommand(wire);
}

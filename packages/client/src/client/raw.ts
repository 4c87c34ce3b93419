import { type Command, type CommandArguments, type RedisArgument } from '@keyrail/commands';
import type { CallSettings } from '../request/call-settings';
import { classify, toOperation, type Operation } from '../request/operation';
import { Request } from '../request/request';
import { invalidArgument } from '../errors';
import { adopt } from './arguments';
import type { CommandSet } from './command-set';

const UNKNOWN = toOperation('sendCommand', { maps: Array, replacesData: true });
const known = new WeakMap<Command, Operation>();

/** A raw command is routed, retried and isolated like the named one, but is otherwise left alone. */
function rawOperation(command: Command): Operation {
  let operation = known.get(command);
  if (operation === undefined) {
    const { keys, readOnly, blockFor, inPlace, replacesData, cursor, shardChannel } = command;
    const facts = { keys, readOnly, blockFor, inPlace, replacesData, cursor, shardChannel };
    known.set(command, (operation = toOperation('sendCommand', { ...facts, maps: Array })));
  }
  return operation;
}

/** A raw call in any of its forms: `(args)`, `(isReadonly, args)`, `(firstKey, isReadonly, args)`. */
export interface RawCall {
  readonly args: readonly unknown[];
  readonly readOnly?: boolean;
  readonly routingKey?: RedisArgument;
  /** The parameter after `args`. */
  readonly extra: unknown;
}

/** Throws if it has none of them. */
export function readRawCall(params: unknown[]): RawCall {
  let at = params.findIndex(Array.isArray);
  // In `('GET', ['key'])`, the array is no command.
  if (at < 0 || typeof (params[at - 1] ?? false) !== 'boolean') at = 0;
  if (!Array.isArray(params[at])) {
    throw invalidArgument("sendCommand: it takes an array, such as ['GET', 'key']");
  }
  return {
    args: params[at] as unknown[],
    readOnly: at > 0 ? (params[at - 1] as boolean | undefined) : undefined,
    routingKey: at > 1 ? (params[0] as RedisArgument | undefined) : undefined,
    extra: params[at + 1],
  };
}

/** The name of a raw call's command, however wrong the rest of it is. */
export function rawNameOf(params: unknown[]): unknown {
  return params.find(Array.isArray)?.[0] ?? params[0];
}

/** Throws if the call cannot be sent. */
export function toRawRequest(commands: CommandSet, raw: RawCall, call: CallSettings): Request {
  const { readOnly, routingKey } = raw;
  // A copy, since it is encoded later and the caller may use the array again.
  const args = (raw.args as CommandArguments).slice();
  const flaw = adopt(args);
  if (flaw !== undefined) throw invalidArgument(`sendCommand: ${flaw}`);
  const command = commands.findRaw(args);
  const plain = command ? rawOperation(command) : UNKNOWN;
  let operation = classify(plain, args);
  if (operation !== plain) operation = { ...operation, replacesData: false };
  // What is known to be a write is never sent twice, whatever the caller says.
  else if (readOnly !== undefined && (!command || !readOnly))
    operation = { ...operation, readOnly };
  if (routingKey !== undefined) operation = { ...operation, routingKey };
  return new Request(operation, args, call);
}

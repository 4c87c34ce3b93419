import {
  findCommand,
  type Command,
  type CommandArguments,
  type RedisArgument,
} from '@keyrail/commands';
import { LASTING, verbOf } from '../connection/session';
import type { CallSettings } from '../request/call-settings';
import { toOperation, type Operation } from '../request/operation';
import { Request } from '../request/request';
import { invalidArgument } from '../errors';
import type { CommandSet } from './command-set';
import { findFlaw } from './method';

/** After these, replies would no longer match commands one to one. */
const TAKES_OVER = /^([PS]?(UN)?SUBSCRIBE|MONITOR|P?SYNC|CLIENT REPLY)$/;
const TRANSACTIONAL = /^(MULTI|EXEC|DISCARD|(UN)?WATCH)$/;

const UNKNOWN = toOperation('sendCommand', { maps: Array, replacesData: true });
const SESSION = toOperation('sendCommand', { maps: Array, session: true });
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

/** Throws if the call cannot be sent. */
export function toRawRequest(commands: CommandSet, raw: RawCall, call: CallSettings): Request {
  const { readOnly, routingKey } = raw;
  const flaw = findFlaw(raw.args);
  if (flaw !== undefined) throw invalidArgument(`sendCommand: ${flaw}`);
  // A copy, since it is encoded later and the caller may use the array again.
  const args = (raw.args as CommandArguments).slice();
  const verb = verbOf(args);
  if (TAKES_OVER.test(verb)) {
    throw invalidArgument(
      `sendCommand: ${verb} would take the connection over. Use subscribe() and its kin, or monitor()`,
    );
  }
  let operation = SESSION;
  if (!LASTING.test(verb) && !TRANSACTIONAL.test(verb)) {
    const command = findCommand(commands.find, args);
    operation = command ? rawOperation(command) : UNKNOWN;
    // What a module knows to be a write is never sent twice, whatever the caller says.
    if (readOnly !== undefined && (!command || !readOnly)) operation = { ...operation, readOnly };
  }
  return new Request(
    routingKey === undefined ? operation : { ...operation, routingKey },
    args,
    call,
  );
}

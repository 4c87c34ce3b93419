import { compileUsage, showUsage } from '@keyrail/commands';
import type { CommandArguments } from '@keyrail/commands';
import type { CallSettings } from '../request/call-settings';
import { toOperation, type Operation } from '../request/operation';
import { Request } from '../request/request';
import { invalidArgument, messageOf } from '../errors';
import type { Normalised } from './extensions';
import { applyPrefix, type KeyPrefix } from './key-prefix';

/** Turns a call of one named command into a request. */
export class Method {
  readonly #operation: Operation;
  readonly #transformArguments: (...params: unknown[]) => CommandArguments;
  readonly #usage: Normalised['usage'];
  readonly #misfit: ((params: readonly unknown[]) => string | undefined) | undefined;

  constructor(name: string, command: Normalised) {
    this.#operation = toOperation(name, command);
    this.#transformArguments = command.transformArguments as (
      ...params: unknown[]
    ) => CommandArguments;
    this.#usage = command.usage;
    this.#misfit = command.usage === undefined ? undefined : compileUsage(command.usage);
  }

  /** Throws if the call cannot be sent. */
  toRequest(params: unknown[], call: CallSettings, keyPrefix: KeyPrefix | undefined): Request {
    const misfit = this.#misfit?.(params);
    if (misfit !== undefined) throw this.#invalid(misfit);
    let args: CommandArguments;
    try {
      args = this.#transformArguments(...params);
    } catch (error) {
      throw this.#usage === undefined ? error : this.#invalid(messageOf(error), error);
    }
    const flaw = findFlaw(args);
    if (flaw !== undefined) throw this.#invalid(flaw);
    const operation =
      keyPrefix === undefined ? this.#operation : applyPrefix(keyPrefix, this.#operation, args);
    return new Request(operation, args, call);
  }

  #invalid(problem: string, cause?: unknown): TypeError {
    const { name } = this.#operation;
    const form = this.#usage === undefined ? '' : `. Use ${showUsage(name, this.#usage)}`;
    return invalidArgument(`${name}: ${problem}${form}`, cause);
  }
}

/** Says why these wire arguments cannot be sent, if they cannot. It never shows a user's value. */
export function findFlaw(args: readonly unknown[]): string | undefined {
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value === 'string' || typeof value === 'bigint' || isBytes(value)) continue;
    if (typeof value === 'number' && !Number.isNaN(value)) continue;
    const plain = value === undefined || value === null || typeof value === 'number';
    const kind = plain ? value : `of type ${Array.isArray(value) ? 'array' : typeof value}`;
    const command = index > 0 ? ` of ${String(args[0]).toUpperCase()}` : '';
    return `argument ${index}${command} is ${kind}, not a string, Buffer, number or bigint`;
  }
  return args.length === 0 ? 'there is no command to send' : undefined;
}

/** Not `instanceof`, which fails for values from another realm, as under Jest. */
function isBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

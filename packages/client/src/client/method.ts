import { compileUsage, findCommand, showUsage } from '@keyrail/commands';
import type { Command, CommandArguments } from '@keyrail/commands';
import type { CallSettings } from '../request/call-settings';
import { classify, toOperation, type Operation } from '../request/operation';
import { neverHasEffects } from '../request/effects';
import { Request } from '../request/request';
import { invalidArgument, messageOf } from '../errors';
import { adopt } from './arguments';
import type { LocatedArguments } from './command-parser';
import type { Normalised } from './extensions';
import { applyPrefix, type KeyPrefix } from './key-prefix';

/** Gives the built-in module for an upper-case command name. */
type Finder = (name: string) => Command | undefined;

/** Turns a call of one named command into a request. */
export class Method {
  readonly #operation: Operation;
  readonly #transformArguments: (...params: unknown[]) => CommandArguments;
  readonly #usage: Normalised['usage'];
  readonly #misfit: ((params: readonly unknown[]) => string | undefined) | undefined;
  /** The name that its last call sent, if every command of that name has `#plainOperation`. */
  #plainName: unknown;
  #plainOperation: Operation;

  constructor(name: string, command: Normalised) {
    this.#operation = this.#plainOperation = toOperation(name, command);
    this.#transformArguments = command.transformArguments as (
      ...params: unknown[]
    ) => CommandArguments;
    this.#usage = command.usage;
    this.#misfit = command.usage === undefined ? undefined : compileUsage(command.usage);
  }

  get name(): string {
    return this.#operation.name;
  }

  /** Throws if the call cannot be sent. */
  toRequest(
    params: unknown[],
    call: CallSettings,
    keyPrefix: KeyPrefix | undefined,
    find?: Finder,
  ): Request {
    const misfit = this.#misfit?.(params);
    if (misfit !== undefined) throw this.#invalid(misfit);
    let args: LocatedArguments;
    try {
      args = this.#transformArguments(...params);
    } catch (error) {
      throw this.#usage === undefined ? error : this.#invalid(messageOf(error), error);
    }
    const flaw = adopt(args, params);
    if (flaw !== undefined) throw this.#invalid(flaw);
    let operation = args[0] === this.#plainName ? this.#plainOperation : this.#classify(args, find);
    if (keyPrefix !== undefined) operation = applyPrefix(keyPrefix, operation, args);
    if (args.routingKey !== undefined) operation = { ...operation, routingKey: args.routingKey };
    return new Request(operation, args, call);
  }

  /** By what is sent, since a user's definition may send anything. */
  #classify(args: CommandArguments, find: Finder | undefined): Operation {
    let operation = classify(this.#operation, args);
    if (operation !== this.#operation) return operation;
    // One that blocks without saying so stays on the shared connection, but can be abandoned there.
    const blockFor = find && !operation.blockFor && findCommand(find, args)?.blockFor;
    if (blockFor) operation = { ...operation, blockFor, inPlace: true };
    if (neverHasEffects(args[0])) {
      this.#plainName = args[0];
      this.#plainOperation = operation;
    }
    return operation;
  }

  #invalid(problem: string, cause?: unknown): TypeError {
    const { name } = this;
    const form = this.#usage === undefined ? '' : `. Use ${showUsage(name, this.#usage)}`;
    return invalidArgument(`${name}: ${problem}${form}`, cause);
  }
}

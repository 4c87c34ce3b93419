import { ALL_FACTS } from '@keyrail/commands/facts';
import { commandNames } from '../shared/command-names';
import { SUBSCRIPTION_COMMANDS } from '../shared/subscriber';
import { verbOf, type Verb } from './verb';

/** What a command's method calls on its owner: a client sends the command, a pipeline adds it. */
export const RUN = Symbol('run');

/** Symbols, since `client` and most other good names are commands. */
export const ENGINE = Symbol('engine');
export const IS_TRACED = Symbol('is traced');
export const MAKE_ATOMIC = Symbol('make atomic');

export interface Runner {
  [RUN](verb: Verb, params: unknown[], buffers: boolean): unknown;
}

/** Commands that Keyrail has no module for. */
const OTHER_COMMANDS = [
  'pfdebug',
  'pfselftest',
  'psync',
  'replconf',
  'restore-asking',
  'sentinel',
  'sync',
] as const;

/** A command's method. Its verb is made on the first call, so that loading stays quick. */
export function toMethod(
  command: string | Verb,
  buffers: boolean,
): (...params: unknown[]) => unknown {
  let verb = typeof command === 'string' ? undefined : command;
  return function (this: Runner, ...params) {
    return this[RUN]((verb ??= verbOf(command as string, true)), params, buffers);
  };
}

/** Adds the method `name` and its Buffer variant. */
export function addMethods(target: object, name: string, command: string | Verb = name): void {
  const methods = target as Record<string, unknown>;
  methods[name] = toMethod(command, false);
  methods[`${name}Buffer`] = toMethod(command, true);
}

const callByName = (buffers: boolean) =>
  function (this: Runner, name: string, ...params: unknown[]): unknown {
    return this[RUN](verbOf(String(name)), params, buffers);
  };

const call = callByName(false);
const BUILTINS: Record<string, unknown> = {
  call,
  send_command: call,
  callBuffer: callByName(true),
};
for (const name of builtinCommands()) addMethods(BUILTINS, name);

/** Whether a client has the view's own method by this name, and no spy or override. */
export function hasBuiltin(client: object, name: string): client is Runner {
  return RUN in client && Reflect.get(client, name) === BUILTINS[name];
}

/** Slips a method for each command in under the prototype: adding them to it takes V8 far longer. */
export function inheritCommands(prototype: object): void {
  const methods: object = Object.setPrototypeOf({ ...BUILTINS }, Object.getPrototypeOf(prototype));
  Object.setPrototypeOf(prototype, methods);
}

export function builtinCommands(): string[] {
  const own = [...SUBSCRIPTION_COMMANDS, 'exec', 'multi', 'quit'];
  return [...new Set([...commandNames(ALL_FACTS), ...OTHER_COMMANDS, ...own])];
}

/** Takes the callback off the end of a method's parameters. */
export function takeCallback<Callback>(params: unknown[]): Callback | undefined {
  return typeof params[params.length - 1] === 'function' ? (params.pop() as Callback) : undefined;
}

import { isOptions, type RedisArgument } from '@keyrail/commands';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { Caller } from '../shared/callback';
import { commandNames } from '../shared/command-names';
import { flatten } from '../shared/raw-command';
import { CONNECTION_COMMANDS } from './types';

/** One call of a command's method. */
export interface Call {
  /** In lower case. */
  readonly name: string;
  /** As on the wire, name first. They are checked when they are sent. */
  readonly args: RedisArgument[];
  readonly callback: ((error: Error | null, reply?: unknown) => void) | undefined;
  /** @internal */
  readonly caller: Caller;
  /** @internal Whether it came by the command's own method, and not by one that takes any. */
  readonly isNamed: boolean;
}

/** What a command's method calls on its owner: a client runs the call, a multi adds it. */
export const TAKE = Symbol('take');

interface Owner {
  [TAKE](call: Call): unknown;
}

/** Reads a command's name, its arguments as a list or in arrays, and perhaps a callback. */
export function readCall(params: readonly unknown[], isNamed = false): Call {
  let args = flatten(params);
  // A wrapper passes an absent callback on as `undefined`.
  const hasCallback = typeof args.at(-1) === 'function' || params.at(-1) === undefined;
  const callback = (hasCallback ? args.at(-1) : undefined) as Call['callback'];
  if (hasCallback) args = args.slice(0, -1);
  const name = String(args[0]).toLowerCase();
  if (args.length === 3 && (name === 'hmset' || name === 'hset') && isOptions(args[2])) {
    args = [args[0], args[1], ...Object.entries(args[2] as object).flat()];
  }
  return { name, args: args.map(toArgument), callback, caller: new Caller(), isNamed };
}

function toArgument(value: unknown): RedisArgument {
  const isDate = typeof value === 'object' && typeof (value as Date)?.getTime === 'function';
  return typeof value === 'boolean' || isDate ? String(value) : (value as RedisArgument);
}

/** The method for the server's command `name`. */
export function methodFor(name: string): (this: Owner, ...params: unknown[]) => unknown {
  return function (...params) {
    params.unshift(name);
    return this[TAKE](readCall(params, true));
  };
}

const equipped = new WeakSet<object>();

/** Gives a class a method for each command, unless it has them. Its own members come first. */
export function withCommands<Class extends { prototype: Owner }>(Class: Class): Class {
  if (equipped.has(Class)) return Class;
  equipped.add(Class);
  const methods: Record<string, unknown> = {};
  for (const name of [...commandNames(ALL_COMMANDS), ...CONNECTION_COMMANDS, 'exec']) {
    methods[name] = methods[name.toUpperCase()] = methodFor(name);
  }
  for (const name in ALL_COMMANDS) {
    if (Object.hasOwn(methods, name.toLowerCase())) methods[name] = methods[name.toLowerCase()];
  }
  // V8 takes quadratic time to add them to an object that is a prototype already.
  Object.setPrototypeOf(methods, Object.getPrototypeOf(Class.prototype));
  Object.setPrototypeOf(Class.prototype, methods);
  return Class;
}

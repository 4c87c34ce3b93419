import type { Normalised } from '@keyrail/client/view';
import { compile, type Method, type Seam } from '@keyrail/client/view';
import { findCommand, type Command, type RedisArgument } from '@keyrail/commands';

/** Says which of a module's facts a view wants, and what it does to arguments, replies and errors. */
export type Define<Form> = (module: Command | undefined, form: Form) => Partial<Normalised>;

const asTheyAre = (args: RedisArgument[]): RedisArgument[] => args;

/**
 * A command that a view sends by its name, with the arguments as they go on the wire. It compiles a
 * method for each `Form` of reply, and for each subcommand, when that is first needed.
 */
export class RawCommand<Form extends string> {
  /** As it was spelled, which is how it is sent. */
  readonly name: string;
  /** There is none for an unknown name, nor for one such as XGROUP, whose subcommands have them. */
  readonly module: Command | undefined;
  readonly #find: Seam['find'];
  readonly #define: Define<Form>;
  readonly #methods: Partial<Record<Form, Method>> = {};
  readonly #bySubcommand = new Map<Command, Partial<Record<Form, Method>>>();

  constructor(name: string, find: Seam['find'], define: Define<Form>) {
    this.module = findCommand(find, [name]);
    this.name = name;
    this.#find = find;
    this.#define = define;
  }

  /** The module whose facts route, retry and time these arguments. */
  moduleFor(args: RedisArgument[]): Command | undefined {
    return this.module ?? findCommand(this.#find, args);
  }

  /** The method's one parameter is `args`. */
  methodFor(args: RedisArgument[], form: Form): Method {
    const module = this.moduleFor(args);
    let methods = this.#methods;
    if (module !== this.module) {
      if (!this.#bySubcommand.has(module!)) this.#bySubcommand.set(module!, {});
      methods = this.#bySubcommand.get(module!)!;
    }
    return (methods[form] ??= compile(this.name, {
      transformArguments: asTheyAre,
      ...this.#define(module, form),
    }));
  }
}

/** Any text may be sent as a name, and a program that makes names up must not fill memory. */
const MOST_NAMES = 4096;

/** Keeps what `make` gives for each name: for the first few thousand, and for any with `keep`. */
export function byName<Made>(make: (name: string) => Made): (name: string, keep?: boolean) => Made {
  const kept = new Map<string, Made>();
  return (name, keep) => {
    let made = kept.get(name);
    if (made === undefined) {
      made = make(name);
      if (keep ?? kept.size < MOST_NAMES) kept.set(name, made);
    }
    return made;
  };
}

/** One level, as `flat()` does in ten times the time. Without an array among them, it is `params`. */
export function flatten<Params extends readonly unknown[]>(params: Params): Params | unknown[] {
  if (!params.some(Array.isArray)) return params;
  const flat: unknown[] = [];
  for (const param of params) {
    if (!Array.isArray(param)) flat.push(param);
    else for (const value of param) flat.push(value);
  }
  return flat;
}

import { findCommand, findInPacks, PACKS } from '@keyrail/commands';
import type { Command, Packs, RedisArgument } from '@keyrail/commands';
import { invalidOption, ofType } from '../options/check';
import { INVOKE } from './symbols';
import { fromDefinition, fromRoutine } from './extensions';
import type {
  Normalised,
  RedisCommands,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from './extensions';
import { addPlaceholders, type Feature } from './feature';
import { Method } from './method';
import { allowAssignment, noteReplaced, refuseReserved } from './own-names';

type Table = Readonly<Record<string, Normalised>>;
type Namespaces = Readonly<Record<string, Table>>;
type Class = new (...args: never[]) => object;

interface Invoker {
  [INVOKE](method: Method, params: unknown[]): unknown;
}

/** The options that add methods to a client. */
export interface Extensions {
  commands?: RedisCommands;
  modules?: RedisModules;
  functions?: RedisFunctions;
  scripts?: RedisScripts;
}

function mapValues<From, To>(
  option: string,
  object: Record<string, From> | undefined,
  convert: (value: From, name: string, path: string) => To,
): Record<string, To> {
  const entries = Object.entries(ofType(option, object, 'object') ?? {});
  return Object.fromEntries(
    entries.map(([name, value]) => [name, convert(value, name, `${option}.${name}`)]),
  );
}

function toMethods(commands: Table): object {
  const methods: Record<string, unknown> = {};
  for (const name in commands) {
    // Most commands are never called, so each is only looked at when it first is.
    let method: Method | undefined;
    methods[name] = function (this: Invoker, ...params: unknown[]) {
      return this[INVOKE]((method ??= new Method(name, commands[name])), params);
    };
  }
  return methods;
}

/** It reads `namespaces[name]` on first use, since that loads a pack's code. */
function defineNamespace(target: object, name: string, namespaces: Namespaces): void {
  let methods: object | undefined;
  const bound = new WeakMap<Invoker, object>();
  Object.defineProperty(target, name, {
    get(this: Invoker): object {
      if (!bound.has(this)) {
        methods ??= toMethods(namespaces[name]);
        bound.set(this, Object.create(methods, { [INVOKE]: { value: this[INVOKE].bind(this) } }));
      }
      return bound.get(this)!;
    },
    configurable: true,
  });
}

/** Named commands, and the classes that have them as methods. Each class is built once. */
export class CommandSet {
  readonly #commands: Table;
  readonly features: readonly Feature[];
  readonly #classes = new Map<Class, Class>();
  #namespaces: Namespaces;
  #parent: CommandSet | undefined;
  /** The modules that the user has passed as `commands`. */
  readonly #modulesByName = new Map<string, Command>();

  /** The table's packs become namespaces. A later feature's members replace an earlier one's. */
  constructor(commands: object, features: readonly Feature[] = []) {
    this.#commands = commands as Table;
    this.#namespaces = (commands as { [PACKS]?: Packs })[PACKS] ?? {};
    this.features = features;
  }

  /** The built-in module for an upper-case command name. */
  readonly find = (name: string): Command | undefined => {
    if (this.#parent === undefined) return this.#commands[name] as Command | undefined;
    return this.#parent.find(name) ?? this.#modulesByName.get(name);
  };

  /**
   * The module whose facts route and retry a raw command. Unlike `find` it knows the packs. The
   * views prefix the keys of what `find` knows, and their raw JSON.GET has to reach the bare key.
   */
  findRaw(args: readonly RedisArgument[]): Command | undefined {
    return findCommand(this.find, args) ?? findInPacks((this.#parent ?? this).#namespaces, args);
  }

  extend({ commands, modules, functions, scripts }: Extensions, protocol: 2 | 3): CommandSet {
    if (!(commands ?? modules ?? functions ?? scripts)) return this;
    const toTable = (path: string, table: RedisCommands | undefined): Table =>
      mapValues(path, table, (definition, _, at) => fromDefinition(at, definition, protocol));
    const named = toTable('commands', commands);
    const set = new CommandSet({
      ...named,
      ...mapValues('scripts', scripts, (script, _, path) => {
        if (!script?.SHA1) throw invalidOption(path, 'must come from defineScript');
        return fromRoutine('EVALSHA', script.SHA1, fromDefinition(path, script, protocol));
      }),
    });
    set.#parent = this;
    set.#namespaces = {
      ...mapValues('modules', modules, (module, _, path) => toTable(path, module)),
      ...mapValues('functions', functions, (library, _, path) =>
        mapValues(path, toTable(path, library), (routine, name) =>
          fromRoutine('FCALL', name, routine),
        ),
      ),
    };
    for (const [name, command] of Object.entries(named)) {
      if (command.usage !== undefined)
        set.#modulesByName.set(name.toUpperCase(), command as Command);
    }
    return set;
  }

  /** A subclass of `Base` with a method for each command. */
  classFor<Base extends Class>(Base: Base, isClient: boolean): Base {
    let Built = this.#classes.get(Base);
    if (Built === undefined) {
      Built = this.build(Base, isClient);
      Object.defineProperty(Built, 'name', { value: Base.name });
      allowAssignment(Built.prototype, this.#parent?.classFor(Base, isClient).prototype);
      this.#classes.set(Base, Built);
    }
    return Built as Base;
  }

  protected build(Base: Class, isClient: boolean): Class {
    const Parent = this.#parent?.classFor(Base, isClient) ?? Base;
    const Built = class extends Parent {};
    const { prototype } = Built;
    // Adding them to a prototype one by one would take quadratic time.
    const methods = Object.setPrototypeOf(toMethods(this.#commands), Parent.prototype) as object;
    Object.setPrototypeOf(prototype, methods);
    for (const name in this.#namespaces) defineNamespace(prototype, name, this.#namespaces);
    if (this.#parent) {
      const names = Object.keys({ ...this.#commands, ...this.#namespaces });
      refuseReserved(names, Base.prototype);
      noteReplaced(names, prototype, Parent.prototype);
    } else if (isClient) {
      addPlaceholders(prototype);
      Object.assign(prototype, ...this.features.map((feature) => feature.members));
    }
    return Built;
  }
}

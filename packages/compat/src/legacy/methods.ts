import type { Normalised } from '@keyrail/client/node-redis';
import { compile, type Method, type Seam } from '@keyrail/client/view';
import { findCommand, type Command, type RedisArgument } from '@keyrail/commands';
import type { Call } from './call';

/** A command that has no module may change any key. */
const UNKNOWN = { replacesData: true } as Command;

/** What a kind of view does to a command, beyond its module's facts. */
export type Shaping = (name: string) => Partial<Normalised> | undefined;

/** A view's commands: raw on both ways, but prefixed, routed and retried by their modules' facts. */
export class Methods {
  readonly #find: Seam['find'];
  readonly #shape: Shaping;
  readonly #byName = new Map<string, Method>();
  readonly #bySubcommand = new Map<Command, Method>();

  constructor(seam: Seam, shape: Shaping) {
    this.#find = seam.find;
    this.#shape = shape;
  }

  /** Its one parameter is the call's `args`. */
  of({ name, args }: Call): Method {
    const known = this.#byName.get(name);
    if (known !== undefined) return known;
    const own = findCommand(this.#find, [name]);
    const subcommand = own ? undefined : findCommand(this.#find, args);
    if (subcommand) {
      if (!this.#bySubcommand.has(subcommand))
        this.#bySubcommand.set(subcommand, this.#compile(name, subcommand));
      return this.#bySubcommand.get(subcommand)!;
    }
    const method = this.#compile(name, own ?? UNKNOWN);
    // Without a module of its own, the name may have subcommands that do have one.
    if (own) this.#byName.set(name, method);
    return method;
  }

  #compile(name: string, command: Command): Method {
    return compile(name, {
      ...command,
      usage: undefined,
      // A copy, which the prefix goes into.
      transformArguments: (args: RedisArgument[]) => args.slice(),
      transformReply: undefined,
      maps: Array,
      cacheable: false,
      session: false,
      ...this.#shape(name),
    });
  }
}

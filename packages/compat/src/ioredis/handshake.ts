// What every connection of a `Redis` and of a `Cluster` says first, and which refusals it gets over.
import type { Credentials } from '@keyrail/client';
import type { Policy } from '@keyrail/client/view';
import { keyword, type RedisArgument } from '@keyrail/commands';
import type { Dialect } from './dialect';
import type { RedisOptions } from './options';
import { profileOf } from './profile';

const NEEDLESS_PASSWORD = /without any password configured|no password is set/;
const NAME_REFUSED = /\bclient\b|setname|unknown (sub)?command|unsupported/i;

/** Who a client's next connection signs in as. */
export class Login {
  readonly #options: () => RedisOptions;
  readonly #dialect: Dialect;
  /** What the options said when the server last accepted an `auth()`. */
  #overridden: Credentials | undefined;
  readonly #warnings = new Set<string>();

  constructor(options: () => RedisOptions, dialect: Dialect) {
    this.#options = options;
    this.#dialect = dialect;
  }

  /** The options are read each time, since programs renew a token by writing it there. */
  get credentials(): Credentials {
    const { username, password } = this.#options();
    return { username: username || undefined, password: password || undefined };
  }

  /** The part of a policy that is the same for every kind of client. */
  get policy(): Policy {
    return {
      persists: true,
      supersedesLogin: () => {
        const { username, password } = this.credentials;
        return username !== this.#overridden?.username || password !== this.#overridden?.password;
      },
      tolerates: (args, refusal) => this.#tolerates(args, refusal),
    };
  }

  /** Takes note of an AUTH, HELLO or RESET that the server has accepted. */
  record(args: readonly RedisArgument[]): void {
    const words = args.map(keyword);
    if (words[0] === 'RESET') this.#overridden = undefined;
    else if (words.includes('AUTH')) this.#overridden = this.credentials;
  }

  #tolerates(args: readonly RedisArgument[], { message }: Error): boolean {
    if (keyword(args[1]) === 'SETNAME' && NAME_REFUSED.test(message)) {
      if (args[2] === this.#options().connectionName)
        this.#warn(`The connection goes without its connectionName: ${message}`);
      return true;
    }
    if (!NEEDLESS_PASSWORD.test(message)) return false;
    // A call of `auth()` rejects, and needs no warning.
    if (args.at(-1) === this.credentials.password)
      this.#warn(
        "The server's `default` user does not require a password, but a password was supplied",
      );
    return true;
  }

  #warn(message: string): void {
    if (!this.#warnings.has(message)) this.#dialect.warn(message);
    this.#warnings.add(message);
  }
}

/** The commands that tell the server which library this is. */
export function clientInfo(options: RedisOptions, dialect: Dialect): string[][] {
  const { disableClientInfo, clientInfoTag: tag } = options;
  const { library } = dialect;
  if (disableClientInfo || !(tag || profileOf(dialect).namesLibrary)) return [];
  const name = ['client', 'SETINFO', 'LIB-NAME', tag ? `${library.name}(${tag})` : library.name];
  return library.version ? [name, ['client', 'SETINFO', 'LIB-VER', library.version]] : [name];
}

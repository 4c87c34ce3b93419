import { ErrorReply, type Credentials } from '@keyrail/client';
import { keyword, type RedisArgument } from '@keyrail/commands';
import type { RedisOptions } from './options';

const NEEDLESS_PASSWORD = /without any password configured|no password is set/;
const NAME_REFUSED = /\bclient\b|setname|unknown (sub)?command|unsupported/i;

/** Who a client's next connection signs in as, and under which name. */
export class Login {
  /** Whether the server has refused `connectionName`. */
  isNameless = false;
  /** Set once a server has taken the name. Dropping it takes a new client, which has no WATCH or SELECT. */
  isNameSettled = false;
  readonly #options: () => RedisOptions;
  readonly #warn: (message: string) => void;
  /** What `auth()` has said. It holds until the program changes the options that it `overrides`. */
  #explicit: { credentials: Credentials; overrides: Credentials } | undefined;
  /** The password that the server has said it does not need. */
  #needless: string | undefined;

  constructor(options: () => RedisOptions, warn: (message: string) => void) {
    this.#options = options;
    this.#warn = warn;
  }

  /** The options are read each time, since programs renew a token by writing it there. */
  get credentials(): Credentials {
    const given = this.#given;
    const explicit = this.#explicit;
    if (explicit && areSame(explicit.overrides, given)) return explicit.credentials;
    this.#explicit = undefined;
    return this.isPasswordNeedless ? {} : given;
  }

  get isPasswordNeedless(): boolean {
    return this.#needless !== undefined && this.#needless === this.#given.password;
  }

  /** Takes note of an AUTH, HELLO or RESET that the server has accepted. */
  record(args: readonly RedisArgument[]): void {
    const words = args.map(keyword);
    const at = words.findIndex((word, index) => word === 'AUTH' && index % 2 === 0);
    if (words[0] === 'RESET') this.#explicit = undefined;
    if (at === -1) return;
    const [password, username] = args
      .slice(at + 1, at + 3)
      .map(String)
      .reverse();
    this.#explicit = { credentials: { username, password }, overrides: this.#given };
  }

  /** Returns whether it has learned from this refusal, so that another attempt may succeed. */
  learn(error: unknown): boolean {
    if (!(error instanceof ErrorReply)) return false;
    if (NEEDLESS_PASSWORD.test(error.message)) {
      if (this.isPasswordNeedless || this.#given.password === undefined) return false;
      this.#needless = this.#given.password;
      this.#warn(
        "The server's `default` user does not require a password, but a password was supplied",
      );
    } else if (error.code === 'NOAUTH') {
      if (!this.isPasswordNeedless) return false;
      this.#needless = undefined;
    } else {
      const mayBeName = this.#options().connectionName && NAME_REFUSED.test(error.message);
      if (this.isNameless || this.isNameSettled || !mayBeName) return false;
      this.isNameless = true;
      this.#warn(`The connection goes without its connectionName: ${error.message}`);
    }
    return true;
  }

  get #given(): Credentials {
    const { username, password } = this.#options();
    return { username: username || undefined, password: password || undefined };
  }
}

function areSame(one: Credentials, other: Credentials): boolean {
  return one.username === other.username && one.password === other.password;
}

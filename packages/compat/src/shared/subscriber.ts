import { ErrorReply, type Api, type Client, type ClientOf, type None } from '@keyrail/client';
import { ignore, Seam, unextended } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';

/** A kind of subscription, by the letter that its commands and its events begin with. */
type Kind = '' | 'p' | 's';

const ADD = { '': 'subscribe', p: 'pSubscribe', s: 'sSubscribe' } as const;
const REMOVE = { '': 'unsubscribe', p: 'pUnsubscribe', s: 'sUnsubscribe' } as const;
const KINDS: Kind[] = ['', 'p', 's'];

export const SUBSCRIPTION_COMMANDS = KINDS.flatMap((it) => [`${it}subscribe`, `${it}unsubscribe`]);

/** Gets a `message`, an `smessage`, or a `pmessage` with the pattern that has matched. */
export type Deliver = (event: string, channel: Buffer, message: Buffer, pattern?: Buffer) => void;

/** What the server says of each name: how many subscriptions there are by then. */
export interface Confirmation {
  readonly name: Buffer | null;
  readonly count: number;
}

type Listener = (message: Buffer, channel: Buffer) => void;

/**
 * Runs SUBSCRIBE and its kin for a view that has events where the client has listeners. It leaves
 * the client's other subscriptions alone, and counts its own as the server would.
 */
export class Subscriber {
  readonly #deliver: Deliver;
  /** The listener of each name, by its bytes read as latin1. */
  readonly #listeners = { '': new Map(), p: new Map(), s: new Map() } as Record<
    Kind,
    Map<string, Listener>
  >;
  readonly #onMessage: Listener = (message, channel) => this.#deliver('message', channel, message);
  readonly #onShard: Listener = (message, channel) => this.#deliver('smessage', channel, message);
  #client!: ClientOf<Api, None>;

  constructor(deliver: Deliver) {
    this.#deliver = deliver;
  }

  get isEmpty(): boolean {
    return this.#count('') + this.#count('s') === 0;
  }

  /** Subscribes through this client from now on, also to all that it had through the last one. */
  moveTo(client: Client): void {
    this.#client = unextended(client) as never;
    for (const kind of KINDS.filter((it) => this.#listeners[it].size > 0)) {
      const joined = this.#join(kind, this.#namesOf(kind));
      joined.catch((error) => client.isOpen && new Seam(client).report(error));
    }
  }

  /** Ends every subscription. */
  forget(): void {
    for (const kind of KINDS) this.#leave(kind, this.#namesOf(kind)).catch(ignore);
  }

  /** Takes one of `SUBSCRIPTION_COMMANDS`, in either case. There is at least one confirmation. */
  async run([verb, ...given]: readonly RedisArgument[]): Promise<Confirmation[]> {
    const command = String(verb).toLowerCase();
    const kind = command.replace(/(un)?subscribe$/, '') as Kind;
    const names = given.map((it) =>
      Buffer.from(typeof it === 'number' || typeof it === 'bigint' ? String(it) : (it as string)),
    );
    if (command.includes('un'))
      return this.#leave(kind, names.length > 0 ? names : this.#namesOf(kind));
    if (names.length > 0) return this.#join(kind, names);
    throw new ErrorReply(`ERR wrong number of arguments for '${command}' command`);
  }

  async #join(kind: Kind, names: Buffer[]): Promise<Confirmation[]> {
    const listeners = this.#listeners[kind];
    const added = names.filter((name) => !listeners.has(keyOf(name)));
    const confirmations = names.map((name) => {
      if (!listeners.has(keyOf(name))) listeners.set(keyOf(name), this.#toListener(kind, name));
      return { name, count: this.#count(kind) };
    });
    try {
      await this.#tell(ADD, kind, names);
    } catch (error) {
      this.#leave(kind, added).catch(ignore);
      throw error;
    }
    return confirmations;
  }

  async #leave(kind: Kind, names: Buffer[]): Promise<Confirmation[]> {
    if (names.length === 0) return [{ name: null, count: this.#count(kind) }];
    const told = this.#tell(REMOVE, kind, names);
    const confirmations = names.map((name) => {
      this.#listeners[kind].delete(keyOf(name));
      return { name, count: this.#count(kind) };
    });
    await told;
    return confirmations;
  }

  /** Calls the client once for each listener that these names have. */
  #tell(methods: typeof ADD | typeof REMOVE, kind: Kind, names: Buffer[]): Promise<unknown> {
    const groups = new Map<Listener, Buffer[]>();
    for (const name of names) {
      const listener = this.#listeners[kind].get(keyOf(name));
      if (listener && !groups.get(listener)?.push(name)) groups.set(listener, [name]);
    }
    return Promise.all(
      Array.from(groups, ([listener, own]) => this.#client[methods[kind]](own, listener, true)),
    );
  }

  /** A listener is not told which pattern has matched, so each pattern needs its own. */
  #toListener(kind: Kind, name: Buffer): Listener {
    if (kind !== 'p') return kind === 's' ? this.#onShard : this.#onMessage;
    return (message, channel) => this.#deliver('pmessage', channel, message, name);
  }

  #namesOf(kind: Kind): Buffer[] {
    return Array.from(this.#listeners[kind].keys(), (key) => Buffer.from(key, 'latin1'));
  }

  /** The server counts channels and patterns together, and shard channels apart. */
  #count(kind: Kind): number {
    const { '': channels, p: patterns, s: shardChannels } = this.#listeners;
    return kind === 's' ? shardChannels.size : channels.size + patterns.size;
  }
}

const keyOf = (name: Buffer): string => name.toString('latin1');

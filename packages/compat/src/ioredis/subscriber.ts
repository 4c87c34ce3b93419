import type { Api, Client, ClientOf, None } from '@keyrail/client';
import { ignore, Seam } from '@keyrail/client/view';
import type { Kind } from '@keyrail/pubsub';
import type { EventEmitter } from 'node:events';
import { ReplyError, translate } from './errors';
import type { Call } from './verb';

type Listener = (message: Buffer, channel: Buffer) => void;
type PubSubClient = ClientOf<Api, None>;

const KINDS: Record<string, Kind> = { '': 'channel', P: 'pattern', S: 'shard' };
const ADD = { channel: 'subscribe', pattern: 'pSubscribe', shard: 'sSubscribe' } as const;
const REMOVE = { channel: 'unsubscribe', pattern: 'pUnsubscribe', shard: 'sUnsubscribe' } as const;

/** Turns the client's listeners into `message` events, and counts them as the server would. */
export class Subscriber {
  readonly #owner: EventEmitter & { mode?: string };
  readonly #stringNumbers: boolean;
  #client: PubSubClient | undefined;
  /** By the bytes of each name, read as latin1. */
  readonly #listeners: Record<Kind, Map<string, Listener>> = {
    channel: new Map(),
    pattern: new Map(),
    shard: new Map(),
  };

  constructor(owner: EventEmitter, stringNumbers: boolean) {
    this.#owner = owner;
    this.#stringNumbers = stringNumbers;
  }

  /** Takes a client that has no subscriptions, and gives it those that the last one had. */
  moveTo(client: Client): void {
    this.#client = client as PubSubClient;
    for (const kind of Object.values(KINDS)) {
      const names = Array.from(this.#listeners[kind].keys(), (it) => Buffer.from(it, 'latin1'));
      if (names.length === 0) continue;
      this.#add(kind, names).catch((error) => client.isOpen && new Seam(client).report(error));
    }
  }

  forget(): void {
    for (const kind of Object.values(KINDS))
      if (this.#listeners[kind].size > 0) this.#remove(kind, []).catch(ignore);
    this.#setMode(false);
  }

  /** Takes one of `SUBSCRIPTION_COMMANDS`. Resolves to the number of subscriptions. */
  async send({ verb, args }: Call): Promise<number | string> {
    const [, prefix, un] = /^([PS]?)(UN)?SUBSCRIBE$/.exec(verb.name.toUpperCase())!;
    const kind = KINDS[prefix];
    const names = args.slice(1).map((it) => Buffer.from(it as string));
    if (!un && names.length === 0) {
      const error = new ReplyError(`ERR wrong number of arguments for '${verb.name}' command`);
      throw translate(error, args);
    }
    const done = un ? this.#remove(kind, names) : this.#add(kind, names);
    const { channel: channels, pattern: patterns, shard: shardChannels } = this.#listeners;
    const count = kind === 'shard' ? shardChannels.size : channels.size + patterns.size;
    try {
      await done;
    } catch (error) {
      throw translate(error, args);
    }
    this.#setMode(channels.size + patterns.size + shardChannels.size > 0);
    return this.#stringNumbers ? String(count) : count;
  }

  /** A cluster has no mode, and a monitor keeps its own. */
  #setMode(isSubscribed: boolean): void {
    const owner = this.#owner;
    if (owner.mode === 'normal' || owner.mode === 'subscriber')
      owner.mode = isSubscribed ? 'subscriber' : 'normal';
  }

  async #add(kind: Kind, names: Buffer[]): Promise<void> {
    const listeners = this.#listeners[kind];
    const added = names.filter((name) => !listeners.has(name.toString('latin1')));
    // A listener is not told which pattern has matched, so each pattern needs its own.
    const groups = kind === 'pattern' ? names.map((name) => [name]) : [names];
    const confirmations = groups.map((group) => {
      const known = listeners.get(group[0].toString('latin1'));
      const listener = known ?? this.#createListener(kind, group[0]);
      for (const name of group) listeners.set(name.toString('latin1'), listener);
      return this.#client![ADD[kind]](group, listener as never, true);
    });
    try {
      await Promise.all(confirmations);
    } catch (error) {
      if (added.length > 0) this.#remove(kind, added).catch(ignore);
      throw error;
    }
  }

  /** Without names, it removes all of that kind. */
  #remove(kind: Kind, names: Buffer[]): Promise<void> {
    const listeners = this.#listeners[kind];
    if (names.length === 0) listeners.clear();
    for (const name of names) listeners.delete(name.toString('latin1'));
    return this.#client![REMOVE[kind]](names.length > 0 ? names : undefined);
  }

  #createListener(kind: Kind, pattern: Buffer): Listener {
    if (kind !== 'pattern') return kind === 'shard' ? this.#onShardMessage : this.#onMessage;
    const text = pattern.toString();
    return (message, channel) => this.#emit('pmessage', channel, message, text);
  }

  readonly #onMessage: Listener = (message, channel) => this.#emit('message', channel, message);
  readonly #onShardMessage: Listener = (message, channel) =>
    this.#emit('smessage', channel, message);

  #emit(event: string, channel: Buffer, message: Buffer, ...pattern: string[]): void {
    const owner = this.#owner;
    if (owner.listenerCount(event) > 0)
      owner.emit(event, ...pattern, channel.toString(), message.toString());
    owner.emit(`${event}Buffer`, ...pattern, channel, message);
  }
}

import { AbortError, type Api, type ClientOf, type None } from '@keyrail/client';
import type { Kind } from '@keyrail/pubsub';
import type { EventEmitter } from 'node:events';
import type { Call } from './call';
import { ReplyError, translate } from './errors';
import type { Lifecycle } from './lifecycle';

type Listener = (message: Buffer, channel: Buffer) => void;
type PubSubClient = ClientOf<Api, None>;

const KINDS: Record<string, Kind> = { '': 'channel', P: 'pattern', S: 'shard' };

export const SUBSCRIPTION_COMMANDS = ['', 'p', 's'].flatMap((kind) => [
  `${kind}subscribe`,
  `${kind}unsubscribe`,
]);

/** Turns the client's listeners into `message` events, and counts them as the server would. */
export class Subscriber {
  readonly #owner: EventEmitter;
  readonly #lifecycle: Lifecycle;
  /** By the bytes of each name, read as latin1. */
  readonly #listeners: Record<Kind, Map<string, Listener>> = {
    channel: new Map(),
    pattern: new Map(),
    shard: new Map(),
  };

  constructor(owner: EventEmitter, lifecycle: Lifecycle, resubscribes: boolean) {
    this.#owner = owner;
    this.#lifecycle = lifecycle;
    lifecycle.client.on('end', () => this.#forget());
    if (!resubscribes) lifecycle.client.on('reconnecting', () => this.#forget());
  }

  /** Takes one of `SUBSCRIPTION_COMMANDS`. Resolves to the number of subscriptions. */
  async send({ name, args }: Call): Promise<number> {
    const [, prefix, un] = /^([PS]?)(UN)?SUBSCRIBE$/.exec(name.toUpperCase())!;
    const kind = KINDS[prefix];
    const client = this.#lifecycle.admit(false) as PubSubClient;
    const names = args.slice(1).map((it) => Buffer.from(it as string));
    if (!un && names.length === 0) {
      const error = new ReplyError(`ERR wrong number of arguments for '${name}' command`);
      throw translate(error, args);
    }
    const done = un ? this.#remove(client, kind, names) : this.#add(client, kind, names);
    const { channel: channels, pattern: patterns, shard: shardChannels } = this.#listeners;
    const count = kind === 'shard' ? shardChannels.size : channels.size + patterns.size;
    try {
      await done;
    } catch (error) {
      throw translate(error, args);
    }
    return count;
  }

  async #add(client: PubSubClient, kind: Kind, names: Buffer[]): Promise<void> {
    const listeners = this.#listeners[kind];
    const added = names.filter((name) => !listeners.has(name.toString('latin1')));
    // A listener is not told which pattern has matched, so each pattern needs its own.
    const groups = kind === 'pattern' ? names.map((name) => [name]) : [names];
    const subscribe =
      client[({ channel: 'subscribe', pattern: 'pSubscribe', shard: 'sSubscribe' } as const)[kind]];
    const confirmations = groups.map((group) => {
      const known = listeners.get(group[0].toString('latin1'));
      const listener = known ?? this.#createListener(kind, group[0]);
      for (const name of group) listeners.set(name.toString('latin1'), listener);
      return subscribe.call(client, group, listener as never, true);
    });
    try {
      await this.#patiently(Promise.all(confirmations));
    } catch (error) {
      if (added.length > 0) void this.#remove(client, kind, added);
      throw error;
    }
  }

  /** Without names, it removes all of that kind. */
  #remove(client: PubSubClient, kind: Kind, names: Buffer[]): Promise<void> {
    const listeners = this.#listeners[kind];
    if (names.length === 0) listeners.clear();
    for (const name of names) listeners.delete(name.toString('latin1'));
    const method = (
      { channel: 'unsubscribe', pattern: 'pUnsubscribe', shard: 'sUnsubscribe' } as const
    )[kind];
    return client[method](names.length > 0 ? names : undefined);
  }

  #forget(): void {
    for (const kind of ['channel', 'pattern', 'shard'] as const)
      void this.#remove(this.#lifecycle.client as PubSubClient, kind, []);
  }

  /** Subscribing takes no abort signal, but has to obey `maxRetriesPerRequest` too. */
  #patiently(confirmed: Promise<unknown>): Promise<unknown> {
    const { signal } = this.#lifecycle;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(new AbortError(signal.reason));
      signal.addEventListener('abort', abort);
      confirmed.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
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

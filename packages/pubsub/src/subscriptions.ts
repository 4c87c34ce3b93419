import { isUint8Array } from 'node:util/types';
import { Registrations, type Registration as RegistrationOf } from './registrations';
import { callListener, inCallersContext, invalidArgument } from './support';

/** What a name is subscribed as: a channel, a pattern or a shard channel. */
export type Kind = 'channel' | 'pattern' | 'shard';

/** The command that subscribes to each kind. */
export const SUBSCRIBE = { channel: 'SUBSCRIBE', pattern: 'PSUBSCRIBE', shard: 'SSUBSCRIBE' };
export const UNSUBSCRIBE = {
  channel: 'UNSUBSCRIBE',
  pattern: 'PUNSUBSCRIBE',
  shard: 'SUNSUBSCRIBE',
};

/** The kind of subscription that each type of message comes through. */
const KIND_OF_MESSAGE: Record<string, Kind | undefined> = {
  message: 'channel',
  pmessage: 'pattern',
  smessage: 'shard',
};

/** A channel or a pattern. */
export type Name = string | Buffer;

/** Gets each message with the channel that it was published on. */
export type Listener<Buffers extends boolean = false> = (
  message: Buffers extends true ? Buffer : string,
  channel: Buffers extends true ? Buffer : string,
) => unknown;

/** The way to the server. Calls have to take effect there in the order they were made. */
export interface Transport {
  subscribe(kind: Kind, names: Name[]): Promise<unknown>;
  /** Never rejects: a connection that is gone has no subscriptions. */
  unsubscribe(kind: Kind, names: Name[]): Promise<unknown>;
  /** Parts names that cannot share a command. */
  group?(kind: Kind, names: Name[]): Name[][];
  /** Whether the server itself said no, so that asking again is pointless. */
  isRefusal(error: unknown): boolean;
  /** Takes an error that no caller is waiting for. */
  report(error: unknown): void;
}

type Registration = RegistrationOf<Listener<boolean>>;

/** Picks the listeners to remove from a name. */
type Choice = (from: Entry['registrations']) => readonly Registration[];

const ALL: Choice = (from) => from.list;

interface Entry {
  readonly name: Name;
  readonly key: string;
  readonly registrations: Registrations<Listener<boolean>>;
  confirmed: boolean;
}

function only(listener: Listener<boolean>, buffers: boolean): Choice {
  return (from) => {
    const registration = from.find(listener, buffers);
    return registration ? [registration] : [];
  };
}

/** A lone surrogate, which no decoded text contains, sets names that are not UTF-8 apart. */
const BINARY = '\ud800';

function keyOf(name: Name): string {
  const bytes = typeof name === 'string' ? Buffer.from(name) : name;
  const text = bytes.toString();
  return !text.includes('\ufffd') || bytes.equals(Buffer.from(text))
    ? text
    : BINARY + bytes.toString('latin1');
}

/** An invalidation is no text: it is a list of keys, or `null` for a flush. */
function toText(message: Name): string {
  if (typeof message === 'string' || message === null) return message;
  return (Array.isArray(message) ? message.map(String) : message.toString()) as string;
}

function toNames(names: Name | readonly Name[]): Name[] {
  return [names].flat().map((name: unknown) => {
    // A copy, since it is sent again after every reconnect.
    if (isUint8Array(name)) return Buffer.from(name);
    if (/^(string|number|bigint)$/.test(typeof name) && !Number.isNaN(name)) return String(name);
    throw invalidArgument('A channel or pattern must be a string, Buffer, number or bigint');
  });
}

/**
 * What the user wants to be subscribed to, and who listens. Every call changes that state at once
 * and tells the server afterwards, so the last call wins however the calls overlap.
 */
export class Subscriptions {
  readonly #transport: Transport;
  readonly #entries: Record<Kind, Map<string, Entry>> = {
    channel: new Map(),
    pattern: new Map(),
    shard: new Map(),
  };
  #bufferListeners = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  get isEmpty(): boolean {
    return Object.values(this.#entries).every((entries) => entries.size === 0);
  }

  /** Whether messages have to be decoded as Buffers, as some listener or name needs the bytes. */
  get needsBuffers(): boolean {
    return this.#bufferListeners > 0;
  }

  /** `onRemoved` hears when the listener is taken off a name, and why if the server did it. */
  async subscribe(
    kind: Kind,
    names: Name | readonly Name[],
    listener: Listener<boolean>,
    buffers = false,
    onRemoved?: (error?: unknown) => void,
  ): Promise<void> {
    if (typeof listener !== 'function') throw invalidArgument('The listener must be a function');
    const entries = this.#entries[kind];
    const bound = inCallersContext(listener);
    const wanted = new Set<Entry>();
    const claimed = new Set<Registration>();
    for (const name of toNames(names)) {
      const key = keyOf(name);
      const entry = entries.get(key) ?? {
        name,
        key,
        registrations: new Registrations(),
        confirmed: false,
      };
      entries.set(key, entry);
      wanted.add(entry);
      let registration = entry.registrations.find(listener, buffers);
      if (registration === undefined) {
        registration = { listener, bound, buffers, onRemoved, calls: 0 };
        entry.registrations.add(registration);
        this.#count(entry, registration, 1);
      }
      claimed.add(registration);
    }
    for (const registration of claimed) registration.calls++;
    const unconfirmed = [...wanted].filter((entry) => !entry.confirmed);
    try {
      await Promise.all(this.#group(kind, unconfirmed).map((group) => this.#send(kind, group)));
    } catch (error) {
      for (const registration of claimed) registration.calls--;
      const unclaimed: Choice = (from) =>
        only(listener, buffers)(from).filter((it) => it.calls === 0);
      void this.#remove(kind, wanted, unclaimed, error);
      throw error;
    }
  }

  /** Without a listener it removes all of them; without names, from every name of that kind. */
  async unsubscribe(
    kind: Kind,
    names?: Name | readonly Name[],
    listener?: Listener<boolean>,
    buffers = false,
  ): Promise<void> {
    await this.#remove(
      kind,
      this.#find(kind, names ?? undefined),
      listener ? only(listener, buffers) : ALL,
    );
  }

  /**
   * Subscribes again to what the server has forgotten. Resolves to the names that got no answer.
   * A name that the server now refuses is dropped and reported; the others live.
   */
  async restore(kind: Kind, via: Pick<Transport, 'subscribe'>, names?: Name[]): Promise<Name[]> {
    const unanswered: Name[] = [];
    const restore = async (group: Entry[]): Promise<void> => {
      try {
        await this.#send(kind, group, via);
      } catch (error) {
        const current = group.filter((entry) => this.#entries[kind].get(entry.key) === entry);
        if (!this.#transport.isRefusal(error)) {
          for (const entry of current) unanswered.push(entry.name);
        } else if (group.length > 1) {
          await Promise.all(current.map((entry) => restore([entry])));
        } else {
          void this.#remove(kind, current, ALL, error);
          this.#transport.report(error);
        }
      }
    };
    const confirmed = this.#find(kind, names).filter((entry) => entry.confirmed);
    await Promise.all(this.#group(kind, confirmed).map(restore));
    return unanswered;
  }

  /** Forgets everything without a word to the server, for when the connections are closed. */
  clear(error?: unknown): void {
    for (const entries of Object.values(this.#entries)) {
      for (const entry of entries.values()) this.#unregister(entries, entry, ALL, error);
    }
  }

  /** Hands a `message`, `pmessage` or `smessage` frame to its listeners. Ignores any other. */
  deliver(type: string, frame: readonly Name[]): void {
    const kind = KIND_OF_MESSAGE[type];
    if (kind === undefined) return;
    const name = frame[1];
    const entry = this.#entries[kind].get(typeof name === 'string' ? name : keyOf(name));
    if (entry === undefined) return;
    const message = frame[frame.length - 1];
    const channel = frame[frame.length - 2];
    for (const { bound, buffers } of entry.registrations.list) {
      if (!buffers) callListener(this.#transport, bound, toText(message), channel.toString());
      // A message that was decoded as text had begun to arrive before any listener wanted bytes.
      else if (typeof channel !== 'string' || typeof message !== 'string')
        callListener(this.#transport, bound, message, channel);
    }
  }

  #find(kind: Kind, names: Name | readonly Name[] | undefined): Entry[] {
    const entries = this.#entries[kind];
    if (names === undefined) return [...entries.values()];
    return toNames(names).flatMap((name) => entries.get(keyOf(name)) ?? []);
  }

  #group(kind: Kind, entries: Entry[]): Entry[][] {
    if (entries.length === 0) return [];
    const names = entries.map((entry) => entry.name);
    return this.#transport.group?.(kind, names).map((it) => this.#find(kind, it)) ?? [entries];
  }

  async #send(
    kind: Kind,
    group: Entry[],
    via: Pick<Transport, 'subscribe'> = this.#transport,
  ): Promise<void> {
    const names = group.map((entry) => entry.name);
    await via.subscribe(kind, names);
    for (const entry of group) entry.confirmed = true;
  }

  async #remove(
    kind: Kind,
    entries: Iterable<Entry>,
    choose: Choice,
    error?: unknown,
  ): Promise<void> {
    const abandoned: Name[] = [];
    for (const entry of entries) {
      if (this.#unregister(this.#entries[kind], entry, choose, error)) abandoned.push(entry.name);
    }
    if (abandoned.length > 0) await this.#transport.unsubscribe(kind, abandoned);
  }

  /** Returns whether that took the entry's last listener. */
  #unregister(entries: Map<string, Entry>, entry: Entry, choose: Choice, error: unknown): boolean {
    const removed = choose(entry.registrations);
    for (const registration of removed) entry.registrations.delete(registration);
    const abandoned = removed.length > 0 && entry.registrations.size === 0;
    if (abandoned) entries.delete(entry.key);
    for (const registration of removed) {
      this.#count(entry, registration, -1);
      registration.onRemoved?.(error);
    }
    return abandoned;
  }

  #count(entry: Entry, registration: Registration, change: number): void {
    if (registration.buffers || entry.key.startsWith(BINARY)) this.#bufferListeners += change;
  }
}

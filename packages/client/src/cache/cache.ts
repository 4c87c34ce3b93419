import type { RedisArgument } from '@keyrail/commands';
import { Node, Yallist } from 'yallist';
import type { Events } from '../events/events';
import { makeRoom } from '../link/queue-limit';
import { shareTrace } from '../request/tracing';
import { DEFAULT_CALL } from '../request/call-settings';
import type { Dispatcher } from '../request/dispatcher';
import { toOperation, type Operation, type Wire } from '../request/operation';
import { Queue } from '../request/queue';
import type { Request } from '../request/request';
import { keysOf, partsOf } from '../request/transaction';
import { duration, integer, oneOf } from '../options/check';
import type { Settings } from '../options/settings';
import type { ClientOptions } from '../options/types';
import { now } from '../time/alarm';
import { Budget, type Spender } from './budget';
import { Lifetime } from './lifetime';
import { Pulse } from './pulse';
import { Readers } from './readers';
import { copy, sizeOf } from './reply';
import { idOf, Shelves, type Shelf } from './shelves';

/** Where misses go. */
interface Server extends Dispatcher {
  /** How many commands it has that count towards `commandsQueueMaxLength`. */
  readonly unanswered?: number;
}

/** A connection that entries have come from. */
interface Source {
  /** The pulse's `wakings` when the last fetch that it has answered was sent. */
  wakings: number;
}

interface Entry {
  readonly shelf: Shelf<Node<Entry>>;
  readonly id: string;
  readonly keys: string[];
  /** Who waits for the reply, until it is here. */
  readers: Readers | undefined;
  reply: unknown;
  /** What it takes of the budget, which is nothing until the reply is here. */
  bytes: number;
  expires: number;
  /** The pulse's `wakings` when it was asked for. */
  readonly wakings: number;
  source: Source | undefined;
}

const FETCH = toOperation('fetch', { readOnly: true });
/** It is nobody's command, so it takes nobody's place in a full queue. */
const FOLLOW_UP = toOperation('follow-up', { readOnly: true, mustBeSent: true });
/** No more hits than this wait for the pulse, so that a burst of them takes no memory. */
const MOST_HELD = 1024;
/** Roughly what an entry takes besides its texts and its reply, and what each of its keys does. */
const ENTRY_BYTES = 300;
const KEY_BYTES = 250;

/** A key as an invalidation names it. Two binary keys may collide, which only costs a miss. */
const nameOf = (key: unknown): string =>
  String(Buffer.from(ArrayBuffer.isView(key) ? (key as Buffer) : String(key)));

/**
 * Replies that the server has promised to invalidate.
 *
 * An entry exists from the moment its command is sent. An invalidation that races the reply thus
 * finds it and removes it, and the reply is then handed to those who asked but never stored.
 */
export class Cache implements Spender {
  hits = 0;
  misses = 0;
  bytes = 0;
  /** Its session's. */
  events: Events | undefined;
  /**
   * In a cluster, nothing invalidates "no such key" when the key's slot moves away. So there a
   * reply is kept only if all of its keys exist: their migration does invalidate it.
   */
  existingKeysOnly = false;

  readonly #ttl: number;
  readonly #maxEntries: number;
  readonly #ownBudget: Budget | undefined;
  readonly #lru: boolean;
  readonly #stores: boolean;
  readonly #shelves = new Shelves<Node<Entry>>();
  readonly #byKey = new Map<string, Set<Entry>>();
  /** The next to be evicted is first. */
  #order = new Yallist<Entry>();
  /** The readers who share another's fetch, and so are in no queue of the server's. */
  readonly #sharers = new WeakMap<Server, Queue<Request>>();
  #settings!: Settings;
  readonly #sources = new WeakMap<Wire, Source>();
  /** The commands about times to live that the server does not let this user run. */
  readonly #refused = new Set<unknown>();
  /** How many commands have come that leave a connection in another state. */
  #stateChanges = 0;
  /** Hits that wait until the sockets have been read. Nothing has been sent since their calls. */
  #held: [Request, Server][] = [];
  readonly #pulse = new Pulse(() => {
    this.#release();
    return this.size > 0;
  });

  constructor({
    ttl,
    maxEntries,
    maxBytes,
    evictPolicy,
    stores = true,
  }: Exclude<ClientOptions['clientSideCache'], boolean | undefined>) {
    this.#ttl = duration('clientSideCache.ttl', ttl) ?? Infinity;
    this.#maxEntries = (integer('clientSideCache.maxEntries', maxEntries, 0) ?? 10_000) || Infinity;
    const bytes = integer('clientSideCache.maxBytes', maxBytes, 0);
    this.#ownBudget = bytes === undefined ? undefined : new Budget(bytes || Infinity);
    this.#lru = oneOf('clientSideCache.evictPolicy', evictPolicy, 'LRU', 'FIFO') !== 'FIFO';
    this.#stores = stores;
  }

  /** Makes it the cache of a session. Returns the policy by which its links bring invalidations. */
  serve(events: Events, settings: Settings): { pushes: { invalidate(frame: unknown[]): void } } {
    this.events = events;
    this.#settings = settings;
    return { pushes: { invalidate: (frame) => this.invalidate(frame[1] as unknown[] | null) } };
  }

  get size(): number {
    return this.#order.length;
  }

  /** Answers the request if it can, and sends it to `server` if not. */
  dispatch(request: Request, server: Server): void {
    const { operation, precededBy, state } = request;
    if (this.#stores && operation.cacheable && !precededBy && state?.cacheScope !== undefined)
      return this.#read(request, server, true);
    this.#release();
    server.dispatch(request);
  }

  /**
   * Drops what a write of the client's own outdates: now, for the reads behind it, and again when it
   * is answered, since the server's invalidation may come later than that.
   */
  noteWrite(request: Request): void {
    if (!request.operation.cacheable || request.call.isPipeline) this.#release();
    const { isBarrier, step } = request.effects;
    if (isBarrier && step !== 'watch' && step !== 'unwatch') this.#stateChanges++;
    if (request.operation.readOnly) return;
    const keys = partsOf(request).some((part) => part.operation.replacesData)
      ? null
      : keysOf(request);
    if (keys?.length === 0) return;
    this.drop(keys);
    request.whenSettled(() => this.drop(keys));
  }

  /** The server has said that these keys have changed, or can no longer say. */
  invalidate(keys: readonly unknown[] | null): void {
    this.drop(keys);
    this.events?.emit('cache:invalidation', { keys });
  }

  /** `null` stands for every key. */
  drop(keys: readonly unknown[] | null): void {
    if (keys === null) {
      if (this.bytes > 0) this.#budget.refund(this, this.bytes);
      this.#shelves.clear();
      this.#byKey.clear();
      this.#order = new Yallist();
      this.#refused.clear();
      if (this.#held.length === 0) this.#pulse.stop();
      return;
    }
    for (const key of keys)
      for (const entry of this.#byKey.get(nameOf(key)) ?? []) this.#remove(entry);
  }

  evictOne(): void {
    this.#remove(this.#order.head!.value);
    this.events?.emit('cache:eviction', undefined);
  }

  #read(request: Request, server: Server, mayHold: boolean): void {
    const time = now();
    const isOverdue = this.#pulse.isOverdue(time);
    const node = this.#shelves.shelfOf(request).get(idOf(request.args));
    const isHit = node !== undefined && this.#isFresh(node.value, time);
    if (isHit && isOverdue && mayHold && !node.value.readers) return this.#hold(request, server);
    if (this.#held.length > 0) {
      this.#release();
      return this.#read(request, server, false);
    }
    if (isHit && !node.value.readers) {
      this.#countHit(node);
      return request.complete(copy(node.value.reply));
    }
    if (node && !isHit) this.#remove(node.value);

    let sharers = this.#sharers.get(server);
    if (sharers === undefined) this.#sharers.set(server, (sharers = new Queue()));
    // The server checks a fetch itself, but does not know of those who share one.
    if (isHit || sharers.length > 0) {
      const length = sharers.length + (server.unanswered ?? 0);
      if (!makeRoom(sharers, length, request, this.#settings)) return;
    }
    // The reader who had to make room may have been the last of this entry.
    if (!isHit || !this.#has(node.value)) return this.#fetch(request, server);
    this.#countHit(node);
    node.value.readers!.add(request);
    sharers.push(request);
  }

  #countHit(node: Node<Entry>): void {
    this.hits++;
    if (this.events?.isHeard('cache:hit')) this.events.emit('cache:hit', undefined);
    if (this.#lru) this.#order.pushNode(node);
  }

  /** After a freeze, its connection has to answer a new fetch before it is believed again. */
  #isFresh(entry: Entry, time: number): boolean {
    const { wakings } = this.#pulse;
    return time < entry.expires && (entry.wakings === wakings || entry.source?.wakings === wakings);
  }

  /** A loop of awaited hits would otherwise never let an invalidation in. */
  #hold(request: Request, server: Server): void {
    if (this.#held.length >= MOST_HELD) this.#release();
    if (this.#held.push([request, server]) === 1) this.#pulse.expect();
  }

  /** Held hits go on at the next beat, or sooner if another command would overtake them. */
  #release(): void {
    const held = this.#held;
    if (held.length === 0) return;
    this.#held = [];
    for (const [request, server] of held) if (!request.settled) this.#read(request, server, false);
  }

  /** The fetch is nobody's call, so one reader's timeout or abort leaves the others alone. */
  #fetch(request: Request, server: Server): void {
    // Copies, or a caller who uses a Buffer again would store one key's value under another.
    const args = request.args.map((it) => (typeof it === 'object' ? Buffer.from(it) : it));
    const keys: RedisArgument[] = request.operation
      .keys(request.args)
      .flatMap((at) => args[at] ?? []);
    // Nothing would ever invalidate it.
    if (keys.length === 0) return server.dispatch(request);
    this.misses++;
    this.events?.emit('cache:miss', undefined);
    const id = idOf(args);
    const names = keys.map(nameOf);
    const entry: Entry = {
      shelf: this.#shelves.shelfOf(request),
      // The caller's string may be a slice that keeps a much larger one alive.
      id: id === names[0] ? names[0] : id,
      keys: names,
      readers: undefined,
      reply: undefined,
      bytes: 0,
      expires: Infinity,
      wakings: this.#pulse.wakings,
      source: undefined,
    };

    const stateChanges = this.#stateChanges;
    const lifetime = new Lifetime(args, keys, this.#refused, this.existingKeysOnly);
    const operation: Operation = {
      ...FETCH,
      decoding: request.decoding,
      keys: request.operation.keys,
      adapt: (_request, _known, wire) => {
        entry.source = this.#sourceOf(wire);
        lifetime.begin();
      },
      onPart: (index, outcome) => {
        entry.expires = lifetime.note(lifetime.questions[index], outcome);
      },
    };
    const fetch = request.derive(operation, args, DEFAULT_CALL).start(
      (reply) => {
        entry.readers = undefined;
        entry.reply = reply;
        entry.source!.wakings = Math.max(entry.source!.wakings, entry.wakings);
        lifetime.learnRefusals();
        this.#limit(entry, now() + this.#ttl);
        if (this.#has(entry)) this.#charge(entry);
        readers.complete(reply);
        const question = this.#has(entry) && lifetime.questionAfter(reply);
        if (!question) return;
        // It would have to undo a MULTI, a SELECT or an AUTH that was called since.
        if (stateChanges !== this.#stateChanges) this.#remove(entry);
        else server.dispatch(this.#followUp(entry, lifetime, fetch.derive(FOLLOW_UP, question)));
      },
      (error) => {
        this.#remove(entry);
        readers.fail(error);
      },
    );
    fetch.precededBy = lifetime.questions;
    const readers: Readers = (entry.readers = new Readers(fetch));
    readers.add(request);
    this.#add(entry);
    shareTrace(request, fetch);
    if (this.events?.isHeard('cache:load')) {
      const since = now();
      fetch.whenSettled((error) => this.events!.emit('cache:load', { error, ms: now() - since }));
    }
    server.dispatch(fetch);
  }

  #followUp(entry: Entry, lifetime: Lifetime, request: Request): Request {
    const question = request.args;
    const onOutcome = (outcome: unknown): void => {
      this.#limit(entry, lifetime.note(question, outcome));
      lifetime.learnRefusals();
    };
    return request.start(onOutcome, onOutcome);
  }

  #sourceOf(wire: Wire): Source {
    let source = this.#sources.get(wire);
    if (source === undefined) this.#sources.set(wire, (source = { wakings: 0 }));
    return source;
  }

  /** Has the entry last no longer than that. */
  #limit(entry: Entry, expires: number): void {
    entry.expires = Math.min(entry.expires, expires);
    if (entry.expires <= now()) this.#remove(entry);
  }

  #has(entry: Entry): boolean {
    return entry.shelf.get(entry.id)?.value === entry;
  }

  #add(entry: Entry): void {
    const node = new Node(entry);
    entry.shelf.set(entry.id, node);
    this.#order.pushNode(node);
    for (const key of entry.keys)
      this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<Entry>()).add(entry));
    if (this.#order.length > this.#maxEntries) this.evictOne();
  }

  get #budget(): Budget {
    return this.#ownBudget ?? Budget.shared;
  }

  #charge(entry: Entry): void {
    // The id holds the arguments, and so the keys, which are kept a second time.
    const own = ENTRY_BYTES + KEY_BYTES * entry.keys.length + 2 * entry.id.length;
    const bytes = own + sizeOf(entry.reply);
    // It would push out all others, and then itself.
    if (bytes > this.#budget.limit) return this.#remove(entry);
    this.#budget.spend(this, (entry.bytes = bytes));
  }

  #remove(entry: Entry): void {
    const node = entry.shelf.get(entry.id);
    if (node?.value !== entry) return;
    entry.shelf.delete(entry.id);
    this.#order.removeNode(node);
    if (entry.bytes > 0) this.#budget.refund(this, entry.bytes);
    for (const key of entry.keys) {
      const entries = this.#byKey.get(key);
      if (entries?.delete(entry) && entries.size === 0) this.#byKey.delete(key);
    }
  }
}

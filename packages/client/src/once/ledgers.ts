import { randomBytes } from 'node:crypto';
import { keyword, type RedisArgument } from '@keyrail/commands';
import { prefixKey, type KeyPrefix } from '../client/key-prefix';
import { DEFAULT_CALL } from '../request/call-settings';
import { userOf, type ConnectionState } from '../request/connection-state';
import type { Dispatcher } from '../request/dispatcher';
import { endTimeouts, guard } from '../request/guard';
import { toOperation, type Adaptable } from '../request/operation';
import { PendingCount } from '../request/pending-count';
import { Request } from '../request/request';
import { partsOf } from '../request/transaction';
import { AS_BUFFERS } from '../resp/decoding';
import type { Session } from '../session/session';
import { Alarm } from '../time/alarm';
import { IDLE, Ledger } from './ledger';
import { OPEN, RENEWAL } from './lua';
import { MigrationWait } from './migration-wait';
import { Wrappers } from './wrapper';

/** The number is the version of the stored format. */
const PREFIX = 'keyrail:once:1:';
/** How many ms lie between two reviews of the ledgers. */
const PATROL = 1000;
/** More ledgers than this, as a cluster's client has, are not kept through a pause in its writes. */
const FEW_LEDGERS = 16;
const DAY = 86_400_000;
/** Closing waits no longer than this many ms for the ledgers to be deleted. They expire anyway. */
const CLOSING_WAIT = 500;
const DELETE = toOperation('deleteLedger', { keys: () => [1] });

/** A client's ledgers: one in use for each database, user and slot. Its tasks share them. */
export class Ledgers {
  readonly wrappers = new Wrappers();
  readonly #session: Session;
  readonly #backend: Dispatcher;
  readonly #keyPrefix: KeyPrefix | undefined;
  readonly #all = new Set<Ledger>();
  /** Those in use, by database and user, and then by slot. */
  readonly #scopes = new Map<string, Map<number, Ledger>>();
  readonly #scopeOfState = new WeakMap<ConnectionState, Map<number, Ledger>>();
  /** For each slot, a number that is a hash tag of it. */
  readonly #tags = new Map<number, number>();
  #nextTag = 0;
  readonly #patrol = new Alarm(() => {
    if (!this.#wasAsked && this.#all.size > FEW_LEDGERS) this.#retireAll();
    this.#wasAsked = false;
    void this.#deleteSpent(Infinity);
    if (this.#all.size > 0) this.#patrol.ringIn(PATROL);
  });
  /** Whether a write has come since the last patrol. */
  #wasAsked = false;
  #unansweredMultis = 0;

  constructor(session: Session, backend: Dispatcher, keyPrefix: KeyPrefix | undefined) {
    this.#session = session;
    this.#backend = backend;
    this.#keyPrefix = keyPrefix;
    session.events.on('session:status', ({ status }) => {
      if (status === 'closing') void this.#deleteAtClosing();
      if (status === 'closed') this.#forget();
    });
  }

  /** The ledger for a write, if one is open. */
  find(write: Request, slot: number): Ledger | undefined {
    this.#wasAsked = true;
    const ledger = this.#scopeOf(write).get(slot);
    return ledger?.takesWrites ? ledger : undefined;
  }

  /**
   * The request that opens a ledger for a write. Each time that it is sent, it makes one of a new name:
   * a second copy under the same name could bring a deleted ledger back without its records.
   */
  toOpening(write: Request, slot: number, onOutcome: (error?: Error) => void): Request {
    const adapt = ({ args }: Adaptable): void => void (args[3] = this.#newName(slot));
    const facts = { keys: () => [3], adapt, exactlyOnce: true, decoding: AS_BUFFERS };
    const args = ['EVAL', OPEN, 1, this.#newName(slot), this.#timeToLive];
    // Later calls wait for it, so it does not wait for a connection of its own if it can help that.
    const call = { ...DEFAULT_CALL, isolated: write.call.isolated && this.#mayBeInMulti };
    const onOpen = ([name, checksArity, checksAcl]: [Buffer, number, number]): void => {
      const coversTransactions = !!checksArity && (!!checksAcl || this.#isDefaultUser(write));
      const wait = new MigrationWait(this.#session.settings.offlineTimeout);
      const ledger = new Ledger(toArgument(name), write.state!, coversTransactions, wait);
      this.#scopeOf(write).set(slot, ledger);
      this.#all.add(ledger);
      this.#patrol.ringAt(this.#patrol.now() + PATROL);
      onOutcome();
    };
    return write.derive(toOperation('openLedger', facts), args, call).start(onOpen, onOutcome);
  }

  /** Looks out for what matters to the ledgers: a flush, and a bare MULTI. */
  takeNote(request: Request): void {
    if (request.effects.step === 'multi') {
      this.#unansweredMultis++;
      request.whenSettled(() => this.#unansweredMultis--);
    }
    if (partsOf(request).some(flushes)) request.whenSettled(this.#retireAll);
  }

  readonly #retireAll = (): void => {
    for (const ledger of this.#all) ledger.isRetired = true;
  };

  /** Any other command on its connection would put an end to a bare MULTI. */
  get #mayBeInMulti(): boolean {
    return this.#session.state.multi !== undefined || this.#unansweredMultis > 0;
  }

  async #deleteSpent(timeout: number): Promise<void> {
    if (this.#mayBeInMulti) return;
    const call = { ...DEFAULT_CALL, pending: new PendingCount(), timeout };
    const deletions: Promise<unknown>[] = [];
    for (const ledger of this.#all) {
      if (!ledger.review()) continue;
      this.#all.delete(ledger);
      const request = new Request(DELETE, ['UNLINK', ledger.name], call);
      request.state = ledger.state;
      deletions.push(request.promise());
      guard(request, this.#session.inContext);
      this.#backend.dispatch(request);
    }
    endTimeouts(call.pending);
    await Promise.allSettled(deletions);
  }

  /** It counts as one more command, which `close()` waits for, and waits for all the others. */
  async #deleteAtClosing(): Promise<void> {
    const { pending, backend } = this.#session;
    pending.count++;
    await pending.below(2);
    if (this.#session.backend === backend) {
      this.#retireAll();
      await this.#deleteSpent(CLOSING_WAIT);
    }
    pending.decrement();
  }

  #forget(): void {
    this.#all.clear();
    for (const scope of this.#scopes.values()) scope.clear();
    this.#patrol.clear();
  }

  /**
   * Writes may come as seldom as every `IDLE` ms, and the one that was to renew it may fail. After
   * that it has to outlast a stall, and the wait for a new connection.
   */
  get #timeToLive(): number {
    const { stallTimeout, offlineTimeout } = this.#session.settings;
    return Math.ceil(Math.min(2 * (RENEWAL * IDLE + stallTimeout + offlineTimeout), DAY));
  }

  #scopeOf(write: Request): Map<number, Ledger> {
    const state = write.state!;
    let scope = this.#scopeOfState.get(state);
    if (scope === undefined) {
      const id = `${state.database} ${userOf(state.settings.get('user'))}`;
      this.#scopes.set(id, (scope = this.#scopes.get(id) ?? new Map<number, Ledger>()));
      this.#scopeOfState.set(state, scope);
    }
    return scope;
  }

  #newName(slot: number): RedisArgument {
    const keyPrefix = this.#keyPrefix;
    const slotOfKey = this.#session.backend!.sharding?.slotOfKey;
    const tag = slotOfKey ? `{${this.#tagOf(slot, slotOfKey)}}` : '';
    const name = PREFIX + tag + randomBytes(12).toString('base64url');
    const prefixed = keyPrefix === undefined ? name : prefixKey(keyPrefix, name);
    // A raw command can reach another slot than the hash tag of the prefix has.
    return !slotOfKey || slotOfKey(prefixed) === slot ? prefixed : name;
  }

  #tagOf(slot: number, slotOfKey: (key: RedisArgument) => number): number {
    for (; !this.#tags.has(slot); this.#nextTag++) {
      const reached = slotOfKey(String(this.#nextTag));
      if (!this.#tags.has(reached)) this.#tags.set(reached, this.#nextTag);
    }
    return this.#tags.get(slot)!;
  }

  /** On Redis 6 a script cannot ask what its user may do, so only one without an ACL is trusted. */
  #isDefaultUser({ state }: Request): boolean {
    const { credentials, credentialsProvider } = this.#session.settings;
    const user = userOf(state!.settings.get('user')) ?? credentials.username ?? 'default';
    return user === 'default' && credentialsProvider === undefined;
  }
}

function flushes({ operation, args }: Request): boolean {
  return operation.replacesData === true && /^(FLUSH|SWAPDB)/.test(keyword(args[0]));
}

/** A string is encoded faster, and a Buffer holds any bytes. */
function toArgument(name: Buffer): string | Buffer {
  return name.every((byte) => byte < 0x80) ? String(name) : name;
}

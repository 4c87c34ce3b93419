import { keyword } from '@keyrail/commands';
import { confirmsWrites } from '../request/effects';
import type { PendingCount } from '../request/pending-count';
import type { Request } from '../request/request';
import { now } from '../time/alarm';
import { Account, least, merge, toCounts, toReply } from './account';
import type { Counts, Writes } from './account';

/** A blocking command that is answered within so many ms is taken not to have waited. */
const PROMPT = 100;

/** A WAIT that its own connection has answered, and the other writes that it has to answer for. */
export interface Question {
  readonly request: Request;
  readonly counts: Counts;
  readonly own: Account;
  readonly others: readonly Writes[];
  readonly accounts: Accounts;
}

/** Settles the request. */
export type Inquire = (question: Question) => void;

/** For a client with one connection at a time, where other writes are those of a lost one. */
const withoutAsking: Inquire = ({ request, counts, others, accounts }) => {
  for (const writes of others) accounts.writeOff(writes);
  const known = others.filter((it) => !it.isPrecaution).map((it) => it.counts);
  request.complete(toReply(known.reduce<Counts>(least, counts), request));
};

/**
 * Knows which of a client's connections have written to one primary. A server answers WAIT and
 * WAITAOF for the asking connection alone, so this lowers that answer to what holds for the
 * writes of the others too, be they open or gone.
 */
export class Accounts {
  readonly #client: PendingCount;
  readonly #inquire: Inquire;
  readonly #tally: { writes: number };
  readonly #open = new Set<Account>();
  /** The writes of lost connections: all under the client, and a task's own under that too. */
  readonly #lost = new WeakMap<PendingCount, Writes>();

  constructor(client: PendingCount, inquire = withoutAsking, tally = { writes: 0 }) {
    this.#client = client;
    this.#inquire = inquire;
    this.#tally = tally;
  }

  /** Those of another primary of the same client. */
  branch(inquire: Inquire): Accounts {
    return new Accounts(this.#client, inquire, this.#tally);
  }

  /** Those of the connections that are open. */
  get current(): Account[] {
    return [...this.#open];
  }

  /** All the writes that the client's next WAIT answers for. */
  get writes(): Writes[] {
    const open = this.current.filter(({ last }) => last > 0);
    return [...open, ...this.#lostBy(this.#client)];
  }

  open(account: Account): Account {
    this.#open.add(account);
    return account;
  }

  /** An unanswered write may have run. If it is sent again, that try may change nothing. */
  close(account: Account, unanswered: readonly Request[]): void {
    this.#open.delete(account);
    for (const request of unanswered)
      if (!request.operation.readOnly && !request.blocks) this.#note(account, request);
    this.#lose(account);
  }

  /** Takes the reply to any command but a read. Returns `true` if it will settle the request. */
  onReply(account: Account, request: Request, reply: unknown): boolean {
    if (request.operation.blockFor !== undefined) {
      if (confirmsWrites(request.args)) return this.#onCounts(account, request, reply);
      // A pop that has found nothing.
      if (reply === null) return false;
    }
    this.#note(account, request);
    if (request.blocks) this.#doubt(account);
    return false;
  }

  /**
   * A WAIT has told the caller all that will ever be known of these writes. Asking again gives the
   * same answer, but once the client has written anew it does not get 0 for ever on their account.
   */
  writeOff(writes: Writes): void {
    const lost = writes instanceof Account ? this.#lose(writes) : writes;
    if (lost) lost.expiry ??= this.#tally.writes;
  }

  #note(account: Account, request: Request): void {
    const { operation } = request;
    if (operation !== account.operation && !mayChangeData(request)) return;
    if (account.last === 0) account.since = now();
    account.last = ++this.#tally.writes;
    account.counts = undefined;
    account.writer = request.call.pending;
    account.operation = operation;
  }

  /**
   * Since Redis 7.2, a connection's WAIT leaves out a command that was served after it had blocked,
   * so only the replicas' offsets can answer for it. A prompt reply has probably not blocked.
   */
  #doubt(account: Account): void {
    const { silence, roundTrip } = account.connection;
    if (silence > PROMPT + roundTrip) this.#lose(account);
    else this.#addLost(account, { ...merge(account), isPrecaution: true });
  }

  #onCounts(own: Account, request: Request, reply: unknown): boolean {
    // Inside a bare MULTI it was only queued.
    if (own.connection.state.multi) return false;
    const counts = (own.counts = toCounts(reply));
    if (request.settled || request.state === undefined) return false;
    const { pending } = request.call;
    const isTask = pending !== this.#client && own.link.role !== 'shared';
    const others = isTask ? this.#lostBy(pending) : this.writes.filter((it) => it !== own);
    if (others.length === 0) return false;
    this.#inquire({ request, counts, own, others, accounts: this });
    return true;
  }

  /** Moves its writes to those that no connection answers for. Returns the client's. */
  #lose(account: Account): Writes | undefined {
    if (account.last === 0) return undefined;
    this.#addLost(account, account);
    if (!account.connection.closed) account.last = 0;
    return this.#lost.get(this.#client);
  }

  #addLost({ writer: own }: Account, writes: Writes): void {
    for (const writer of [own!, this.#client])
      this.#lost.set(writer, merge(writes, ...this.#lostBy(writer)));
  }

  #lostBy(writer: PendingCount): [Writes] | [] {
    const lost = this.#lost.get(writer);
    return lost && this.#tally.writes <= (lost.expiry ?? Infinity) ? [lost] : [];
  }
}

/** PING or INFO is no read either. A module's command may change data without naming a key. */
function mayChangeData({ operation, args, state }: Request): boolean {
  if (state === undefined || operation.effects.step === 'watch') return false;
  return (
    operation.replacesData ||
    operation.keys(args).length > 0 ||
    /^(EXEC|EVAL|FCALL|FUNCTION)|\./.test(keyword(args[0]))
  );
}

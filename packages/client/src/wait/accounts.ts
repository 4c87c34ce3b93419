import { keyword } from '@keyrail/commands';
import { confirmsWrites } from '../request/effects';
import type { PendingCount } from '../request/pending-count';
import type { Request } from '../request/request';
import { now } from '../time/alarm';
import { Account, least, merge, reaches, toCounts, toReply } from './account';
import type { Counts, Writes } from './account';

/** A blocking command that is answered within so many ms is taken not to have waited. */
const PROMPT = 100;

/** Writes that a WAIT has to answer for, although its own connection did not make them. */
export interface Debt {
  readonly writes: Writes;
  /** What has been counted for those that were made before the WAIT was answered. */
  counts: Counts | undefined;
  /** Whether the server could say how far they have got. */
  isTraced: boolean;
}

export interface Question {
  readonly request: Request;
  readonly debts: readonly Debt[];
  /** The counts that are worth waiting for. */
  readonly goal: Counts;
  /** The connection that has answered the WAIT, and all that are open. */
  readonly own: Account;
  readonly accounts: ReadonlySet<Account>;
  /** The ms that the WAIT has not used. */
  readonly timeLeft: number;
}

/** Fills in the debts. It never rejects. */
export type Inquire = (question: Question) => Promise<void>;

/**
 * Knows which of a client's connections have written to one primary. A server answers WAIT and
 * WAITAOF for the asking connection alone, so this lowers that answer to what holds for the
 * writes of the others too, be they open or gone.
 */
export class Accounts {
  readonly #client: PendingCount;
  /** Without it, another connection's writes count as not confirmed. */
  readonly #inquire: Inquire | undefined;
  readonly #tally: { writes: number };
  readonly #open = new Set<Account>();
  /** The writes of lost connections: all under the client, and a task's own under that too. */
  readonly #lost = new WeakMap<PendingCount, Writes>();

  constructor(client: PendingCount, inquire: Inquire | undefined, tally = { writes: 0 }) {
    this.#client = client;
    this.#inquire = inquire;
    this.#tally = tally;
  }

  /** Those of another primary of the same client. */
  branch(inquire: Inquire): Accounts {
    return new Accounts(this.#client, inquire, this.#tally);
  }

  /** All the writes that the client's next WAIT answers for. */
  get writes(): Writes[] {
    const open = [...this.#open].filter(({ last }) => last > 0);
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

    const wanted = toCounts(request.args.slice(1, -1));
    const debts = others.map((writes): Debt => ({
      writes,
      counts: writes.counts,
      isTraced: false,
    }));
    const conclude = (): unknown => {
      for (const { writes, counts, isTraced } of request.settled ? [] : debts) {
        const isLost = !(writes instanceof Account);
        if (reaches(counts, wanted) ? isLost : !isTraced) this.writeOff(writes);
      }
      const lowest = debts
        .filter((debt) => debt.isTraced || !debt.writes.isPrecaution)
        .reduce((lowest, debt) => least(lowest, debt.counts), counts);
      return toReply(lowest, request.decoding.integerStrings);
    };
    const open = debts.filter((debt) => !reaches(debt.counts, counts));
    if (this.#inquire === undefined || open.length === 0) {
      request.complete(conclude());
    } else {
      const timeLeft = request.operation.blockFor!(request.args)! - own.connection.silence;
      const goal = least(counts, wanted);
      const question = { request, debts: open, goal, own, accounts: this.#open, timeLeft };
      void this.#inquire(question).then(() => request.complete(conclude()));
    }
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

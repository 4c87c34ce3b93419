// Finds out how far the writes of other connections have got, for a WAIT that answers for them too.
import type { CommandArguments } from '@keyrail/commands';
import { send } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { ignore } from '../request/request';
import { sleep } from '../runtime';
import { backoff, now } from '../time/alarm';
import { Account, least, reaches, toCounts, toReply, type Counts, type Writes } from './account';
import type { Question } from './accounts';
import { readReplication, wasThere } from './replication';

/** The connections that are asked have other work, so each WAIT is as short as it can be. */
const SLICE = 1;
const BRIEF_WAIT = toOperation('wait', { blockFor: () => SLICE, inPlace: true });
/** No primary has so many replicas, so it asks all of them for their offsets. */
const NUDGE = ['WAIT', 2 ** 31 - 1, SLICE];
/** A WAIT that has used up its time still gives the replicas this many ms for the other writes. */
const GRACE = 25;
/** How long a busy connection is waited for, where nothing else can tell of its writes. */
const PATIENCE = 1000;

/** The brief WAITs that are under way, by their arguments. Callers who come meanwhile share them. */
const underWay = new WeakMap<Account, Map<string, Promise<Counts | undefined>>>();

/** Writes that a WAIT has to answer for, although its own connection did not make them. */
interface Debt {
  readonly writes: Writes;
  /** What has been counted for those that were made before the WAIT was answered. */
  counts: Counts | undefined;
  /** Whether the server could say how far they have got. */
  isTraced: boolean;
}

export function inquire(question: Question): void {
  const { request, counts, others, accounts } = question;
  const wanted = toCounts(request.args.slice(1, -1));
  const debts = others.map((writes): Debt => ({ writes, counts: writes.counts, isTraced: false }));
  const conclude = (): void => {
    if (request.settled) return;
    for (const debt of debts) {
      const isLost = !(debt.writes instanceof Account);
      if (reaches(debt.counts, wanted) ? isLost : !debt.isTraced) accounts.writeOff(debt.writes);
    }
    const known = debts
      .filter((it) => it.isTraced || !it.writes.isPrecaution)
      .map((it) => it.counts);
    request.complete(toReply(known.reduce<Counts>(least, counts), request));
  };
  const open = debts.filter((debt) => !reaches(debt.counts, counts));
  if (open.length === 0) conclude();
  else void trace(question, open, least(counts, wanted)).then(conclude);
}

/**
 * Follows the debts until they reach the goal, or the WAIT's time is over.
 *
 * A connection that wrote is asked itself. If it is blocked or gone, the replicas' offsets are
 * compared with the primary's: a WAIT on another connection would only answer for that one's writes.
 */
async function trace(question: Question, debts: readonly Debt[], goal: Counts): Promise<void> {
  const { request, own } = question;
  const timeLeft = request.operation.blockFor!(request.args)! - own.connection.silence;
  const args = [request.args[0], ...goal, SLICE];
  const start = now();
  const offsets = new Offsets(question, debts);
  let open = debts;
  for (let round = 0; !request.settled; round++) {
    const unasked: Debt[] = [];
    await Promise.all(
      open.map(async (debt) => {
        const counts = isFree(debt.writes) ? await ask(debt.writes, args) : undefined;
        if (counts) Object.assign(debt, { counts, isTraced: true });
        else unasked.push(debt);
      }),
    );
    // INFO says nothing of the AOF.
    if (goal.length > 1) for (const debt of unasked) debt.isTraced = false;
    const isMeasured = goal.length === 1 && (await offsets.measure(unasked));
    const elapsed = now() - start;
    const mayComeFree = ({ writes }: Debt): boolean => isOpen(writes) && elapsed < PATIENCE;
    open = open.filter((it) => !reaches(it.counts, goal) && (it.isTraced || mayComeFree(it)));
    if (open.length === 0 || (round > 0 && elapsed >= Math.max(timeLeft, GRACE))) return;
    if (isMeasured) offsets.nudge();
    await sleep(backoff(round, 2, GRACE));
  }
}

/** Counts the replicas that have all that the primary held when it was first asked. */
class Offsets {
  readonly #question: Question;
  /** Each debt's last write when the inquiry began. */
  readonly #lasts: Map<Debt, number>;
  #target: number | undefined;

  constructor(question: Question, debts: readonly Debt[]) {
    this.#question = question;
    this.#lasts = new Map(debts.map((debt) => [debt, debt.writes.last]));
  }

  /** Returns whether the server could tell of any of them. */
  async measure(debts: readonly Debt[]): Promise<boolean> {
    if (debts.length === 0) return false;
    const asked = this.#findFree();
    // A connection that is only busy may be free in the next round.
    if (asked === undefined && isOpen(this.#question.own)) {
      for (const debt of debts) debt.isTraced = true;
      return false;
    }
    const info = asked && (await send(asked.connection, ['INFO']).catch(ignore));
    const primary = readReplication(info);
    const target = (this.#target ??= primary?.offset);
    for (const debt of debts) {
      const { writes } = debt;
      debt.isTraced = primary !== undefined && wasThere(writes, primary, asked!);
      if (!debt.isTraced) continue;
      debt.counts = [primary!.acknowledged.filter((offset) => offset >= target!).length];
      if (writes.last === this.#lasts.get(debt)) writes.counts = debt.counts;
    }
    return debts.some((debt) => debt.isTraced);
  }

  /** Left alone, a replica tells its offset only once a second. */
  nudge(): void {
    const asked = this.#findFree();
    if (asked) void ask(asked, NUDGE);
  }

  #findFree(): Account | undefined {
    const { own, accounts } = this.#question;
    return [own, ...accounts.current].find((it) => it.address === own.address && isFree(it));
  }
}

function ask(account: Account, args: CommandArguments): Promise<Counts | undefined> {
  const asking = underWay.get(account) ?? new Map<string, Promise<Counts | undefined>>();
  underWay.set(account, asking);
  const key = String(args);
  if (!asking.has(key)) {
    const { connection } = account;
    const answer = send(connection, args, BRIEF_WAIT).then(
      // Only this connection's answer counts, and not that of one which took the command over.
      (reply) => (connection.closed ? undefined : toCounts(reply)),
      () => undefined,
    );
    asking.set(
      key,
      answer.finally(() => asking.delete(key)),
    );
  }
  return asking.get(key)!;
}

function isOpen(writes: Writes): writes is Account {
  return writes instanceof Account && !writes.connection.closed;
}

/** Whether one more command may be written to its connection, and would soon be answered. */
function isFree(writes: Writes): writes is Account {
  if (!isOpen(writes) || !/^(shared|pooled|isolated)$/.test(writes.link.role)) return false;
  const { state, isOutOfOrder, isSilent, hasRoom, inFlight } = writes.connection;
  if (state.multi || isOutOfOrder || isSilent || !hasRoom) return false;
  return [...inFlight].every(
    (it) => it.operation === BRIEF_WAIT || !(it.blocks || it.isBarrier || it.operation.stream),
  );
}

// Whether the replies are ones that the calls, in their order, could have given.
//
// Every write appends its mark to one key, the journal, and every read gets all of it. So the journal
// that is left shows the order in which the writes ran, and each read's reply shows its place in that.
import assert from 'node:assert/strict';
import type { Command } from './rules';

/** A read or a write of the journal that is known to have run. */
export interface Access {
  readonly command: Command;
  readonly database: number;
  /** The n-th write to run has place 2n - 1, and a read that saw n writes has place 2n. */
  readonly place: number;
  readonly rejected: boolean;
  /** Made by another client. */
  readonly foreign?: boolean;
}

const isWrite = ({ place }: Access): boolean => place % 2 === 1;

export function assertOrder(accesses: readonly Access[], caching: boolean): void {
  for (const first of accesses) {
    for (const second of accesses) {
      if (first.database !== second.database || first.place <= second.place) continue;
      assert.ok(!mustPrecede(first, second, caching), describe(first, second));
    }
  }
}

function mustPrecede(first: Access, second: Access, caching: boolean): boolean {
  const [one, other] = [first.command, second.command];
  if (one.from >= other.from || (isWrite(first) && second.rejected)) return false;
  // A cache hears of other clients' writes, and of those that it gave up, a little later.
  if (caching && !isWrite(second) && (first.foreign || !isWrite(first))) return false;
  // One connection keeps the order of the calls, awaited or not. So do the parts of a batch.
  if (one.call === other.call || (one.inOrder && other.inOrder)) return true;
  if (one.call.settled > other.call.issued) return false;
  if (!first.rejected) return true;
  // A call's own timeout or abort leaves its connection open, and the write on its way there.
  // And another client may overtake what has left this machine.
  return !one.impatient && !second.foreign && !(caching && !isWrite(second));
}

function describe(first: Access, second: Access): string {
  const [earlier, later] = [first, second].map(({ command }) => command.call.title);
  if (!isWrite(first) && isWrite(second)) return `${earlier} saw the later ${later}`;
  if (!isWrite(first)) return `${later} saw less than the earlier ${earlier}`;
  const write = first.rejected ? `the rejected ${earlier}` : earlier;
  return isWrite(second) ? `${write} ran after the later ${later}` : `${later} missed ${write}`;
}

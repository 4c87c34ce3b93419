// Steps that freeze the server's one replica, and ask whether it has what was written.
import assert from 'node:assert/strict';
import type { Command } from '../rules';
import type { Stage } from '../stage';

/** In ticks of the history's clock. */
interface Spell {
  readonly from: number;
  until: number;
}

export class Replication {
  readonly #stage: Stage;
  readonly #frozen: Spell[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  freeze(): void {
    const { subject, history } = this.#stage;
    if (!subject.replica?.responsive) return;
    subject.replica.freeze();
    this.#frozen.push({ from: history.note('the replica freezes'), until: Infinity });
  }

  thaw(): void {
    const { subject, history } = this.#stage;
    if (!subject.replica || subject.replica.responsive) return;
    this.#frozen.at(-1)!.until = history.note('the replica thaws');
    subject.replica.thaw();
  }

  confirm(): void {
    const stage = this.#stage;
    const wait = stage.issue(`confirm ${stage.nextId()}`, 'plain', (via) => via.wait(1, 30));
    const { call } = wait;
    stage.checks.push(() => {
      if (call.error) return stage.rules.assertNoStrayError(wait, call.error);
      if (call.reply === 0) return;
      assert.equal(call.reply, 1, `${call.title} got ${call.reply}`);
      const spell = this.#frozen.find(
        ({ from, until }) => from < wait.from && call.settled < until,
      );
      const lacking = spell && stage.writes.find((it) => it.from > spell.from && covers(wait, it));
      assert.ok(!lacking, `${call.title} got 1, but the replica lacks ${lacking?.call.title}`);
    });
  }
}

/** A WAIT answers for the writes that were acknowledged before it, or are ahead of it in line. */
function covers(wait: Command, { call, from, inOrder }: Command): boolean {
  // A pop that found nothing wrote nothing.
  if (call.error || call.reply === null) return false;
  return call.settled < wait.from || (inOrder && from < wait.from);
}

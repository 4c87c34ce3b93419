// Steps that read and write one key, so that their order shows.
import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import type { Call } from '../history';
import { assertOrder, type Access } from '../order';
import type { Command } from '../rules';
import type { StepOf } from '../scenario';
import { PATIENCE, type Stage } from '../stage';
import { inDatabase, journalKey, readJournals } from '../store';
import { outcomeOf } from './batches';

type Outcome = () => Pick<Call, 'reply' | 'error'>;

/** Says what a call has done, given each database's journal. It may fail the call by itself. */
type Trace = (journals: string[]) => Access[];

const markOf = (id: number): string => `<${id}>`;
const marksIn = (text: string): number => text.split('<').length - 1;

export class Journal {
  readonly #stage: Stage;
  readonly #key: string;
  readonly #traces: Trace[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#key = journalKey(stage.name);
    stage.checks.push(async () => {
      const journals = await readJournals(stage.subject.server, stage.name);
      const accesses = this.#traces.flatMap((trace) => trace(journals));
      assertOrder(accesses, 'clientSideCache' in stage.options);
    });
  }

  append({ manner }: StepOf<'append'>): void {
    const id = this.#stage.nextId();
    const command = this.#stage.issue(`append ${id}`, manner, (via) =>
      via.append(this.#key, markOf(id)),
    );
    this.#traceWrite(command, id, () => command.call);
    this.#expectNoStrayError(command);
  }

  look({ manner }: Pick<StepOf<'look'>, 'manner'>): Call {
    const command = this.#stage.issue(`look ${this.#stage.nextId()}`, manner, (via) =>
      via.get(this.#key),
    );
    this.#traceRead(command, () => command.call);
    this.#expectNoStrayError(command);
    return command.call;
  }

  /** A write between two reads, in one batch. */
  lookAround({ manner, form }: StepOf<'lookAround'>): void {
    const id = this.#stage.nextId();
    const command = this.#stage.issue(`${form} around append ${id}`, manner, (via) =>
      (form === 'pipeline' ? via.pipeline() : via.multi())
        .get(this.#key)
        .append(this.#key, markOf(id))
        .get(this.#key)
        .exec(),
    );
    const part = (index: number): Command => ({ ...command, from: command.from + index / 3 });
    this.#traceRead(part(0), () => outcomeOf(command.call, 0));
    this.#traceWrite(part(1), id, () => outcomeOf(command.call, 1));
    this.#traceRead(part(2), () => outcomeOf(command.call, 2));
  }

  /** Another client writes, past the proxy. */
  async outsider({ database }: StepOf<'outsider'>): Promise<void> {
    const { subject, history } = this.#stage;
    const id = this.#stage.nextId();
    const written = inDatabase(subject.server, database, 'APPEND', this.#key, markOf(id));
    const call = history.record(`outsider's append ${id}`, written);
    const command = { call, from: call.issued, user: 'default', inOrder: false, impatient: false };
    this.#traces.push((journals) =>
      runsOf(id, journals).map((run) => ({ ...run, command, rejected: false, foreign: true })),
    );
    await written;
  }

  /** On a sound network, even a cache comes to show all that was written. */
  async assertUpToDate(): Promise<void> {
    const stage = this.#stage;
    const showsAll = async (): Promise<boolean> => {
      // A cut that was still to come may have ended the client.
      await stage.client.connect();
      const call = this.look({ manner: 'plain' });
      await stage.settle();
      return (await readJournals(stage.subject.server, stage.name)).includes(call.reply as string);
    };
    await until(showsAll, { ...PATIENCE, interval: 50, what: 'a read to show every write' });
  }

  #traceWrite(command: Command, id: number, outcome: Outcome): void {
    this.#stage.writes.push(command);
    this.#traces.push((journals) => {
      const { reply, error } = outcome();
      const runs = runsOf(id, journals);
      const databases = runs.map(({ database }) => database);
      this.#stage.rules.assertRuns(command, databases, error);
      if (!error) assert.equal(reply, runs[0].length, `${command.call.title} got ${reply}`);
      return runs.map((run) => ({ ...run, command, rejected: error !== undefined }));
    });
  }

  #traceRead(command: Command, outcome: Outcome): void {
    this.#traces.push((journals) => {
      const { reply, error } = outcome();
      if (error) return [];
      const text = String(reply);
      const database = journals.findIndex((journal) => journal.startsWith(text));
      assert.ok(text !== '' && database !== -1, `${command.call.title} got ${reply}`);
      this.#stage.rules.assertDatabase(command, database);
      return [{ command, database, place: 2 * marksIn(text), rejected: false }];
    });
  }

  #expectNoStrayError(command: Command): void {
    const { checks, rules } = this.#stage;
    checks.push(() => rules.assertNoStrayError(command, command.call.error));
  }
}

/** Where a write is in the journals, and how long its journal was then. */
function runsOf(id: number, journals: string[]) {
  return journals.flatMap((journal, database) =>
    Array.from(journal.matchAll(new RegExp(markOf(id), 'g')), ({ index, 0: mark }) => {
      const length = index + mark.length;
      return { database, length, place: 2 * marksIn(journal.slice(0, length)) - 1 };
    }),
  );
}

// Steps that call a pipeline or a transaction.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { MultiErrorReply } from 'keyrail';
import type { Call } from '../history';
import type { Command } from '../rules';
import type { Manner, StepOf } from '../scenario';
import type { Stage } from '../stage';
import { constantKey, fillList, type Runs } from '../store';
import type { Client } from '../subject';

/** The reply or the error of one part of a batch. */
export function outcomeOf({ reply, error }: Call, index: number): Pick<Call, 'reply' | 'error'> {
  if (error && !(error instanceof MultiErrorReply)) return { error };
  const outcome = (error?.replies ?? (reply as unknown[]))[index];
  return outcome instanceof Error ? { error: outcome } : { reply: outcome };
}

function assertWrite({ rules }: Stage, command: Command, index: number, id: number, runs: Runs) {
  const { reply, error } = outcomeOf(command.call, index);
  rules.assertEntry(command, runs, error);
  if (error) rules.assertNoStrayError(command, error);
  else assert.equal(reply, id, `${command.call.title} got ${reply}`);
}

export function batch(
  stage: Stage,
  { action, manner }: { action: 'transaction' | 'pipeline'; manner: Manner },
): void {
  const { rules } = stage;
  const [first, last] = [stage.nextId(), stage.nextId()];
  const command = stage.issue(`${action} ${first}`, manner, (via, ledger) =>
    (action === 'pipeline' ? via.pipeline() : via.multi())
      .hIncrBy(ledger, `#${first}`, first)
      .get(constantKey(first))
      .hIncrBy(ledger, `#${last}`, last)
      .exec(),
  );
  const { call } = command;
  stage.writes.push(command);
  stage.checks.push((runsOf) => {
    if (action === 'transaction' && call.error && rules.mayLackMulti(command)) {
      // The parts may have run one by one, if the error admits it.
      for (const id of [first, last]) rules.assertEntry(command, runsOf(id), call.error);
      return;
    }
    assertWrite(stage, command, 0, first, runsOf(first));
    assertWrite(stage, command, 2, last, runsOf(last));
    const read = outcomeOf(call, 1);
    if (read.error) rules.assertNoStrayError(command, read.error);
    else rules.assertValue(command, first, read.reply);
    if (action === 'transaction') assertWhole(call, runsOf(first), runsOf(last));
  });
}

function assertWhole({ title }: Call, first: Runs, last: Runs): void {
  assert.deepEqual(first, last, `${title} was torn`);
}

/** A write, a SELECT and another write. A pool makes no promise of how far that SELECT reaches. */
export function selectingPipeline(stage: Stage, step: StepOf<'selectingPipeline'>): void {
  if (stage.subject.kind === 'pool') return;
  const { manner, database } = step;
  const [first, last] = [stage.nextId(), stage.nextId()];
  const command = stage.issue(`pipeline ${first} with select ${database}`, manner, (via, ledger) =>
    via
      .pipeline()
      .hIncrBy(ledger, `#${first}`, first)
      .select(database)
      .hIncrBy(ledger, `#${last}`, last)
      .exec(),
  );
  const { call, from } = command;
  const failed = () => outcomeOf(call, 1).error !== undefined;
  stage.rules.databases.add({ call, value: database, part: { at: from + 1 / 3, failed } });
  stage.checks.push((runsOf) => {
    assertWrite(stage, command, 0, first, runsOf(first));
    assertWrite(stage, { ...command, from: from + 2 / 3 }, 2, last, runsOf(last));
  });
}

/** MULTI and its end as commands of their own, which a pool refuses. `intrude` is another caller. */
export function bareTransaction(stage: Stage, end: string, intrude: () => void): void {
  if (stage.subject.kind === 'pool') return;
  const { rules } = stage;
  const ids = [stage.nextId(), stage.nextId()];
  const send = (name: string, toArgs = (_ledger: string): (string | number)[] => []) =>
    stage.issue(`bare ${name} ${ids[0]}`, 'plain', (via, ledger) =>
      via.sendCommand([name, ...toArgs(ledger)]),
    );
  const enter = (id: number) => send('HINCRBY', (ledger) => [ledger, `#${id}`, id]);
  send('MULTI');
  const parts = [enter(ids[0])];
  intrude();
  parts.push(enter(ids[1]));
  const ending = send(end);

  stage.checks.push((runsOf) => {
    const { title, reply, error } = ending.call;
    const runs = ids.map(runsOf);
    if (rules.mayLackMulti(ending)) {
      // With MULTI refused, each is a command like any other.
      return parts.forEach((part, index) => rules.assertEntry(part, runs[index], part.call.error));
    }
    // An earlier WATCH may still be in force.
    if (end === 'DISCARD' || reply === null) {
      return assert.deepEqual(runs.flat(), [], `${title} did not keep its parts from running`);
    }
    assertWhole(ending.call, runs[0], runs[1]);
    rules.assertEntry(ending, runs[0], error);
    if (!error) assert.deepEqual(reply, ids, `${title} got ${reply}`);
  });
}

export async function watch(stage: Stage, { leased, touched, meanwhile }: StepOf<'watch'>) {
  const { rules, subject } = stage;
  const id = stage.nextId();
  const key = `${stage.name}:watched:${id}`;
  const attempt = async (via: Client, ledger: string): Promise<unknown> => {
    const [watched] = await Promise.allSettled([via.watch(key)]);
    if (watched.status === 'rejected') return 'not watched';
    if (touched) await fillList(subject.server, key, id);
    stage.inflict(meanwhile);
    await sleep(id % 20);
    return via.multi().hIncrBy(ledger, `#${id}`, id).exec();
  };
  const onLease = leased || subject.kind === 'pool';
  const issued = stage.issue(`watch ${id}`, onLease ? 'isolated' : 'plain', (via, ledger) =>
    onLease
      ? stage.client.executeIsolated((own) => attempt(own as never, ledger))
      : attempt(via, ledger),
  );
  const { call } = issued;
  const command = onLease ? { ...issued, until: call } : issued;
  stage.checks.push((runsOf) => {
    // Where MULTI is refused, the part may run unguarded. The error then has to admit it.
    if (touched && !(call.error && rules.mayLackMulti(command))) {
      assert.deepEqual(runsOf(id), [], `${call.title} ran though its key had changed`);
    }
    if (call.reply === 'not watched') return;
    rules.assertEntry(command, runsOf(id), call.error);
    if (!call.error) assert.deepEqual(call.reply, [id], `${call.title} got ${call.reply}`);
  });
  // On the shared connection, anyone's EXEC would end the WATCH.
  if (!onLease) await stage.settle(() => call.settled < Infinity);
}

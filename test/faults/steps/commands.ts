// Steps that call one command. Each leaves a check of its outcome.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ErrorReply } from 'keyrail';
import type { Call, Failure } from '../history';
import type { Manner, StepOf } from '../scenario';
import type { Stage } from '../stage';
import { constantKey, fillList, popsOf, valueOf } from '../store';
import type { Client } from '../subject';

type Send = (via: Client, ledger: string, id: number) => Promise<unknown>;

function enter(stage: Stage, kind: string, manner: Manner, send: Send, most = 1): Call {
  const id = stage.nextId();
  const command = stage.issue(`${kind} ${id}`, manner, (via, ledger) => send(via, ledger, id));
  const { call } = command;
  stage.writes.push(command);
  stage.checks.push((runsOf) => {
    const runs = runsOf(id);
    stage.rules.assertEntry(command, runs, call.error, most);
    // A script that cannot be sent again in its place is refused, and has not run.
    if (call.error?.code !== 'NOSCRIPT') stage.rules.assertNoStrayError(command, call.error);
    const sums = runs.map((_, index) => id * (index + 1));
    assert.ok(call.error || sums.includes(call.reply as number), `${call.title} got ${call.reply}`);
  });
  return call;
}

const increment: Send = (via, ledger, id) => via.hIncrBy(ledger, `#${id}`, id);

export function write(stage: Stage, { manner }: { manner: Manner }): Call {
  return enter(stage, 'write', manner, increment);
}

export function resentWrite(stage: Stage, { manner }: StepOf<'resentWrite'>): void {
  const send: Send = (via, ...rest) =>
    increment(via.withCommandOptions({ resend: true }) as Client, ...rest);
  enter(stage, 'resent write', manner, send, 2);
}

export function script(stage: Stage, { manner, cached }: StepOf<'script'>): void {
  enter(stage, 'script', manner, (via, ledger, id) =>
    via[cached ? 'known' : 'unknown'](ledger, id),
  );
}

export function read(stage: Stage, { manner }: StepOf<'read'>): void {
  // A cache has something to do only if keys come again.
  const id = stage.nextId() % ('clientSideCache' in stage.options ? 2 : Infinity);
  const command = stage.issue(`read ${id}`, manner, (via) => via.get(constantKey(id)));
  const { call } = command;
  stage.checks.push(() => {
    if (call.error) stage.rules.assertNoStrayError(command, call.error);
    else stage.rules.assertValue(command, id, call.reply);
  });
}

/** An error reply has to reach its own command too. */
export function refused(stage: Stage, { action, manner }: StepOf<'mistake' | 'forbidden'>): void {
  const id = stage.nextId();
  const [args, words] =
    action === 'mistake' ? [[`NO-${id}`], `'NO-${id}'`] : [['INCR', 'locked'], 'NOPERM'];
  const { call } = stage.issue(`${action} ${id}`, manner, (via) => via.sendCommand(args));
  stage.checks.push(() => {
    assert.ok(call.error, `${call.title} got ${call.reply}`);
    const wasAnswered =
      call.error instanceof ErrorReply && (call.error as Failure).mayHaveRun !== false;
    assert.ok(
      !wasAnswered || call.error.message.includes(words),
      `${call.title} got ${call.error}`,
    );
  });
}

export async function pop(stage: Stage, { manner, filled }: StepOf<'pop'>): Promise<void> {
  const { server } = stage.subject;
  const id = stage.nextId();
  const key = `${stage.name}:list:${id}`;
  if (filled) await fillList(server, key, id);
  const command = stage.issue(`pop ${id}`, manner, (via) => via.blPop(key, 0.03));
  const { call } = command;
  // It has a connection of its own.
  stage.writes.push({ ...command, inOrder: false });
  const filling = filled || sleep(id % 50).then(() => fillList(server, key, id));
  stage.checks.push(async () => {
    await filling;
    const pops = await popsOf(server, key);
    if (call.reply === null) return assert.deepEqual(pops, [], `${call.title} lost an element`);
    stage.rules.assertRuns(command, pops, call.error);
    stage.rules.assertNoStrayError(command, call.error);
    if (!call.error) assert.deepEqual(call.reply, { key, element: valueOf(pops[0], id) });
  });
}

/** The server has no replica, so a WAIT blocks its connection for as long as it may. */
export function wait(stage: Stage, { ending }: StepOf<'wait'>): void {
  const command = stage.issue(`wait for ${ending}`, 'plain', (via) => {
    if (ending === 'reply') return via.wait(1, 20);
    if (ending === 'timeout') return via.withCommandOptions({ timeout: 10 }).wait(1, 0);
    const aborter = new AbortController();
    setTimeout(() => aborter.abort(), 10);
    return via.withAbortSignal(aborter.signal).wait(1, 0);
  });
  const { call } = command;
  stage.checks.push(() => {
    if (call.error) stage.rules.assertNoStrayError(command, call.error);
    else assert.ok(ending === 'reply' && call.reply === 0, `${call.title} got ${call.reply}`);
  });
}

export function litter({ client, history }: Stage, { args, awaited }: StepOf<'litter'>): void {
  const leased = client.executeIsolated(async (lease) => {
    const sent = Promise.allSettled([lease.sendCommand(args)]);
    history.record(`leased ${args[0]}`, sent);
    if (awaited) await sent;
  });
  history.record('lease', leased);
}

// What the steps of one scenario share.
import assert from 'node:assert/strict';
import { until, type FaultProxy } from '@keyrail/test-utils';
import { History } from './history';
import { Rules, type Command } from './rules';
import { PATIENT_ONCE, USERS, type Fault, type Manner, type Scenario } from './scenario';
import { ledgerOf, type Runs } from './store';
import { create, type Client, type Subject } from './subject';

/** Far above every timeout of the client, so that only a hang reaches it. */
export const PATIENCE = { timeout: 15_000 };

/** What has to hold once everything has settled. */
type Check = (runsOf: (id: number) => Runs) => unknown;

let runs = 0;

export class Stage {
  /** A part of every key and channel that the scenario writes to. */
  readonly name = `run:${++runs}`;
  readonly history = new History();
  readonly checks: Check[] = [];
  /** The calls that a WAIT has to answer for. */
  readonly writes: Command[] = [];
  readonly rules: Rules;
  readonly client: Client;
  #aborter = new AbortController();
  #lastId = 0;

  constructor(
    readonly subject: Subject,
    readonly options: Scenario['options'],
    readonly proxy: FaultProxy,
  ) {
    this.rules = new Rules(options, options.offlineTimeout === PATIENT_ONCE.offlineTimeout);
    this.client = create(subject, proxy.url, this.name, options);
  }

  nextId(): number {
    return ++this.#lastId;
  }

  /** Makes a call. `send` gets the ledger of the user that the caller would expect to be. */
  issue(
    title: string,
    manner: Manner,
    send: (via: Client, ledger: string) => Promise<unknown>,
  ): Command {
    const options = {
      plain: {},
      abortable: { abortSignal: this.#aborter.signal },
      timed: { timeout: 2 },
      isolated: { isolated: true },
      asap: { asap: true },
    }[manner];
    const user = this.rules.users.expected(USERS);
    const promise = send(
      this.client.withCommandOptions(options) as Client,
      ledgerOf(user, this.name),
    );
    const call = this.history.record(`${manner} ${title}`, promise);
    const inOrder = this.subject.kind === 'client' && manner !== 'isolated' && manner !== 'asap';
    const impatient = manner === 'abortable' || manner === 'timed';
    return { call, from: call.issued, user, inOrder, impatient };
  }

  /** Aborts every abortable call so far. */
  abort(): void {
    this.#aborter.abort();
    this.#aborter = new AbortController();
  }

  async settle(isDone = () => this.history.unsettled.length === 0): Promise<void> {
    await until(isDone, PATIENCE).catch(() =>
      assert.fail(`Never settled: ${this.history.unsettled.join(', ')}`),
    );
  }

  inflict(fault: Fault): void {
    const { proxy, subject } = this;
    switch (fault.action) {
      case 'cut':
        return proxy.cut();
      case 'refuse':
        // Not `proxy.refuse()`: it gives the port up, and another scenario's proxy might take it.
        return proxy.retarget(subject.deadEnd);
      case 'cutAfterBytes':
        return void proxy.cutAfterBytes(fault.count, fault.direction);
      case 'cutBeforeCommand':
      case 'cutAfterCommand':
        // A write that is to run exactly once may travel as the arguments of another command.
        return void proxy[fault.action]((words) => words.includes(fault.name));
      case 'stall':
        return proxy.stall(fault);
      case 'split':
        return proxy.split(fault);
      case 'heal':
        proxy.resume();
        proxy.split(Infinity);
        return proxy.retarget(subject.server);
    }
  }
}

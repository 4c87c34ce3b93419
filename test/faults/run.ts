// Plays one scenario against a real server behind the fault proxy, then judges what happened.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { startProxy, until } from '@keyrail/test-utils';
import type { Call } from './history';
import { CHANNELS, type Scenario, type Step } from './scenario';
import { PATIENCE, Stage } from './stage';
import * as batches from './steps/batches';
import * as changes from './steps/changes';
import * as commands from './steps/commands';
import { Journal } from './steps/journal';
import { Replication } from './steps/replication';
import { Subscriptions } from './steps/subscriptions';
import { beginLoading, readLedgers, resetStore } from './store';
import type { Subject } from './subject';

class Run {
  readonly #stage: Stage;
  readonly #subscriptions: Subscriptions;
  readonly #journal: Journal;
  readonly #replication: Replication;
  readonly #reported: Error[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#subscriptions = new Subscriptions(stage);
    this.#journal = new Journal(stage);
    this.#replication = new Replication(stage);
    stage.client.on('error', (error) => this.#reported.push(error));
  }

  async play(steps: Step[]): Promise<void> {
    const stage = this.#stage;
    await resetStore(stage.subject.server, stage.name);
    await until(() => stage.client.connect(), PATIENCE);
    for (const step of steps) {
      await this.#take(step);
      // A caller hears of a refusal before its next call. The write to the socket is later still.
      for (let turn = 0; turn < 20; turn++) await null;
    }
    // The faults are still in force: settling must not depend on the network's mercy.
    await stage.settle();
    stage.inflict({ action: 'heal' });
    await this.#assertRecovery();
    stage.history.record('close', stage.client.close());
    await stage.settle();
    await until(() => stage.proxy.liveConnections === 0, PATIENCE);
    await this.#judge();
  }

  #take(step: Step): unknown {
    const stage = this.#stage;
    const { client, history } = stage;
    switch (step.action) {
      case 'write':
      case 'resentWrite':
      case 'script':
      case 'read':
      case 'pop':
      case 'wait':
      case 'litter':
        return commands[step.action](stage, step as never);
      case 'append':
      case 'look':
      case 'lookAround':
      case 'outsider':
        return this.#journal[step.action](step as never);
      case 'freeze':
      case 'thaw':
      case 'confirm':
        return this.#replication[step.action]();
      case 'mistake':
      case 'forbidden':
        return commands.refused(stage, step);
      case 'transaction':
      case 'pipeline':
        return batches.batch(stage, step);
      case 'selectingPipeline':
      case 'watch':
        return batches[step.action](stage, step as never);
      case 'bareTransaction':
        return batches.bareTransaction(stage, step.end, () => {
          const action = step.intruder;
          if (action === 'transaction') this.#take({ action, manner: 'plain' });
          if (action === 'subscribe') this.#take({ action, channel: CHANNELS[0] });
        });
      case 'select':
      case 'auth':
      case 'hello':
      case 'tracking':
        return changes[step.action](stage, step as never);
      case 'reset':
        // Whether the subscriptions so far outlive it is not promised.
        this.#subscriptions.forget();
        return changes.reset(stage, step);
      case 'subscribe':
      case 'unsubscribe':
        return this.#subscriptions.ask(step.action, step.channel);
      case 'publish':
        return this.#subscriptions.publish(step.channel);
      case 'abort':
        return stage.abort();
      case 'close':
      case 'destroy':
        history.record(
          step.action,
          step.action === 'close' ? client.close({ timeout: step.timeout }) : client.disconnect(),
        );
        return step.reopen && this.#take({ action: 'connect' });
      case 'connect':
        // With `reconnectStrategy` giving up, this rejects with the socket's own error.
        return history.record('connect', Promise.allSettled([client.connect()]));
      case 'pause':
        return step.ms === 0 ? nextTurn() : sleep(step.ms);
      case 'settle':
        return stage.settle();
      case 'load':
        stage.rules.serverHasLoaded = true;
        return beginLoading(stage.subject.server, step.ms);
      default:
        return stage.inflict(step);
    }
  }

  /** On a sound network the client works again. */
  async #assertRecovery(): Promise<void> {
    const stage = this.#stage;
    const serves = async (): Promise<boolean> => {
      await stage.client.connect();
      const call = commands.write(stage, { manner: 'plain' });
      await stage.settle();
      return !call.error;
    };
    await until(serves, { ...PATIENCE, interval: 50, what: 'a write to succeed' });
    await this.#subscriptions.assertGranted();
    await this.#journal.assertUpToDate();
  }

  async #judge(): Promise<void> {
    const { history, subject, name, checks, client } = this.#stage;
    history.assertHonestErrors();
    const runsOf = await readLedgers(subject.server, name);
    for (const check of checks) await check(runsOf);
    const crashes = this.#reported.filter(
      (error) => !('code' in error) || error.code === 'PROTOCOL',
    );
    assert.deepEqual(crashes, []);
    const { waiting, inFlight, connections } = client.stats();
    assert.deepEqual([waiting, inFlight, connections], [0, 0, 0], 'Something outlived closing');
  }
}

/** Resolves to the calls that were made, or rejects with the broken rule and all that led to it. */
export async function play(subject: Subject, { options, steps }: Scenario): Promise<Call[]> {
  const proxy = await startProxy(subject.server, { lingering: true });
  const stage = new Stage(subject, options, proxy);
  try {
    await new Run(stage).play(steps);
    return stage.history.calls;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${stage.history}`, { cause: error });
  } finally {
    stage.client.destroy();
    proxy.stop();
    subject.replica?.thaw();
  }
}

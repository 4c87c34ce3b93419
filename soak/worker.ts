import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Findings, Notice, Order } from './load';

/** The process that runs one client's load. It never outlives this one. */
export class Worker {
  readonly #order: Order;
  readonly #child: ChildProcess;

  constructor(order: Order) {
    this.#order = order;
    this.#child = fork(join(__dirname, 'load.ts'), [JSON.stringify(order)], {
      execArgv: ['--require', 'tsx/cjs', '--expose-gc', '--max-old-space-size=1024'],
      serialization: 'advanced',
    });
    process.once('exit', () => this.#child.kill('SIGKILL'));
  }

  /** Resolves once the client is connected and has run for a while. */
  async warm(): Promise<void> {
    await this.#answer(60);
  }

  /** Resolves once the load knows. If it has died or hangs, `finish()` says so. */
  async tell(notice: Notice): Promise<void> {
    await this.#ask(notice, 30).catch(() => this.#child.kill('SIGKILL'));
  }

  /** Ends the load and the process. Rejects if that has died or hangs. */
  async finish(): Promise<Findings> {
    try {
      return (await this.#ask({ type: 'stop' }, this.#order.graceSeconds + 30)) as Findings;
    } finally {
      this.#child.kill('SIGKILL');
    }
  }

  #ask(notice: Notice, seconds: number): Promise<unknown> {
    if (this.#child.connected) this.#child.send(notice);
    return this.#answer(seconds);
  }

  #answer(seconds: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const fail = (what: string) => () => reject(new Error(`${this.#order.client} ${what}`));
      const onExit = fail('died');
      if (!this.#child.connected) return onExit();
      this.#child.once('exit', onExit).once('message', (message) => {
        this.#child.off('exit', onExit);
        resolve(message);
      });
      setTimeout(fail(`gave no answer within ${seconds} s`), seconds * 1000).unref();
    });
  }
}

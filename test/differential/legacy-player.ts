// Plays a program with node_redis, or with anything that has its API.
import { until } from '@keyrail/test-utils';
import type { Run } from './harness';
import type { Command, Program, Step } from './legacy-programs';

const LIFE_EVENTS = ['connect', 'ready', 'end'];
const CONFIRMATIONS = ['subscribe', 'psubscribe', 'unsubscribe', 'punsubscribe'];
const MESSAGES = ['message', 'pmessage', 'message_buffer', 'pmessage_buffer'];

const soon = (condition: () => unknown, what: string) => until(condition, { interval: 1, what });
export const isInvalid = ({ name, args }: Command) =>
  name !== 'hmset' && args.some((it) => it === null || `${it}` === `${{}}`);

/** Of an error, all that programs act on. */
function describe(value: any): unknown {
  if (Array.isArray(value)) return value.map(describe);
  if (!(value instanceof Error)) return value;
  const { name, message, code, command, replies } = value as any;
  return { error: name, message, ...(command && { code, command }), replies: describe(replies) };
}

/** Issues commands and transactions, and notes their outcomes in the order in which they come. */
export class Caller {
  /** A client may or may not get through to a server that is going down. */
  protected isRestarting = false;
  #count = 0;

  constructor(
    readonly run: Run,
    public client: any,
    /** Whether callbacks have to come in one order. In node-redis 4, promises shuffle them. */
    readonly isOrdered = true,
  ) {}

  /** A callback, as the rest of a method's arguments. */
  callback(isWanted: boolean, label = 'callbacks'): unknown[] {
    const call = this.#count++;
    const note = (error, reply) =>
      this.run.note(this.isOrdered ? label : `call ${call}`, {
        call,
        error: describe(error ?? null),
        reply: describe(reply),
      });
    return isWanted ? [note] : [];
  }

  command(command: Command, target = this.client): void {
    const { name, form, callsBack } = command;
    // node_redis changes the arrays that it is given.
    const args = [...command.args];
    const callback = isInvalid(command) ? this.callback(true, 'invalid') : this.callback(callsBack);
    if (form === 'array') target[name](args, ...callback);
    else if (form === 'key and array' && args.length > 1)
      target[name](args[0], args.slice(1), ...callback);
    else if (form === 'sendCommand' && target === this.client)
      target.sendCommand(name, args, ...callback);
    else if (form === 'sendCommand' && target.addCommand) target.addCommand(name, args);
    else target[form === 'upper case' ? name.toUpperCase() : name](...args, ...callback);
  }

  group(step: Extract<Step, { listed: boolean }>): void {
    const toList = ({ name, args, callsBack }) => [name, ...args, ...this.callback(callsBack)];
    const group = this.client[step.do](...(step.listed ? [step.commands.map(toList)] : []));
    if (!step.listed) for (const command of step.commands) this.command(command, group);
    group[step.exec](...this.callback(step.callsBack));
  }

  noteErrors(client = this.client): void {
    client.on('error', (error) => this.isRestarting || this.run.note('errors', describe(error)));
  }

  /** Resolves when all that was issued has called back. */
  async wait(): Promise<void> {
    await new Promise((resolve) => this.client.ping(resolve));
    await new Promise(setImmediate);
  }
}

/** Has a client for commands, and one for subscriptions from when it needs that. */
class Player extends Caller {
  #listener: any;
  readonly #confirmations: unknown[][] = [];
  /** Whether it has had patterns (`true`), and channels (`false`). */
  readonly #kinds = new Set<boolean>();
  #messages = 0;
  #isClosed = false;

  constructor(redis: any, options: object, run: Run) {
    const { host, port } = run.stage.server;
    super(run, redis.createClient({ host, port, retry_strategy: () => 2, ...options }));
    this.#adopt();
  }

  #adopt(): void {
    const { client, run } = this;
    this.noteErrors();
    for (const event of LIFE_EVENTS)
      client.on(event, () => this.isRestarting || run.note('events', event));
    run.cleanUp(() => client.end(false));
  }

  async ready(): Promise<void> {
    const clients = [this.#listener, !this.#isClosed && this.client].filter(Boolean);
    await soon(() => clients.every((it) => it.ready), 'the clients to be ready');
  }

  async take(step: Step): Promise<unknown> {
    const { run } = this;
    if (step.do === 'command') return this.command(step);
    if ('listed' in step) return this.group(step);
    if (step.do === 'subscription') return this.#subscribe(step.name, step.args);
    if (step.do === 'publish') return this.#publish(step.channel, step.message);
    if (step.do === 'quit') return this.#quit(...this.callback(true));
    await this.wait();
    await this.ready();
    if (step.do === 'end') this.#end();
    if (step.do === 'cut') await this.#interrupt(() => run.stage.cut());
    if (step.do === 'restart') await this.#interrupt(() => this.#restart(step.meanwhile));
    if (step.do === 'duplicate') await this.#replace();
    const { connected, ready, selected_db, offline_queue_length, command_queue_length } =
      this.client;
    if (!this.#isClosed)
      run.note('state', [
        connected,
        ready,
        selected_db,
        offline_queue_length,
        command_queue_length,
      ]);
  }

  #end(): void {
    this.#isClosed = true;
    this.client.end(true);
  }

  async #quit(...callback: unknown[]): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await new Promise((resolve) => this.client.once('end', resolve).quit(...callback));
  }

  async #replace(): Promise<void> {
    const old = this.client;
    await this.#quit();
    this.client = old.duplicate();
    this.#isClosed = false;
    this.#adopt();
    await this.wait();
  }

  async #restart(meanwhile: Command[]): Promise<void> {
    this.isRestarting = true;
    await this.run.stage.restart(async () => {
      await soon(
        () => !this.client.connected && !this.#listener?.connected,
        'the clients to notice',
      );
      this.isRestarting = false;
      if (!this.#isClosed) for (const command of meanwhile) this.command(command);
    });
  }

  async #interrupt(interrupt: () => Promise<void>): Promise<void> {
    const clients = [this.#listener, !this.#isClosed && this.client].filter(Boolean);
    const again = clients.map((it) => new Promise((resolve) => it.once('ready', resolve)));
    await interrupt();
    await Promise.all(again);
    for (const it of this.#confirmations.splice(0)) this.run.note('restored', it[0]);
    await this.wait();
  }

  async #subscribe(name: string, args: unknown[]): Promise<void> {
    const { run } = this;
    if (!this.#listener) {
      const listener = (this.#listener = this.client.duplicate());
      run.cleanUp(() => listener.end(false));
      this.noteErrors(listener);
      for (const event of CONFIRMATIONS)
        listener.on(event, (...args) => this.#confirmations.push([event, ...args]));
      // A server tries the patterns in an order of its own.
      for (const event of MESSAGES)
        listener.on(event, (...args) => run.note(`${args[0]} ${event}`, args));
      for (const event of MESSAGES.slice(0, 2)) listener.on(event, () => this.#messages++);
    }
    // node_redis never calls back if it ends all of one kind while it has some of the other.
    if (args.length === 0 && this.#kinds.has(!name.startsWith('p')) && name.includes('un')) return;
    if (!name.includes('un')) this.#kinds.add(name.startsWith('p'));
    const [error, reply] = await new Promise<unknown[]>((resolve) =>
      this.#listener[name](...args, (...outcome) => resolve(outcome)),
    );
    const confirmations = this.#confirmations.splice(0);
    const names = confirmations.map((it) => it.splice(1, 1)[0]);
    // A server ends all subscriptions in an order of its own.
    const isAll = args.length === 0 && names.length > 1;
    run.note('subscriptions', {
      error: describe(error),
      reply: isAll ? `${reply}` === `${names.at(-1)}` : reply,
      names: isAll ? names.sort() : names,
      confirmations,
    });
  }

  async #publish(channel: any, message: any): Promise<void> {
    const heard = this.#messages;
    const receivers = await this.run.stage.server.call<number>('PUBLISH', channel, message);
    this.run.note('receivers', receivers);
    await soon(() => this.#messages >= heard + receivers, 'the messages');
  }
}

export async function play(redis: any, { options, waits, steps }: Program, run: Run) {
  const player = new Player(redis, options, run);
  if (waits) await player.ready();
  for (const step of [...steps, { do: 'wait' } as const]) {
    // Commands that follow each other are issued in one tick.
    const taken = player.take(step);
    if (step.do !== 'command' && !('listed' in step)) await taken;
  }
}

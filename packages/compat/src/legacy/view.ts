import type { Api, Client, FeatureMembers, None } from '@keyrail/client';
import { ignore, shadow, unextended } from '@keyrail/client/view';
import { EventEmitter } from 'node:events';
import { conceal } from '../shared/conceal';
import { readMonitorLine } from '../shared/monitor-line';
import { Subscriber } from '../shared/subscriber';
import { readCall, TAKE, withCommands, type Call } from './call';
import { Multi, type LegacyMulti, type QueuedCommand } from './multi';
import type { Runner } from './runner';
import { toServerInfo, type ServerInfo } from './server-info';
import type { Argument, Callback, CallbackMethods } from './types';

export const RUNNER = Symbol('runner');
export const SUBSCRIBER = Symbol('subscriber');

/** What `legacy()` returns. */
export interface LegacyView extends View, CallbackMethods<boolean> {}

/** node_redis's callback API over a client or a cluster. `withCommands` adds the commands. */
export class View extends EventEmitter {
  /** The fields of the latest INFO. */
  server_info: ServerInfo = {};
  /** @internal */
  readonly [RUNNER]: Runner;
  /** @internal */
  readonly [SUBSCRIBER]: Subscriber;
  #monitoring: Promise<unknown> | undefined;

  static {
    allowAssigning(this, 'command_queue offline_queue');
  }

  /** @internal */
  constructor(toRunner: (events: EventEmitter) => Runner) {
    super();
    const runner = (this[RUNNER] = toRunner(this));
    this[SUBSCRIBER] = new Subscriber((...message) => deliver(runner, ...message));
    this[SUBSCRIBER].moveTo(runner.client);
    conceal(this, RUNNER, SUBSCRIBER);
  }

  get connected(): boolean {
    return this[RUNNER].client.isReady;
  }

  get ready(): boolean {
    return this[RUNNER].client.isReady;
  }

  /** Whether a command has returned `false`, and `drain` is still to come. */
  get should_buffer(): boolean {
    return this[RUNNER].shouldBuffer;
  }

  /** How many commands wait for their reply. */
  get command_queue_length(): number {
    const { inFlight, waiting } = this[RUNNER].client.stats();
    return inFlight + waiting - this.offline_queue_length;
  }

  /** How many commands wait for a connection. */
  get offline_queue_length(): number {
    const { client } = this[RUNNER];
    return client.isReady ? 0 : client.stats().waiting;
  }

  /** Of node_redis's queue, it has the `length` alone. */
  get command_queue(): { readonly length: number } {
    return withLength(() => this.command_queue_length);
  }

  /** Of node_redis's queue, it has the `length` alone. */
  get offline_queue(): { readonly length: number } {
    return withLength(() => this.offline_queue_length);
  }

  /** Sends any command: `sendCommand('get', ['key'], callback)`. */
  sendCommand<Reply = unknown>(
    ...command: [...args: Argument[], callback: Callback<Reply>]
  ): boolean;
  sendCommand(...command: Argument[]): boolean;
  sendCommand(...command: unknown[]): boolean {
    // Both the arguments and the callback may be left out.
    if (command.length === 3 && command[1] === undefined) command.splice(1, 1);
    return this[TAKE](readCall(command));
  }

  /** Another name for `sendCommand`. */
  send_command<Reply = unknown>(
    ...command: [...args: Argument[], callback: Callback<Reply>]
  ): boolean;
  send_command(...command: Argument[]): boolean;
  send_command(...command: unknown[]): boolean {
    return this.sendCommand(...(command as Argument[]));
  }

  /** Starts a transaction. */
  multi(commands?: readonly QueuedCommand[]): LegacyMulti {
    return new (withCommands(Multi))(this[RUNNER], commands) as LegacyMulti;
  }

  /** Like `multi`, but with no transaction. In a cluster it spans nodes. */
  batch(commands?: readonly QueuedCommand[]): LegacyMulti {
    const run = (call: Call): boolean => this[TAKE](call);
    return new (withCommands(Multi))(this[RUNNER], commands, run) as LegacyMulti;
  }

  MULTI(commands?: readonly QueuedCommand[]): LegacyMulti {
    return this.multi(commands);
  }

  BATCH(commands?: readonly QueuedCommand[]): LegacyMulti {
    return this.batch(commands);
  }

  /** Closes the client now. Pending commands fail. */
  end(_flush?: boolean): void {
    this[RUNNER].client.destroy();
  }

  /** Lets the process exit even while the client is open. */
  unref(): void {
    this[RUNNER].client.unref();
  }

  /** @internal */
  [TAKE](given: Call): boolean {
    const call = this[RUNNER].observe(given);
    const outcome = this.start(call);
    return outcome ? this[RUNNER].answer(call, outcome) : this[RUNNER].run(call);
  }

  /** @internal Starts a call that needs more than to be sent. It leaves the others alone. */
  protected start(call: Call): Promise<unknown> | undefined {
    const runner = this[RUNNER];
    switch (call.name) {
      case 'subscribe':
      case 'psubscribe':
      case 'unsubscribe':
      case 'punsubscribe':
        return this.#subscribe(call);
      case 'monitor':
        return this.#monitor(runner.client);
      case 'quit':
        return quit(runner);
    }
    if (call.name !== 'info' || call.args.length > 1) return undefined;
    const replying = runner.send(call);
    replying.then((report) => (this.server_info = toServerInfo(String(report))), ignore);
    return replying;
  }

  /** Emits an event for each name, and resolves to the last name. */
  async #subscribe(call: Call): Promise<unknown> {
    const runner = this[RUNNER];
    // Closing the client ends its subscriptions.
    if (!runner.client.isPubSubActive) this[SUBSCRIBER].forget();
    const confirmations = await this[SUBSCRIBER].run(call.args);
    const asAsked = (name: Buffer): unknown => (runner.wantsBuffers(call) ? name : name.toString());
    for (const { name, count } of confirmations)
      if (name) runner.emit(call.name, asAsked(name), count);
    const { name } = confirmations.at(-1)!;
    return name && asAsked(name);
  }

  #monitor(client: Client): Promise<unknown> {
    const forget = (): undefined => (this.#monitoring = undefined);
    if (this.#monitoring === undefined) {
      this.#monitoring = (unextended(client) as unknown as FeatureMembers<Api, None>)
        .monitor((line) => {
          const { time, args } = readMonitorLine(line);
          this[RUNNER].emit('monitor', time, args, line);
        })
        .then(() => show(this[RUNNER], Buffer.from('OK')));
      this.#monitoring.then(() => client.once('end', forget), forget);
    }
    return this.#monitoring;
  }

  /** @internal The default view would show the options, and with them the password. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} { status: '${this[RUNNER]?.client.status}' }`;
  }
}

function deliver(
  runner: Runner,
  event: string,
  channel: Buffer,
  message: Buffer,
  pattern?: Buffer,
): void {
  const parts = pattern ? [pattern, channel, message] : [channel, message];
  if (runner.events.listenerCount(event) > 0)
    runner.emit(event, ...parts.map((part) => show(runner, part)));
  runner.emit(`${event}_buffer`, ...parts);
  runner.emit(`${event}Buffer`, ...parts);
}

const show = (runner: Runner, bytes: Buffer): string | Buffer =>
  runner.returnsBuffers ? bytes : bytes.toString();

/** A program's own property wins over these getters, which came after the first release. */
export function allowAssigning({ prototype }: { prototype: object }, names: string): void {
  for (const name of names.split(' ')) {
    Object.defineProperty(prototype, name, {
      set(this: object, value: unknown) {
        shadow(this, name, value);
      },
    });
  }
}

function withLength(read: () => number): { readonly length: number } {
  return {
    get length(): number {
      return read();
    },
  };
}

/** Each pending command has its own limits, so there need be none on them all. */
async function quit(runner: Runner): Promise<unknown> {
  const { client } = runner;
  await client.close({ timeout: client.status === 'reconnecting' ? 0 : Infinity });
  return show(runner, Buffer.from('OK'));
}

const CLIENT_EVENT = /^(connect|ready|reconnecting|error|end|disconnect|node-.*)$/;

/** Passes the client's events on to a view, each from when the view gets a listener for it. */
export function relayEvents(client: Client, view: EventEmitter): void {
  const relayed = new Set<string>();
  view.on('newListener', (event: unknown) => {
    if (typeof event !== 'string' || !CLIENT_EVENT.test(event) || relayed.has(event)) return;
    relayed.add(event);
    client.on(event, (...args: unknown[]) => view.emit(event, ...args));
  });
}

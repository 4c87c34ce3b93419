// Plays a program on ioredis or an imitation of it: one client for commands, and one that subscribes.
import { until } from '@keyrail/test-utils';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Original from 'ioredis5';
import { snapshot, type Run } from './harness';
import { SCRIPTS, type Call, type Program, type Step } from './ioredis-programs';

const STATUSES = ['connecting', 'connect', 'ready', 'close', 'reconnecting', 'end'];
const MESSAGES = ['message', 'messageBuffer', 'pmessage', 'pmessageBuffer'];

const soon = (condition: () => unknown) => until(condition, { interval: 1, timeout: 5000 });

/** An error with the members that ioredis adds to it. */
function detail(error) {
  const { command, previousErrors } = error;
  return snapshot({ ...snapshot(error), command, previousErrors });
}

export async function play(Redis, program: Program, run: Run): Promise<void> {
  const player = new Player(Redis, program, run);
  for (const [index, step] of program.steps.entries())
    await player.take(step, `${index}: ${step.do}`);
  await player.finish();
}

class Player {
  readonly redis;
  readonly subscriber;
  readonly #pending: Promise<unknown>[] = [];
  /** The events of `redis`, since it was last at rest. */
  readonly #events: string[] = [];
  readonly #subscribedBy = new Set<string>();
  #heard = 0;
  /** The message that is on its way through a cluster. */
  #published: string | undefined;
  #database: unknown;

  constructor(
    readonly Redis,
    readonly program: Program,
    readonly run: Run,
  ) {
    run.cleanUp(() => this.#leave());
    this.redis = this.#connect();
    this.subscriber = this.#connect();
    for (const event of STATUSES) this.redis.on(event, () => this.#events.push(event));
    this.redis.on('error', ({ code }) => code === 'ECONNREFUSED' && this.#events.push(code));
    // ioredis tells of the database anew with each connection, so only the last word counts.
    this.redis.on('select', (database) => (this.#database = database));
    for (const event of MESSAGES) {
      this.subscriber.on(event, (...args) => {
        // A cluster's bus may bring a message that nobody wanted to a later subscription.
        if (run.stage.cluster && String(args.at(-1)) !== this.#published) return;
        if (!event.endsWith('Buffer')) this.#heard++;
        run.note(`${event} events, ${event.startsWith('p') ? args[0] : ''}`, args);
      });
    }
  }

  async take(step: Step, label: string): Promise<unknown> {
    const { redis, run } = this;
    const { stage } = run;
    switch (step.do) {
      case 'call':
        return this.#send(step.call, label);
      case 'pipeline':
      case 'multi':
        // While a cluster of ioredis connects, later commands overtake a batch.
        if (stage.cluster) await this.#open(redis);
        return this.#start(label, () => this.#fill(redis[step.do](), step.calls, label).exec());
      case 'multi in a pipeline':
        return this.#start(label, () =>
          this.#fill(redis.pipeline().ping().multi(), step.calls, label).exec().ping().exec(),
        );
      case 'bare multi':
        this.#start(label, () => redis.multi({ pipeline: false }));
        step.calls.forEach((call, at) => this.#send(call, `${label}, command ${at}`));
        return this.#start(`${label}, exec`, () => redis.exec());
      case 'watch':
        await run.outcome(label, () => redis.watch(step.key));
        if (step.isChanged) await run.outcome(label, () => redis.set(step.key, 'changed'));
        return this.take({ do: 'multi', calls: step.calls }, `${label}, multi`);
      case 'select':
        return this.#start(label, () => redis.select(step.database));
      case 'await':
        return this.#rest();
      case 'scan':
        await this.#rest();
        return run.outcome(label, () => redis[step.stream](step.key).toArray());
      case 'flush scripts':
        await this.#rest();
        return Promise.all(stage.nodes.map((node) => node.call('SCRIPT', 'FLUSH')));
      case 'move a slot':
        return this.#moveSlotAndBack(step.key, label);
      case 'subscription':
        return this.#subscribe(step.name, step.channels, label);
      case 'publish':
        return this.#publish(step.channel, step.message, label);
      default:
        return this.#interrupt(step, label);
    }
  }

  async finish(): Promise<void> {
    await this.#rest();
    await this.#open(this.redis);
    this.#noteEvents('the last events');
    this.run.note('the last select event', this.#database ?? this.program.options.db ?? 0);
    this.run.note('modes', [this.redis.mode, this.subscriber.mode]);
  }

  #connect() {
    const { cluster, server } = this.run.stage;
    const options = { ...this.program.options, scripts: SCRIPTS };
    const patient = { retryStrategy: () => 2, maxRetriesPerRequest: null };
    const client = cluster
      ? new this.Redis.Cluster([server.address], { ...options, clusterRetryStrategy: () => 2 })
      : new this.Redis(server.port, server.host, { ...options, ...patient });
    this.run.cleanUp(() => client.disconnect());
    return client.on('error', () => {});
  }

  /** A cluster of ioredis may leave a connection open when it ends. */
  async #leave(): Promise<void> {
    const { stage } = this.run;
    if (this.Redis === Original && stage.cluster) await stage.cut();
    await stage.deserted();
  }

  async #open(client): Promise<void> {
    if (client.status === 'wait') await client.connect();
    await soon(() => client.status === 'ready');
    // The event follows the status.
    await nextTurn();
  }

  /** Calls without waiting for the outcome. */
  #start(label: string, call: () => Promise<unknown>): void {
    const detailed = () => call().catch((error) => Promise.reject(detail(error)));
    this.#pending.push(this.run.outcome(label, detailed));
  }

  #rest(): Promise<unknown> {
    return Promise.all(this.#pending.splice(0));
  }

  #send(call: Call, label: string): void {
    const { redis, Redis } = this;
    this.#start(label, () =>
      call.via === 'Command'
        ? redis.sendCommand(new Redis.Command(call.name, call.args))
        : this.#invoke(redis, call, label),
    );
  }

  #invoke(target, { name, args, via }: Call, label: string) {
    const callback = (...outcome) => this.run.note(`${label}, callback`, outcome);
    if (via === 'method') return target[name](...args);
    if (via === 'Buffer') return target[`${name}Buffer`](...args);
    if (via === 'callback') return target[name](...args, callback);
    if (via === 'callBuffer') return target.callBuffer(name, ...args);
    return target.call(via === 'CALL' ? name.toUpperCase() : name, ...args);
  }

  #fill(batch, calls: Call[], label: string) {
    calls.forEach((call, at) => this.#invoke(batch, call, `${label}, command ${at}`));
    this.run.note(`${label}, length`, batch.length);
    return batch;
  }

  async #moveSlotAndBack(key: string, label: string): Promise<void> {
    const cluster = this.run.stage.cluster!;
    const [slot, owner] = [await cluster.slotOf(key), await cluster.primaryOf(key)];
    await this.#rest();
    for (const node of [cluster.nodes.find((it) => it !== owner)!, owner]) {
      await cluster.moveSlots(slot, node);
      await this.run.outcome(label, () => this.redis.exists(key));
    }
  }

  async #subscribe(name: string, channels: unknown[], label: string): Promise<void> {
    // ioredis never answers an `unsubscribe()` from all that leaves one of the other kind.
    const other = name.startsWith('p') ? 'subscribe' : 'psubscribe';
    if (channels.length === 0 && this.#subscribedBy.has(other)) return;
    this.#subscribedBy.add(name);
    await this.#open(this.subscriber);
    await this.run.outcome(label, () => this.subscriber[name](...channels));
  }

  /** Resolves once every subscription that matches has had the message. */
  async #publish(channel: string, message: unknown, label: string): Promise<void> {
    const { nodes, cluster } = this.run.stage;
    // Only a node's own subscribers count in its reply, so each node is told once.
    let expected = this.#heard;
    if (cluster) {
      this.#published = label;
      const counts = await Promise.all(nodes.map((node) => node.call('PUBLISH', channel, label)));
      expected += nodes.length * (counts as number[]).reduce((a, b) => a + b);
    } else {
      const receivers = await this.redis.publish(channel, message).catch(() => 0);
      this.run.note(label, receivers);
      expected += Number(receivers);
    }
    await soon(() => this.#heard >= expected);
    this.#published = undefined;
  }

  /** Ends the connections in some way, calls commands while there are none, and has them back. */
  async #interrupt(step: Step & { meanwhile: Call[] }, label: string): Promise<void> {
    const { redis, run } = this;
    const clients = [redis, this.subscriber];
    await this.#rest();
    await Promise.all(clients.map((client) => this.#open(client)));
    this.#noteEvents(`${label}, events before`);
    const subscriptions = await this.#countSubscriptions();
    const meanwhile = () =>
      step.meanwhile.forEach((call, at) => this.#send(call, `${label}, command ${at}`));
    const all = (event) =>
      Promise.all(clients.map((client) => new Promise((done) => client.once(event, done))));

    if (step.do === 'quit' || step.do === 'disconnect') {
      const ended = all('end');
      await Promise.all(clients.map((client) => run.outcome(label, () => client[step.do]())));
      await ended;
      meanwhile();
      await this.#rest();
      await this.#leave();
      await Promise.all(clients.map((client) => client.connect()));
    } else if (step.do === 'cut' && run.stage.cluster) {
      // ioredis may not notice, since it connects only to the nodes that it uses.
      await run.stage.cut();
      await soon(async () => (await redis.get('{a}'), await redis.get('{b}'), true));
      meanwhile();
    } else {
      const back = all('ready');
      redis.once('reconnecting', meanwhile);
      if (step.do === 'cut') await run.stage.cut();
      else if (step.do === 'disconnect(true)') for (const it of clients) it.disconnect(true);
      else await run.stage.restart(() => soon(() => this.#events.includes('ECONNREFUSED')));
      await back;
    }
    await this.#rest();
    await this.#resubscribed(subscriptions, label);
    if (step.do === 'cut' && run.stage.cluster) this.#events.length = 0;
    this.#noteEvents(`${label}, events`);
  }

  async #resubscribed(before: number, label: string): Promise<void> {
    // On one server, a subscriber's PING goes behind the subscriptions that it restores.
    if (!this.run.stage.cluster) await this.subscriber.ping();
    else await soon(async () => (await this.#countSubscriptions()) === before);
    this.run.note(`${label}, subscriptions`, await this.#countSubscriptions());
  }

  async #countSubscriptions(): Promise<number> {
    const clients = await Promise.all(this.run.stage.nodes.map((node) => node.clients()));
    return clients.flat().reduce((sum, it) => sum + +it.sub + +it.psub + +it.ssub, 0);
  }

  /** How many attempts a restart takes, and whether one is cut short, is a matter of luck. */
  #noteEvents(label: string): void {
    const all = this.#events.splice(0);
    // A cluster of ioredis emits `close` for each of several connections.
    const events = (this.run.stage.cluster ? [...new Set(all)] : all).join(' ');
    const failures = /( connecting( connect| ECONNREFUSED)? close reconnecting)+/;
    this.run.note(label, events.includes('ECONN') ? events.replace(failures, ' (fails)') : events);
  }
}

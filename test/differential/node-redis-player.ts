// Runs a program with any package that has node-redis's API.
import { until } from '@keyrail/test-utils';
import type { Run } from './harness';
import { GIVEN, type Call, type Mapping, type Program, type Step } from './node-redis-programs';

export interface Api {
  redis: any;
  major: number;
}

const ERROR_CLASSES = [
  'MultiErrorReply',
  'ErrorReply',
  'WatchError',
  'ClientClosedError',
  'DisconnectsClientError',
];

function defineBump({ redis, major }: Api) {
  const shared = { NUMBER_OF_KEYS: 1, SCRIPT: "return redis.call('APPEND', KEYS[1], ARGV[1])" };
  return redis.defineScript({
    ...shared,
    transformReply: (length) => ({ length }),
    ...(major === 4
      ? { FIRST_KEY_INDEX: 0, transformArguments: (key, text) => [key, text] }
      : { parseCommand: (parser, key, text) => (parser.pushKey(key), parser.push(text)) }),
  });
}

function toTypeMapping(TYPES, mapping: Mapping) {
  return {
    bytes: { [TYPES.BLOB_STRING]: Buffer },
    text: { [TYPES.NUMBER]: String, [TYPES.DOUBLE]: String },
    maps: { [TYPES.MAP]: Map, [TYPES.SET]: Set },
    arrays: { [TYPES.MAP]: Array },
  }[mapping];
}

/** A deep copy, since a client may change what it is given, and the other side gets it too. */
function copy(value: any): any {
  if (Array.isArray(value)) return value.map(copy);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, copy(it)]));
}

class Player {
  readonly #client;
  #subscriber;
  readonly #listeners = new Map<string, unknown>();
  #hasHeard = false;

  constructor(
    readonly api: Api,
    readonly options: Program['options'],
    readonly run: Run,
  ) {
    this.#client = this.#create('client');
  }

  async start() {
    const { cluster, server } = this.run.stage;
    const prefix = (part: string) => part.replace('{k}', `${this.options.keyPrefix ?? ''}{k}`);
    const node = cluster ? await cluster.primaryOf('k') : server;
    await Promise.all(GIVEN.map((args) => node.call(...args.map(prefix))));
    await this.#client.connect();
  }

  async take(step: Step, label: string) {
    const client = this.#client;
    if ('call' in step) await this.#call(label, step.call, step.mapping);
    else if ('sloppy' in step) await this.#call(`${label} sloppy`, step.sloppy);
    else if ('together' in step) await this.#callAll(label, step.together);
    else if ('batch' in step) await this.#batch(label, step);
    else if ('iterate' in step) await this.#note(label, () => this.#iterate(step.iterate));
    else if ('subscriber' in step) await this.#changeSubscriptions(label, step.subscriber);
    else if ('publish' in step) await this.#publish(step.publish);
    else if ('outage' in step) await this.#outage(label, step);
    else {
      const pending = this.#callAll(label, step.pending);
      await this.#note(`${label} closing`, () => client[step.close]());
      await pending;
      this.run.note(`${label} closed`, client.isOpen);
      await this.#call(`${label} after closing`, ['get', '{k}string']);
      await client.connect();
    }
  }

  #create(name: string) {
    const { redis } = this.api;
    const { cluster, server } = this.run.stage;
    const socket = { reconnectStrategy: () => 5 };
    const options = { ...this.options, scripts: { bump: defineBump(this.api) } };
    if (this.api.major === 5) Object.assign(options, { unstableResp3: true });
    const client = cluster
      ? redis.createCluster({ ...options, ...cluster.options, defaults: { socket } })
      : redis.createClient({ ...options, url: server.url, socket });
    client.on('error', () => {});
    // How many attempts fail, and how far they get, depends on how long the server takes.
    let [hasSocket, last] = [false, ''];
    client.on('connect', () => (hasSocket = true));
    for (const event of ['ready', 'reconnecting', 'end']) {
      client.on(event, () => {
        const seen = event === 'ready' && hasSocket ? 'connect, ready' : event;
        if (seen !== last) this.run.note(`${name}'s events`, seen);
        [hasSocket, last] = [false, seen];
      });
    }
    this.run.cleanUp(() => client.isOpen && client.disconnect());
    return client;
  }

  /** Keeps what a snapshot would lose: an error's class and parts, and the lack of a prototype. */
  #describe = (value: any): any => {
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return value;
    if (Array.isArray(value)) return value.map(this.#describe);
    if (value instanceof Set) return new Set(this.#describe([...value]));
    if (value instanceof Map) return new Map(this.#describe([...value]));
    if (value instanceof Error) {
      const { redis } = this.api;
      const { message, replies, errorIndexes } = value as any;
      const name = ERROR_CLASSES.find((it) => value instanceof redis[it]) ?? value.name;
      return {
        error: name,
        message,
        ...(replies && { replies: this.#describe(replies), errorIndexes }),
      };
    }
    const fields = Object.fromEntries(this.#describe(Object.entries(value)));
    return Object.getPrototypeOf(value) === null ? { withoutPrototype: fields } : fields;
  };

  #note(label: string, action: () => unknown) {
    const described = async () => this.#describe(await action());
    return this.run.outcome(label, () =>
      described().catch((error) => Promise.reject(this.#describe(error))),
    );
  }

  #call(label: string, call: Call, mapping?: Mapping) {
    const { redis, major } = this.api;
    const [name, ...params] = copy(call);
    let client = this.#client;
    if (mapping && major > 4)
      client = client.withTypeMapping(toTypeMapping(redis.RESP_TYPES, mapping));
    else if (mapping && name === 'sendCommand') params.push({ returnBuffers: true });
    else if (mapping) params.unshift(redis.commandOptions({ returnBuffers: true }));
    return this.#note(`${label} ${name} ${mapping ?? ''}`.trim(), () => client[name](...params));
  }

  #callAll(label: string, calls: Call[]) {
    return Promise.all(calls.map((call, index) => this.#call(`${label}.${index}`, call)));
  }

  async #batch(label: string, { batch, run, spoiled }: Extract<Step, { batch: Call[] }>) {
    const client = this.#client;
    if (spoiled !== undefined) await client.watch('watched');
    if (spoiled) await client.incr('watched');
    await this.#note(`${label} ${run}`, () => {
      const multi = client.multi();
      for (const [name, ...params] of copy(batch)) multi[name](...params);
      return multi[run]();
    });
  }

  async #iterate([name, ...params]: Call) {
    const yielded: unknown[] = [];
    for await (const each of this.#client[name](...params)) yielded.push(each);
    return yielded;
  }

  async #changeSubscriptions(label: string, [name, channels, listener, asBytes]: Call) {
    if (this.#subscriber === undefined)
      await (this.#subscriber = this.#create('subscriber')).connect();
    const heard = `${listener} listener${asBytes ? ' of bytes' : ''}`;
    if (!this.#listeners.has(heard))
      this.#listeners.set(heard, (...message) => this.run.note(heard, message));
    const params = listener ? [this.#listeners.get(heard), asBytes] : [];
    await this.#note(`${label} ${name}`, () => this.#subscriber[name](copy(channels), ...params));
  }

  /** A second message, to a channel of the player's own, shows that the first has been delivered. */
  async #publish([name, ...params]: Call) {
    // In a cluster, it could still be on its way to another node when a later step subscribes.
    if (this.#subscriber === undefined) return;
    await this.#subscriber.subscribe('last', this.#onLast);
    const client = this.#client;
    const publisher = client.masters ? await client.nodeClient(client.masters[0]) : client;
    this.#hasHeard = false;
    await Promise.all([publisher[name](...params), publisher.publish('last', '')]);
    await until(() => this.#hasHeard, { interval: 1 });
  }

  #onLast = () => (this.#hasHeard = true);

  async #outage(label: string, { outage, meanwhile }: Extract<Step, { outage: string }>) {
    const client = this.#client;
    const { stage } = this.run;
    let calling: Promise<unknown> | undefined;
    const callMeanwhile = () => void (calling = this.#callAll(label, meanwhile));
    if (outage === 'cut') {
      client.once('reconnecting', callMeanwhile);
      await stage.cut();
    } else {
      let isRefused = false;
      client.on('error', ({ code }) => (isRefused ||= code === 'ECONNREFUSED'));
      await stage.restart(() => until(() => isRefused, { interval: 1 }).then(callMeanwhile));
    }
    await until(() => calling !== undefined, { interval: 1 });
    await calling;
    await until(() => client.isReady && (this.#subscriber?.isReady ?? true), { interval: 1 });
  }
}

export async function play(api: Api, { options, steps }: Program, run: Run): Promise<void> {
  const player = new Player(api, options, run);
  await player.start();
  for (const [index, step] of steps.entries()) await player.take(step, String(index));
}

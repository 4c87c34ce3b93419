// Each kind of client, in front of a real server that the specs of this folder share.
import {
  cleanUp,
  startCluster,
  startProxy,
  startSentinels,
  startServer,
  until,
  type FaultProxy,
  type Protocol,
  type TestServer,
} from '@keyrail/test-utils';
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import Redis from 'keyrail/ioredis';
import { createClient as createLegacyClient } from 'keyrail/legacy';
import { createClient as createV4Client } from 'keyrail/v4';

export type Kind = 'client' | 'pool' | 'cluster' | 'Sentinel client' | 'v4 client';

export const EVERY_KIND: Kind[] = ['client', 'pool', 'cluster', 'Sentinel client'];
/** Those that can select a database. */
export const WITH_DATABASES: Kind[] = ['client', 'pool', 'Sentinel client'];
/** Those whose callers share one connection, and so can send a bare MULTI or a WATCH. */
export const WITH_ONE_CONNECTION: Kind[] = ['client', 'Sentinel client'];

export const ALICE = { username: 'alice', password: 'secret' };
export const BOB = { username: 'bob', password: 'secret' };
export const NO_MULTI = { username: 'no-multi', password: 'secret' };
export const NO_SELECT = { username: 'no-select', password: 'secret' };

export const SERVER_OPTIONS = {
  users: {
    alice: 'on >secret ~alice:* &* +@all',
    bob: 'on >secret ~bob:* &* +@all',
    'no-multi': 'on >secret ~* &* +@all -multi',
    'no-select': 'on >secret ~* &* +@all -select',
  },
  config: [
    'hz 100',
    'busy-reply-threshold 20',
    // So that it answers between any two keys that it loads.
    'loading-process-events-interval-bytes 1024',
    'rdbcompression no',
  ],
};

const once = <Value>(start: () => Promise<Value>) => {
  let started: Promise<Value> | undefined;
  return () => (started ??= start());
};

const standalone = once(() => startServer(SERVER_OPTIONS));
const cluster = once(() => startCluster({ ...SERVER_OPTIONS, primaries: 1 }));
/** Call it from a `before` hook. No spec's fault lasts long enough for a failover. */
export const sentinels = once(() =>
  startSentinels({ ...SERVER_OPTIONS, sentinels: 1, downAfter: 60_000 }),
);

/** One kind of client on one protocol. Its members are for use inside a test. */
export class Subject {
  /** The only primary. It holds `a`, `b` and `c` in database 0, with the values `A`, `B` and `C`. */
  server!: TestServer;
  /** What the clients reach the server through, unless they are `direct`. */
  proxy!: FaultProxy;
  /** What the clients have emitted as `error`. */
  errors: Error[] = [];
  #sentinelOptions: any;

  constructor(
    readonly kind: Kind,
    readonly RESP: Protocol,
  ) {}

  async start(): Promise<void> {
    if (this.kind === 'Sentinel client') {
      const { options, nodes } = await sentinels();
      this.#sentinelOptions = options;
      [this.server] = nodes;
    } else {
      this.server = this.kind === 'cluster' ? (await cluster()).nodes[0] : await standalone();
    }
  }

  async reset(): Promise<void> {
    this.errors = [];
    this.proxy = await startProxy(this.server);
    await this.server.call('FLUSHALL');
    for (const key of ['a', 'b', 'c']) await this.server.call('SET', key, key.toUpperCase());
  }

  /** A client that is not connected yet, and is destroyed after the test. */
  create({ direct = false, pool = {}, ...given }: Record<string, any> = {}): any {
    const options = { RESP: this.RESP, socket: { reconnectStrategy: 5 }, ...given };
    const client = this.#create(direct ? this.server : this.proxy, options, pool);
    const { errors } = this;
    client.on('error', (error) => errors.push(error));
    cleanUp(() => client.destroy());
    return client;
  }

  connect(options?: Record<string, any>): Promise<any> {
    return this.create(options).connect();
  }

  ioredis({ direct = false, ...options }: Record<string, any> = {}): any {
    const { url } = direct ? this.server : this.proxy;
    const redis = new Redis(url, { retryStrategy: () => 5, ...options });
    cleanUp(() => redis.disconnect());
    return redis.on('error', (error) => this.errors.push(error));
  }

  legacy(options: Record<string, any> = {}): any {
    const client = createLegacyClient({ url: this.proxy.url, ...options });
    cleanUp(() => client.end(true));
    return client.on('error', (error) => this.errors.push(error));
  }

  /** Cuts every connection, and waits until the client has replaced one. */
  async reconnect(client): Promise<void> {
    const before = this.proxy.totalConnections;
    this.proxy.cut();
    await until(async () => (await client.ping()) && this.proxy.totalConnections > before);
  }

  /** How often the proxy has let such a command through. */
  timesSent(name: string): number {
    return this.proxy.commands.filter(([sent]) => sent.toUpperCase() === name).length;
  }

  #create({ host, port, url }: TestServer | FaultProxy, options, pool): any {
    switch (this.kind) {
      case 'client':
        return createClient({ url, ...options });
      case 'v4 client':
        return createV4Client({ url, ...options });
      case 'pool':
        return createClientPool({ url, ...options }, pool);
      case 'cluster': {
        const { socket, username, password, ...common } = options;
        const defaults = { socket, username, password };
        const nodeAddressMap = () => ({ host, port });
        return createCluster({ rootNodes: [{ url }], nodeAddressMap, defaults, ...common });
      }
      case 'Sentinel client': {
        const nodeAddressMap = { [this.server.address]: { host, port } };
        return createSentinel({ ...this.#sentinelOptions, nodeAddressMap, ...options });
      }
    }
  }
}

function describeSubject(title: string, subject: Subject, declare: (subject: Subject) => void) {
  describe(title, () => {
    before(() => subject.start());
    beforeEach(() => subject.reset());
    declare(subject);
  });
}

/** Declares the same tests for each kind and protocol. */
export function eachKind(
  kinds: Kind[],
  protocols: readonly Protocol[],
  declare: (subject: Subject) => void,
): void {
  for (const kind of kinds) {
    for (const RESP of protocols) {
      describeSubject(`on a ${kind}, RESP${RESP}`, new Subject(kind, RESP), declare);
    }
  }
}

/** Declares tests that use `subject.ioredis()` and `subject.legacy()`. */
export function inTheViews(declare: (subject: Subject) => void): void {
  describeSubject('in the views', new Subject('client', 2), declare);
}

import assert from 'node:assert/strict';
import { newestRedis } from './binaries';
import type { Flavor } from './binaries';
import { cleanUp } from './clean-up';
import type { Address } from './proxy';
import { caughtUp } from './replication';
import { toRecord } from './resp';
import { accessOptions, quote, startInto } from './server';
import type { AccessOptions, ServerOptions, TestServer } from './server';
import { until } from './until';

export interface SentinelsOptions extends ServerOptions {
  /** The newest Redis by default or, where that cannot be had, as for a single server. */
  flavor?: Flavor;
  /** 1 by default. */
  replicas?: number;
  /** 3 by default. A majority of them is the quorum. */
  sentinels?: number;
  /** The sentinels' own password; `password` is the nodes'. */
  sentinelPassword?: string;
  /** How many ms of silence make a node a suspect; 500 by default. */
  downAfter?: number;
}

const PATIENCE = { timeout: 30_000, interval: 25 };

// Sentinel's own periods are seconds long, and after a freeze it would distrust its clock for 30.
const QUICK_TIMING = Object.entries({
  // During a failover INFO comes once a second, and a replica is passed over if its last one is
  // older than five ping periods or three INFO periods.
  'PING-PERIOD': 300,
  'INFO-PERIOD': 400,
  'ASK-PERIOD': 100,
  'TILT-PERIOD': 100,
  // After four of these the other sentinels undo a promotion that the leader has not announced,
  // and the leader takes a second to see it.
  'PUBLISH-PERIOD': 500,
}).flat();

/** A primary, its replicas and the sentinels that watch them. All are test servers. */
export class TestSentinels {
  readonly name = 'main';
  /** The first primary, then its replicas. */
  readonly nodes: TestServer[] = [];
  readonly sentinels: TestServer[] = [];

  #downAfter = 0;

  /** What `createSentinel` needs. */
  get options(): {
    name: string;
    sentinelRootNodes: Address[];
    nodeClientOptions: AccessOptions;
    sentinelClientOptions: AccessOptions;
  } {
    return {
      name: this.name,
      sentinelRootNodes: this.sentinels.map(({ host, port }) => ({ host, port })),
      nodeClientOptions: accessOptions(this.nodes[0]),
      sentinelClientOptions: accessOptions(this.sentinels[0]),
    };
  }

  async form(options: SentinelsOptions): Promise<void> {
    const { replicas = 1, sentinels = 3, downAfter = 500, flavor, tls, on } = options;
    await startInto(this.nodes, Array(1 + replicas).fill(options));
    const [{ host, port }, ...followers] = this.nodes;
    for (const node of followers) {
      await node.call('REPLICAOF', host, port);
      // So that it is still a replica after a restart.
      await node.call('CONFIG', 'REWRITE');
    }

    // A sentinel looks for replicas as it starts, and on Redis 6.2 only every ten seconds after that.
    await caughtUp(this.nodes[0], followers);

    this.#downAfter = downAfter;
    const sentinel = {
      flavor,
      tls,
      on,
      password: options.sentinelPassword,
      config: this.#configFor(this.nodes[0], sentinels),
      args: ['--sentinel'],
    };
    await startInto(this.sentinels, Array(sentinels).fill(sentinel));
    await this.#arm();
  }

  /** Makes all sentinels anew on their ports. They know only the primary, and count from `epoch`. */
  async replaceSentinels({ epoch = 0 } = {}): Promise<void> {
    const config = [
      ...this.#configFor(await this.primary(), this.sentinels.length),
      `sentinel config-epoch ${this.name} ${epoch}`,
    ];
    await Promise.all(this.sentinels.map((sentinel) => sentinel.kill()));
    await Promise.all(this.sentinels.map((sentinel) => sentinel.restart({ config })));
    await this.#arm();
  }

  /** The primary that the responsive sentinels agree on. It waits out a failover. */
  primary(): Promise<TestServer> {
    return until(() => this.#agreedPrimary(), { ...PATIENCE, what: 'a primary' });
  }

  /** The other responsive nodes. */
  async replicas(): Promise<TestServer[]> {
    const primary = await this.primary();
    return responsive(this.nodes).filter((node) => node !== primary);
  }

  /** Has a sentinel promote a replica while the primary is still up. Resolves to the new primary. */
  async failover(): Promise<TestServer> {
    const old = await this.primary();
    const promoted = async (): Promise<boolean> => {
      const [sentinel] = responsive(this.sentinels);
      const state = toRecord(await sentinel.call<string[]>('SENTINEL', 'MASTER', this.name));
      if (Number(state.port) !== old.port) return true;
      if (!state.flags.includes('failover')) await sentinel.call('SENTINEL', 'FAILOVER', this.name);
      return false;
    };
    await until(promoted, { ...PATIENCE, what: 'a failover' });
    return this.primary();
  }

  /** Waits until the sentinels agree, know each other and every replica, and those are in sync. */
  async settled(): Promise<void> {
    // Each time, since a sentinel forgets this when it is restarted. Before 7.0 its periods are fixed.
    for (const sentinel of responsive(this.sentinels)) {
      if (sentinel.flavor !== 'redis-6.2')
        await sentinel.call('SENTINEL', 'DEBUG', ...QUICK_TIMING);
    }
    const what = 'the sentinels to settle';
    await until(() => this.#assertSettled().then(() => true), { ...PATIENCE, what });
  }

  /** Waits until every responsive replica holds all that the primary holds now. */
  async replicated(): Promise<void> {
    await caughtUp(await this.primary(), await this.replicas());
  }

  async stop(): Promise<void> {
    await Promise.all([...this.sentinels, ...this.nodes].map((server) => server.stop()));
  }

  #configFor({ host, port, password }: TestServer, sentinels: number): string[] {
    const config = [
      `sentinel monitor ${this.name} ${host} ${port} ${Math.floor(sentinels / 2) + 1}`,
      // Servers that start side by side can be silent for long enough to set off failovers.
      `sentinel down-after-milliseconds ${this.name} ${PATIENCE.timeout}`,
      `sentinel failover-timeout ${this.name} 2000`,
      `sentinel parallel-syncs ${this.name} ${this.nodes.length}`,
    ];
    if (password !== undefined) config.push(`sentinel auth-pass ${this.name} ${quote(password)}`);
    return config;
  }

  /** Lets new sentinels settle, and only then makes them quick to suspect a node. */
  async #arm(): Promise<void> {
    await this.settled();
    for (const sentinel of this.sentinels) {
      await sentinel.call('SENTINEL', 'SET', this.name, 'down-after-milliseconds', this.#downAfter);
    }
  }

  async #agreedPrimary(): Promise<TestServer> {
    const ports = new Set<number>();
    for (const sentinel of responsive(this.sentinels)) {
      const [, port] = await sentinel.call<string[]>(
        'SENTINEL',
        'GET-MASTER-ADDR-BY-NAME',
        this.name,
      );
      ports.add(Number(port));
    }
    assert.equal(ports.size, 1, 'The sentinels do not name one primary');
    const primary = responsive(this.nodes).find((node) => ports.has(node.port));
    assert.ok(primary, 'The primary is down');
    assert.equal((await primary.info('replication')).role, 'master');
    return primary;
  }

  async #assertSettled(): Promise<void> {
    const primary = await this.#agreedPrimary();
    const replicas = responsive(this.nodes).filter((node) => node !== primary);
    for (const replica of replicas) {
      const info = await replica.info('replication');
      assert.deepEqual([Number(info.master_port), info.master_link_status], [primary.port, 'up']);
    }
    for (const sentinel of responsive(this.sentinels)) {
      const peers = responsive(this.sentinels).filter((other) => other !== sentinel);
      await this.#assertKnows(sentinel, 'REPLICAS', replicas);
      await this.#assertKnows(sentinel, 'SENTINELS', peers);
    }
  }

  async #assertKnows(sentinel: TestServer, list: string, servers: TestServer[]): Promise<void> {
    const healthy = (await sentinel.call<string[][]>('SENTINEL', list, this.name))
      .map(toRecord)
      // Not master_down, which is a peer's opinion of the primary, and outlasts a failover on Valkey 9.
      .filter((entry) => !/[so]_down|disconnected/.test(entry.flags))
      .filter((entry) => entry['master-link-status'] !== 'err');
    assert.deepEqual(
      healthy.map(({ port }) => Number(port)).sort(),
      servers.map(({ port }) => port).sort(),
    );
  }
}

function responsive(servers: TestServer[]): TestServer[] {
  return servers.filter((server) => server.responsive);
}

/** Starts a primary, replicas and sentinels, and waits until they are ready to fail over. */
export async function startSentinels(options: SentinelsOptions = {}): Promise<TestSentinels> {
  const sentinels = new TestSentinels();
  cleanUp(() => sentinels.stop());
  await sentinels.form({ ...options, flavor: options.flavor ?? (await newestRedis()) });
  return sentinels;
}

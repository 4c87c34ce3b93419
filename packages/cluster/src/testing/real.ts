import {
  cleanUp,
  startCluster,
  until,
  type Flavor,
  type TestCluster,
  type TestServer,
} from '@keyrail/test-utils';
import { createCluster, type RedisClusterOptions, type RedisClusterType } from 'keyrail';

export type Options = Partial<RedisClusterOptions>;

const started = new Map<string, Promise<TestCluster>>();

/**
 * For a `before` hook. The topology of the `'steady'` one, which has replicas, never changes. Tests
 * may move the slots of those that are named after a flavor.
 */
export function sharedCluster(kind: 'steady' | Flavor): Promise<TestCluster> {
  const shape = kind === 'steady' ? { replicas: 1 } : { flavor: kind };
  if (!started.has(kind)) started.set(kind, startCluster({ ...shape, nodeTimeout: 15_000 }));
  return started.get(kind)!;
}

/** A client that is destroyed after the test, and keeps quiet about its nodes' troubles. */
export function create(servers: { options: Options }, options: Options = {}): RedisClusterType {
  const defaults = { ...servers.options.defaults, ...options.defaults };
  const cluster = createCluster({ rootNodes: [], ...servers.options, ...options, defaults });
  cleanUp(() => cluster.destroy());
  return cluster.on('error', () => {});
}

export function connect(
  servers: { options: Options },
  options?: Options,
): Promise<RedisClusterType> {
  const cluster = create(servers, options);
  // A short offlineTimeout is meant for commands. On a busy machine, connecting may take longer.
  return (options?.offlineTimeout ?? Infinity) < 2000
    ? until(() => cluster.connect())
    : cluster.connect();
}

/** One key for each primary that has slots. */
export async function keyPerPrimary(servers: TestCluster, prefix?: string): Promise<string[]> {
  const keys: string[] = [];
  for (const primary of await servers.primaries())
    if ((await servers.slotsOf(primary)).length > 0)
      keys.push(await servers.keyOn(primary, prefix));
  return keys;
}

export async function otherPrimary(servers: TestCluster, key: string): Promise<TestServer> {
  const owner = await servers.primaryOf(key);
  return (await servers.primaries()).find((node) => node !== owner)!;
}

/** Empties the cluster, and zeroes its counters. */
export async function reset(servers: TestCluster): Promise<void> {
  await servers.flushAll();
  const running = servers.nodes.filter((node) => node.responsive);
  await Promise.all(running.map((node) => node.call('CONFIG', 'RESETSTAT')));
}

/** Adds up a counter of INFO, such as `errorstat_MOVED` or `cmdstat_get`. */
export async function count(nodes: TestServer[], field: string): Promise<number> {
  const infos = await Promise.all(nodes.map((node) => node.info('commandstats', 'errorstats')));
  return infos.reduce((sum, info) => sum + Number(/\d+/.exec(info[field] ?? '0')![0]), 0);
}

export interface Failure extends Error {
  code?: string;
  mayHaveRun?: boolean;
  replies: unknown[];
  errorIndexes: number[];
}

/** The error that a promise has to reject with. */
export function failureOf(promise: Promise<unknown>): Promise<Failure> {
  return promise.then(
    (value) => Promise.reject(new Error(`It resolved to ${String(value)}`)),
    (error: Failure) => error,
  );
}

/** Workers that each keep one INCR in flight, and note every outcome. */
export class Load {
  readonly acknowledged = new Map<string, number>();
  readonly failures: { key: string; error: Failure }[] = [];
  total = 0;
  #running = true;
  readonly #workers: Promise<void>[];

  constructor(cluster: RedisClusterType, keysPerWorker: string[][]) {
    cleanUp(() => (this.#running = false));
    this.#workers = keysPerWorker.map(async (keys) => {
      for (let turn = 0; this.#running && cluster.isOpen; turn++) {
        const key = keys[turn % keys.length];
        try {
          await cluster.incr(key);
          this.acknowledged.set(key, this.countOf(key) + 1);
          this.total++;
        } catch (error) {
          this.failures.push({ key, error: error as Failure });
        }
      }
    });
  }

  countOf(key: string): number {
    return this.acknowledged.get(key) ?? 0;
  }

  async stop(): Promise<void> {
    this.#running = false;
    await Promise.all(this.#workers);
  }
}

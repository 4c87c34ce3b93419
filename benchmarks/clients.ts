import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { RedisClientType } from 'keyrail';

// Peers are loaded by name at run time, so a process holds only the client that it measures, and
// `keyrail` is the built package rather than the source.
const loaderIn = (folder: string): NodeJS.Require => createRequire(`${resolve(folder)}/`);
const load = loaderIn('.');

/** The project that has the drop-in installed as `ioredis`. */
export const DROP_IN_PROJECT = '.cache/benchmark-drop-in';

export type Style = 'timeout' | 'once' | 'pool' | 'view' | 'drop-in';

export interface Target {
  host: string;
  port: number;
  /** The certificate to trust, if the server speaks TLS. */
  ca?: string;
  cluster?: boolean;
  style?: Style;
  /** The folder of another build of Keyrail. */
  baseline?: string;
}

/** The calls that the workloads make, each in the way that is usual for the client. */
export interface Driver {
  ping(): Promise<unknown>;
  get(key: string): Promise<unknown>;
  getBuffer(key: string): Promise<Buffer>;
  set(key: string, value: string): Promise<unknown>;
  setWithExpiry(key: string, value: string): Promise<unknown>;
  incr(key: string): Promise<number>;
  exists(key: string): Promise<number>;
  lPush(key: string, value: string): Promise<number>;
  lRange(key: string, last: number): Promise<string[]>;
  hGet(key: string, field: string): Promise<unknown>;
  hGetAll(key: string): Promise<Record<string, string>>;
  sMembers(key: string): Promise<string[]>;
  zScore(key: string, member: string): Promise<unknown>;
  mGet(keys: string[]): Promise<string[]>;
  /** One transaction that gets each key. */
  getInMulti(keys: string[]): Promise<unknown[]>;
  getInPipeline(keys: string[]): Promise<unknown[]>;
  zRangeWithScores(key: string): Promise<{ value: string; score: number }[]>;
  brPop(key: string): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  getByScript?(key: string): Promise<unknown>;
  /** Adds a job, and resolves to what a worker has made of its number. */
  runJob?(number: number): Promise<unknown>;
}

const TIMEOUT = 5000;

type Connect = (target: Target) => Promise<Driver>;

/** Keyrail and both generations of node-redis share their method names. */
function nodeRedisStyle(name: string, options: object = {}, loadLibrary = load): Connect {
  return async ({ host, port, ca, cluster, style }) => {
    const library = loadLibrary(name);
    const socket = { host, port, ...(ca && { tls: true, ca }) };
    if (style === 'timeout') options = { commandOptions: { timeout: TIMEOUT } };
    if (style === 'once' && name === 'keyrail') options = { commandOptions: { exactlyOnce: true } };
    let client: RedisClientType;
    if (cluster) client = library.createCluster({ rootNodes: [{ socket }] });
    else if (style === 'pool')
      client = library.createClientPool({ socket }, { minimum: 8, maximum: 8 });
    else client = library.createClient({ socket, ...options });
    await client.connect();
    const splitsKeys = !cluster || name === 'keyrail';
    const binary = client.withTypeMapping?.({ 36: Buffer });
    const returnBuffers = library.commandOptions?.({ returnBuffers: true });
    return {
      ping: () => client.ping(),
      get: (key) => client.get(key),
      getBuffer: (key) =>
        (binary ? binary.get(key) : client.get(returnBuffers, key)) as Promise<Buffer>,
      set: (key, value) => client.set(key, value),
      setWithExpiry: (key, value) => client.set(key, value, { EX: 600 }),
      incr: (key) => client.incr(key),
      exists: (key) => client.exists(key),
      lPush: (key, value) => client.lPush(key, value),
      lRange: (key, last) => client.lRange(key, 0, last),
      hGet: (key, field) => client.hGet(key, field),
      hGetAll: (key) => client.hGetAll(key),
      sMembers: (key) => client.sMembers(key),
      zScore: (key, member) => client.zScore(key, member),
      mGet: (keys) =>
        (splitsKeys
          ? client.mGet(keys)
          : Promise.all(keys.map((key) => client.get(key)))) as Promise<string[]>,
      getInPipeline: (keys) => Promise.all(keys.map((key) => client.get(key))),
      zRangeWithScores: (key) => client.zRangeWithScores(key, 0, -1),
      brPop: (key) => client.brPop(key, 1).then((popped) => popped?.element),
      getInMulti(keys) {
        const multi = client.multi();
        for (const key of keys) multi.get(key);
        return multi.exec();
      },
      subscribe: (channel, listener) => client.subscribe(channel, listener),
    };
  };
}

function ioredis(loadRedis: () => any, enableAutoPipelining = false): Connect {
  return async ({ host, port, ca, cluster, style }) => {
    const Redis = loadRedis();
    const options = {
      lazyConnect: true,
      enableAutoPipelining,
      commandTimeout: style === 'timeout' ? TIMEOUT : undefined,
    };
    const client = cluster
      ? new Redis.Cluster([{ host, port }], options)
      : new Redis({ host, port, tls: ca ? { ca } : undefined, ...options });
    await client.connect();
    client.defineCommand('getByScript', {
      numberOfKeys: 1,
      lua: "return redis.call('GET', KEYS[1])",
    });
    let runJob: Driver['runJob'];
    return {
      ping: () => client.ping(),
      get: (key) => client.get(key),
      getBuffer: (key) => client.getBuffer(key),
      set: (key, value) => client.set(key, value),
      setWithExpiry: (key, value) => client.set(key, value, 'EX', 600),
      incr: (key) => client.incr(key),
      exists: (key) => client.exists(key),
      lPush: (key, value) => client.lpush(key, value),
      lRange: (key, last) => client.lrange(key, 0, last),
      hGet: (key, field) => client.hget(key, field),
      hGetAll: (key) => client.hgetall(key),
      sMembers: (key) => client.smembers(key),
      zScore: (key, member) => client.zscore(key, member),
      mGet: (keys) =>
        cluster ? Promise.all(keys.map((key) => client.get(key))) : client.mget(keys),
      getInPipeline(keys) {
        const pipeline = client.pipeline();
        for (const key of keys) pipeline.get(key);
        return pipeline.exec().then((pairs: unknown[][]) => pairs.map((pair) => pair[1]));
      },
      async zRangeWithScores(key) {
        const flat: string[] = await client.zrange(key, 0, -1, 'WITHSCORES');
        const members = [];
        for (let index = 0; index < flat.length; index += 2)
          members.push({ value: flat[index], score: Number(flat[index + 1]) });
        return members;
      },
      brPop: (key) => client.brpop(key, 1).then((pair: string[]) => pair[1]),
      getByScript: (key) => client.getByScript(key),
      runJob: (number) =>
        (runJob ??= startJobs(() => client.duplicate({ maxRetriesPerRequest: null })))(number),
      getInMulti(keys) {
        const multi = client.multi();
        for (const key of keys) multi.get(key);
        return multi.exec().then((pairs: unknown[][]) => pairs.map((pair) => pair[1]));
      },
      subscribe(channel, listener) {
        client.on('message', (_: string, message: string) => listener(message));
        return client.subscribe(channel);
      },
    };
  };
}

/** A BullMQ queue and its worker, each on a connection of its own. */
function startJobs(connect: () => unknown): NonNullable<Driver['runJob']> {
  const { Queue, Worker } = load('bullmq');
  const name = `jobs-${process.pid}`;
  const queue = new Queue(name, { connection: connect() });
  const waiting = new Map<number, (result: unknown) => void>();
  let tickets = 0;
  const worker = new Worker(name, async ({ data }: any) => data.number + 1, {
    connection: connect(),
    concurrency: 32,
  });
  worker.on('completed', ({ data }: any, result: unknown) => {
    waiting.get(data.ticket)!(result);
    waiting.delete(data.ticket);
  });
  return (number) =>
    new Promise((done, fail) => {
      waiting.set(++tickets, done);
      queue.add('job', { number, ticket: tickets }, { removeOnComplete: true }).catch(fail);
    });
}

/** Bun's built-in client has methods for the simplest commands. Only those are measured. */
async function bun({ host, port }: Target): Promise<Driver> {
  const client = new (globalThis as any).Bun.RedisClient(`redis://${host}:${port}`);
  await client.connect();
  return { get: (key) => client.get(key), set: (key, value) => client.set(key, value) } as Driver;
}

function keyrailIn(folder: string, target: Target): Promise<Driver> {
  const loadBuild = loaderIn(folder);
  // A build without a drop-in is measured through its view.
  if (target.style === 'drop-in' && folder === '.')
    return ioredis(() => loaderIn(DROP_IN_PROJECT)('ioredis'))(target);
  if (target.style === 'view' || target.style === 'drop-in')
    return ioredis(() => loadBuild('keyrail/ioredis'))(target);
  return nodeRedisStyle('keyrail', {}, loadBuild)(target);
}

export const KEYRAIL = 'Keyrail';
export const BASELINE = 'Keyrail, baseline';
export const CACHING = 'Keyrail, caching';
export const BASELINE_CACHING = 'Keyrail, baseline, caching';
export const BUN = 'Bun';
const IOREDIS = ['ioredis', 'ioredis, auto-pipelining'];
export const PEERS = ['node-redis 6', 'node-redis 4', ...IOREDIS, BUN];

/** The peers that can be used in this style. Bun's client is one only where it is asked for. */
export function peersFor(style: Style | undefined): string[] {
  if (style === undefined) return PEERS.filter((peer) => peer !== BUN);
  return {
    pool: ['node-redis 6'],
    timeout: ['node-redis 6', ...IOREDIS],
    // It has no such option, and sends a plain command.
    once: IOREDIS,
    view: IOREDIS,
    'drop-in': IOREDIS,
  }[style];
}

export const CLIENTS: Record<string, Connect> = {
  [KEYRAIL]: (target) => keyrailIn('.', target),
  // It may not know the option, so it shows what a plain command costs.
  [BASELINE]: (target) =>
    keyrailIn(target.baseline!, target.style === 'once' ? { ...target, style: undefined } : target),
  [CACHING]: nodeRedisStyle('keyrail', { clientSideCache: {} }),
  [BASELINE_CACHING]: (target) =>
    nodeRedisStyle('keyrail', { clientSideCache: {} }, loaderIn(target.baseline!))(target),
  'node-redis 6': nodeRedisStyle('redis'),
  'node-redis 4': nodeRedisStyle('redis4'),
  ioredis: ioredis(() => load('ioredis')),
  'ioredis, auto-pipelining': ioredis(() => load('ioredis'), true),
  [BUN]: bun,
};

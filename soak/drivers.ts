// The same operations on each client. Every client runs with its own defaults, but for the one
// option of `keyrail-once`.
import { resolve } from 'node:path';
import type { ChainableCommander } from 'ioredis';
import type * as Keyrail from 'keyrail';
import type { Write } from './ledger';

export const CLIENTS = ['keyrail', 'keyrail-once', 'baseline', 'redis', 'ioredis'] as const;
export type ClientName = (typeof CLIENTS)[number];

/** The nodes of a cluster, or with `name` the sentinels that watch that primary. */
export interface Target {
  addresses: { host: string; port: number }[];
  name?: string;
}

export interface Driver {
  read(key: string): Promise<unknown>;
  write(key: string, write: Write): Promise<unknown>;
  /** The write and a read, between MULTI and EXEC. */
  transact(key: string, write: Write, readKey: string): Promise<unknown>;
  /** With `readKey`, it also reads that, between MULTI and EXEC. */
  append(key: string, text: string, readKey?: string): Promise<unknown>;
  /** A cell of the ledger, through a second client that reads from replicas. */
  readCell(key: string, cell: number): Promise<unknown>;
  /** Every key, singly or in pages. */
  scan(): AsyncIterable<string | string[]>;
  scanSet(key: string): AsyncIterable<string | string[]>;
}

const ignore = (): void => {};

/** Keyrail and node-redis take the very same calls. */
async function driveLikeNodeRedis(
  library: typeof Keyrail,
  target: Target,
  options = {},
): Promise<Driver> {
  const { addresses, name } = target;
  const open = async (useReplicas: boolean): Promise<Keyrail.RedisClientType> => {
    const created = (
      name === undefined
        ? library.createCluster({
            rootNodes: addresses.map((socket) => ({ socket })),
            useReplicas,
            ...options,
          })
        : library.createSentinel({
            name,
            sentinelRootNodes: addresses,
            replicaPoolSize: Number(useReplicas),
            ...options,
          })
    ) as Keyrail.RedisClientType;
    await created.on('error', ignore).connect();
    return created;
  };
  const [client, reader] = await Promise.all([open(false), open(true)]);
  const add = ({ cell, amount }: Write) => [
    { operation: 'INCRBY', encoding: 'u32', offset: `#${cell}`, increment: amount } as const,
  ];
  return {
    read: (key) => client.get(key),
    write: (key, write) => client.bitField(key, add(write)),
    transact: (key, write, readKey) => client.multi().bitField(key, add(write)).get(readKey).exec(),
    append: (key, text, readKey) =>
      readKey ? client.multi().append(key, text).get(readKey).exec() : client.append(key, text),
    readCell: (key, cell) => reader.bitFieldRo(key, [{ encoding: 'u32', offset: `#${cell}` }]),
    // node-redis has iterators on a plain client only.
    scan: () => client.scanIterator?.() ?? scanWithoutIterator(client),
    scanSet: (key) =>
      client.sScanIterator?.(key) ??
      walk(async (at) => client.sScan(key, at).then(({ cursor, members }) => [cursor, members])),
  };
}

async function* scanWithoutIterator(client: Keyrail.RedisClientType): AsyncIterable<string[]> {
  const cluster = client as unknown as Keyrail.RedisClusterType;
  const nodes = cluster.masters?.map((node) => cluster.nodeClient(node)) ?? [client];
  for (const node of await Promise.all(nodes)) {
    yield* walk((at) => node.scan(at).then(({ cursor, keys }) => [cursor, keys]));
  }
}

/** Follows a cursor to its end. */
async function* walk(
  step: (cursor: string) => Promise<[cursor: unknown, items: string[]]>,
): AsyncIterable<string[]> {
  let cursor = '0';
  do {
    const [next, items] = await step(cursor);
    cursor = String(next);
    yield items;
  } while (cursor !== '0');
}

async function driveIoredis({ addresses, name }: Target): Promise<Driver> {
  const { Cluster, Redis } = await import('ioredis');
  const [client, reader] = (['master', 'slave'] as const).map((role) =>
    name === undefined
      ? new Cluster(addresses, { scaleReads: role })
      : new Redis({ name, sentinels: addresses, role }),
  );
  await Promise.all([client, reader].map((each) => each.on('error', ignore).ping()));
  const exec = async (batch: ChainableCommander): Promise<unknown> =>
    (await batch.exec())?.map(([error, reply]) => {
      if (error) throw error;
      return reply;
    });
  return {
    read: (key) => client.get(key),
    write: (key, { cell, amount }) => client.bitfield(key, 'INCRBY', 'u32', `#${cell}`, amount),
    transact: (key, { cell, amount }, readKey) =>
      exec(client.multi().bitfield(key, 'INCRBY', 'u32', `#${cell}`, amount).get(readKey)),
    append: (key, text, readKey) =>
      readKey ? exec(client.multi().append(key, text).get(readKey)) : client.append(key, text),
    readCell: (key, cell) => reader.bitfield_ro(key, 'GET', 'u32', `#${cell}`),
    async *scan() {
      for (const node of client instanceof Cluster ? client.nodes('master') : [client]) {
        yield* walk((cursor) => node.scan(cursor));
      }
    },
    scanSet: (key) => walk((cursor) => client.sscan(key, cursor)),
  };
}

export function connect(client: ClientName, target: Target, baseline?: string): Promise<Driver> {
  if (client === 'ioredis') return driveIoredis(target);
  if (client === 'redis') return driveLikeNodeRedis(require('redis'), target);
  // By its path, since `keyrail` would resolve to the sources and not to what is shipped.
  const folder = client === 'baseline' ? baseline! : resolve(__dirname, '..');
  const options = client === 'keyrail-once' ? { commandOptions: { exactlyOnce: true } } : {};
  return driveLikeNodeRedis(require(resolve(folder, 'dist/index.js')), target, options);
}

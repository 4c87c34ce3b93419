// What comes before each attempt at a cluster: finding its startup nodes, and one that answers.
import { invalidArgument } from '@keyrail/client';
import { clearTimeout, defined, setTimeout } from '@keyrail/client/view';
import { lookup, resolveSrv as resolveRecords, type SrvRecord } from 'node:dns';
import { isIP } from 'node:net';
import { toPromise } from '../command';
import type { Dialect } from '../dialect';
import { ClusterAllFailedError } from '../errors';
import type { Login } from '../login';
import { ENGINE } from '../methods';
import { checkStartupNode } from '../option-checks';
import { readArguments, type RedisOptions } from '../options';
import type { Redis } from '../redis';
import type { ServerPlan } from '../server-plan';
import { REFRESH_TIMEOUT } from './options';
import type { ClusterNode, ClusterOptions, DNSLookupFunction } from './options';

export const NO_NODES = '`startupNodes` should contain at least one node.';

/** How long one node has to itself before the next is asked as well. */
const HEAD_START = 150;

/** Each startup node's own address, credentials and TLS. */
export function readStartupNodes(
  nodes: readonly ClusterNode[],
  { redisOptions = {} }: ClusterOptions,
  { followsOriginal }: Dialect,
): RedisOptions[] {
  if (!Array.isArray(nodes) || nodes.length === 0) throw invalidArgument(NO_NODES);
  return nodes.map((node) => {
    const own = readArguments([node]);
    const { host = '127.0.0.1', port = 6379 } = own;
    // To ioredis, `null` says that this node is not to be sent the others' password.
    const password = followsOriginal ? own.password : own.password || undefined;
    const username = own.username || undefined;
    const { tls } = readArguments([{ tls: own.tls }, { tls: redisOptions.tls }]);
    const root = { host, port, tls, username, password };
    checkStartupNode(own, { ...redisOptions, ...readArguments([root]) }, redisOptions);
    return root;
  });
}

/** A name that is not resolved here is left for each connection to look up. */
export function resolveNodes(
  roots: RedisOptions[],
  options: ClusterOptions,
  { followsOriginal }: Dialect,
): Promise<RedisOptions[]> {
  // ioredis knows its nodes by their addresses, but a certificate is checked against the name.
  const wantsAddress = followsOriginal && !roots.some(({ tls }) => tls);
  const { dnsLookup = wantsAddress ? lookUpAddress : undefined, useSRVRecords } = options;
  const lookUp = async (host: string): Promise<string> =>
    dnsLookup && !isIP(host) ? toPromise((done) => dnsLookup(host, done as never)) : host;
  return Promise.all(
    roots.map(async (root) => {
      if (!useSRVRecords || isIP(root.host!)) return { ...root, host: await lookUp(root.host!) };
      const resolveSrv = options.resolveSrv ?? resolveRecords;
      const records = await toPromise<SrvRecord[]>((done) => resolveSrv(root.host!, done as never));
      let failure: unknown = new Error(`${root.host} has no SRV record`);
      for (const { name, port } of inOrderOfChoice(records ?? [])) {
        try {
          return { ...root, host: await lookUp(name), port };
        } catch (error) {
          failure = error;
        }
      }
      throw failure;
    }),
  );
}

/** A node is likelier to listen on its IPv4 address, and only one address is tried. */
const lookUpAddress: DNSLookupFunction = (host, callback) =>
  lookup(host, { verbatim: false }, callback);

/** RFC 2782: the lowest priority first, and among equals at random, in proportion to weight. */
function inOrderOfChoice(records: SrvRecord[]): SrvRecord[] {
  return records
    .map((record) => ({ record, draw: -Math.log(Math.random()) / (record.weight + 0.01) }))
    .sort((a, b) => a.record.priority - b.record.priority || a.draw - b.draw)
    .map(({ record }) => record);
}

export interface Probe {
  readonly dialect: Dialect;
  readonly options: ClusterOptions;
  readonly signal: AbortSignal;
  onNodeError(error: Error, address: string): void;
}

/**
 * Resolves once a node has given the slots, to what was learned of signing in there. The client
 * would ask until its `offlineTimeout`, where `clusterRetryStrategy` has to hear of each failure.
 */
export function probeNodes(roots: RedisOptions[], probe: Probe): Promise<Login> {
  return new Promise((resolve, reject) => {
    const clients: Redis[] = [];
    let failures = 0;
    let headStart: NodeJS.Timeout | undefined;
    let isOver = false;
    const finish = (): void => {
      isOver = true;
      clearTimeout(headStart);
      probe.signal.removeEventListener('abort', finish);
      for (const client of clients) void client[ENGINE].lifecycle.close(0);
    };
    const askNext = (): void => {
      clearTimeout(headStart);
      const root = roots[clients.length];
      if (root === undefined) return;
      headStart = setTimeout(askNext, HEAD_START);
      const client = createProber(root, probe);
      clients.push(client);
      askForSlots(client, probe).then(
        () => {
          finish();
          resolve((client[ENGINE].plan as ServerPlan).login);
        },
        (error: Error) => {
          if (isOver) return;
          probe.onNodeError(error, `${root.host}:${root.port}`);
          if (++failures < roots.length) return askNext();
          finish();
          reject(new ClusterAllFailedError(undefined, error));
        },
      );
    };
    probe.signal.addEventListener('abort', finish);
    askNext();
  });
}

function createProber(root: RedisOptions, { dialect, options }: Probe): Redis {
  const own: RedisOptions = {
    lazyConnect: true,
    enableOfflineQueue: true,
    commandTimeout: options.slotsRefreshTimeout ?? REFRESH_TIMEOUT,
    retryStrategy: null,
    reconnectOnError: null,
    sentinels: null,
    monitor: false,
  };
  return new dialect.Redis({ ...options.redisOptions, path: undefined, ...defined(root), ...own });
}

async function askForSlots(client: Redis, { dialect, options }: Probe): Promise<void> {
  const { enableReadyCheck = dialect.followsOriginal } = options;
  // `connect()` says only that the connection is closed.
  let cause: Error | undefined;
  client.on('error', (error) => (cause = error));
  await client.connect().catch((error: unknown) => Promise.reject(cause ?? error));
  const [, info] = await Promise.all([
    client.cluster('SLOTS'),
    enableReadyCheck && client.cluster('INFO').catch(String),
  ]);
  if (/cluster_state:fail/.test(String(info))) throw new Error("The cluster's state is fail");
}

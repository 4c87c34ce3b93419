// What comes before each attempt at a cluster: finding its startup nodes, and one that answers.
import { invalidArgument } from '@keyrail/client';
import type { SrvRecord } from 'node:dns';
import { isIP } from 'node:net';
import { toPromise } from '../command';
import type { Dialect } from '../dialect';
import { ClusterAllFailedError } from '../errors';
import type { Login } from '../login';
import { ENGINE } from '../methods';
import { checkStartupNode } from '../option-checks';
import { readArguments, type RedisOptions } from '../options';
import type { ServerPlan } from '../server-plan';
import type { ClusterNode, ClusterOptions } from './options';

export const NO_NODES = '`startupNodes` should contain at least one node.';

/** Each startup node's own address, credentials and TLS. */
export function readStartupNodes(
  nodes: readonly ClusterNode[],
  { redisOptions = {} }: ClusterOptions,
): RedisOptions[] {
  if (!Array.isArray(nodes) || nodes.length === 0) throw invalidArgument(NO_NODES);
  return nodes.map((node) => {
    const own = readArguments([node]);
    const { host = '127.0.0.1', port = 6379, username, password } = own;
    const { tls } = readArguments([{ tls: own.tls }, { tls: redisOptions.tls }]);
    const root = { host, port, tls, username, password };
    checkStartupNode(own, { ...redisOptions, ...readArguments([root]) }, redisOptions);
    return root;
  });
}

/** Without the user's own resolver, a name is left for each connection to look up. */
export function resolveNodes(
  roots: RedisOptions[],
  options: ClusterOptions,
): Promise<RedisOptions[]> {
  const { dnsLookup, useSRVRecords } = options;
  const lookUp = async (host: string): Promise<string> =>
    dnsLookup && !isIP(host) ? toPromise((done) => dnsLookup(host, done as never)) : host;
  return Promise.all(
    roots.map(async (root) => {
      if (!useSRVRecords || isIP(root.host!)) return { ...root, host: await lookUp(root.host!) };
      const resolveSrv = options.resolveSrv ?? (await import('node:dns')).resolveSrv;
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
export async function probeNodes(roots: RedisOptions[], probe: Probe): Promise<Login> {
  const { dialect, options, signal } = probe;
  const { enableReadyCheck = dialect.followsOriginal, slotsRefreshTimeout = 5000 } = options;
  const clients = roots.map((root) => {
    const own = { lazyConnect: true, retryStrategy: null, enableOfflineQueue: true };
    const limits = { commandTimeout: slotsRefreshTimeout, reconnectOnError: null };
    return new dialect.Redis(readArguments([own, limits, root, options.redisOptions]));
  });
  let isOver = false;
  const hangUp = (): void => {
    isOver = true;
    for (const client of clients) void client[ENGINE].lifecycle.close(0);
  };
  signal.addEventListener('abort', hangUp);
  let lastError: Error | undefined;
  const answers = clients.map(async (client) => {
    let cause: Error | undefined;
    try {
      await client.on('error', (error) => (cause = error)).connect();
      const [, info] = await Promise.all([
        client.cluster('SLOTS'),
        enableReadyCheck && client.cluster('INFO').catch(String),
      ]);
      if (/cluster_state:fail/.test(String(info))) throw new Error("The cluster's state is fail");
      return (client[ENGINE].plan as ServerPlan).login;
    } catch (error) {
      lastError = cause ?? (error as Error);
      if (!isOver) probe.onNodeError(lastError, `${client.options.host}:${client.options.port}`);
      throw error;
    }
  });
  try {
    return await Promise.any(answers);
  } catch {
    throw new ClusterAllFailedError(undefined, lastError);
  } finally {
    signal.removeEventListener('abort', hangUp);
    hangUp();
  }
}

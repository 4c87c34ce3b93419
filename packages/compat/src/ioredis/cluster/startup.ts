// What comes before each attempt at a cluster: finding its startup nodes.
import { invalidArgument } from '@keyrail/client';
import { lookup, resolveSrv as resolveRecords, type SrvRecord } from 'node:dns';
import { isIP } from 'node:net';
import { toPromise } from '../command';
import { checkStartupNode } from '../option-checks';
import { readArguments, type RedisOptions } from '../options';
import type { Profile } from '../profile';
import type { ClusterNode, DNSLookupFunction, OptionsOfCluster } from './options';

type Options = Omit<OptionsOfCluster<never, never>, 'scaleReads' | 'clusterRetryStrategy'>;

export const NO_NODES = '`startupNodes` should contain at least one node.';

/** Each startup node's own address, credentials and TLS. */
export function readStartupNodes(
  nodes: readonly ClusterNode[],
  { redisOptions = {} }: Options,
  { withholdsPassword }: Profile,
): RedisOptions[] {
  if (!Array.isArray(nodes) || nodes.length === 0) throw invalidArgument(NO_NODES);
  return nodes.map((node) => {
    const own = readArguments([node]);
    const { host = '127.0.0.1', port = 6379 } = own;
    const password = withholdsPassword ? own.password : own.password || undefined;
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
  options: Options,
  { resolvesStartupNodes }: Profile,
): Promise<RedisOptions[]> {
  // A certificate is checked against the name.
  const wantsAddress = resolvesStartupNodes && !roots.some(({ tls }) => tls);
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

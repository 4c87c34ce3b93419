import {
  defined,
  duration,
  expandOptions,
  expandTogether,
  integer,
  invalidOption,
  mergeOptions,
  ofType,
  showAddress,
  toAddressMapper,
  toReadPolicy,
  toOptions,
  toSettings,
  warnOnce,
} from '@keyrail/client/backend';
import type {
  Address,
  ClientOptions,
  Extensions,
  Feature,
  NodeAddressMap,
  ReadFrom,
  ZoneOptions,
} from '@keyrail/client';
import type { ReadPolicy, Settings } from '@keyrail/client/backend';

/** A node as `readFrom` sees it. */
export interface NodeInfo {
  /** The cluster's name for it. It is empty while the node is known only from a redirection. */
  readonly id: string;
  /** The `host:port` that it announces. */
  readonly address: string;
  /** Where it is reached, after `nodeAddressMap`. */
  readonly host: string;
  readonly port: number;
  /** Its availability zone, if that is known. */
  readonly zone?: string;
}

/** What `createCluster` takes beyond a client's options. */
export interface ClusterOptions extends ZoneOptions<NodeInfo> {
  /** The ways in. A root's own credentials and TLS serve that address only. */
  rootNodes: readonly (ClientOptions | string)[];
  /** Client options for every node. */
  defaults?: ClientOptions;
  /** `true` is `readFrom: 'any'`. */
  useReplicas?: boolean;
  /** Default `'primary'`. */
  readFrom?: ReadFrom<NodeInfo>;
  /** Connect to each node on first use, rather than in `connect()`. */
  minimizeConnections?: boolean;
  /** How many MOVED and ASK replies one command may follow. Default 16. */
  maxCommandRedirections?: number;
  nodeAddressMap?: NodeAddressMap;
  /** The ms between refreshes when nothing else calls for one. Default 30,000. */
  topologyRefreshInterval?: number;
}

/** For an owner that paces the search for its cluster, and may look for the roots anew each time. */
export interface Search {
  /** In place of `rootNodes`. A rejection fails the round. */
  roots(): Promise<ClusterOptions['rootNodes']>;
  /** The ms that the nodes have to give the slot map. */
  readonly timeout: number;
  /** The ms until the next round, or `false` to close. No cause means that every node was lost. */
  pause(retries: number, cause: Error | undefined): number | false;
}

export interface ClusterSettings {
  readonly search: Search | undefined;
  /** The options that hold for the cluster as a whole, `defaults` included. */
  readonly options: ClientOptions & Extensions;
  readonly common: Settings;
  readonly roots: readonly Settings[];
  /** Whether some root has credentials or TLS that the other nodes lack. */
  readonly rootsDiffer: boolean;
  readonly readPolicy: ReadPolicy<NodeInfo> | undefined;
  readonly zoneOf: ClusterOptions['zoneOf'];
  readonly lazy: boolean;
  readonly maxRedirections: number;
  readonly refreshInterval: number;
  withRoots(rootNodes: ClusterOptions['rootNodes']): ClusterSettings;
  mapAddress(announced: Address): Address;
  optionsFor(address: Address): ClientOptions & Extensions;
  settingsFor(address: Address): Settings;
}

/** The options that one node cannot have to itself. */
const CLUSTER_WIDE = [
  'keyPrefix',
  'RESP',
  'clientSideCache',
  'commandOptions',
  'disableOfflineQueue',
  'asyncStackTraces',
  'commands',
  'modules',
  'scripts',
  'functions',
] as const;

const canonical = (address: Address): string =>
  showAddress(address).replace(/^localhost:/, '127.0.0.1:');

export function toClusterSettings(
  given: ClusterOptions & ClientOptions & Extensions,
  features: readonly Feature[] = [],
  search?: Search,
): ClusterSettings {
  const {
    rootNodes,
    defaults,
    useReplicas,
    readFrom,
    minimizeConnections,
    maxCommandRedirections,
    nodeAddressMap,
    topologyRefreshInterval,
    availabilityZone,
    zoneOf,
    ...rest
  } = defined(Array.isArray(given) ? given : toOptions(given));
  if (!Array.isArray(rootNodes) || (rootNodes.length === 0 && !search)) {
    throw invalidOption(
      'rootNodes',
      "must list at least one node, such as { url: 'redis://host:7000' }",
    );
  }
  const readPolicy = toReadPolicy(
    readFrom ?? (ofType('useReplicas', useReplicas, 'boolean') ? 'any' : undefined),
    { availabilityZone, zoneOf },
  );
  const options = expandTogether(ofType('defaults', defaults, 'object'), rest, features, {
    url: true,
  });
  const around = { tls: options.socket!.tls, database: options.database };
  const rootOptions = rootNodes.map((given) => {
    const root: ClientOptions & Extensions = expandOptions(given, features, around);
    for (const name of CLUSTER_WIDE) {
      if (root[name] !== undefined && root[name] !== options[name])
        warnOnce(`The option ${name} is ignored in a root node`, 'Put it beside rootNodes');
    }
    return mergeOptions(options, root);
  });
  const ownSettings = rootOptions.map((root) => toSettings(root));
  // A root's URL may name the database, but there is only one for the whole cluster.
  const databases = new Set(
    [toSettings(options), ...ownSettings].map((it) => it.database).filter(Boolean),
  );
  if (databases.size > 1) throw invalidOption('database', 'must be the same for every node');
  const [database = 0] = databases;
  // READONLY is sent only ahead of a read from a replica.
  const common = { ...toSettings(options), database, readonly: false };
  // A node fails fast while it is down. The waiting is done above it, where another can be chosen.
  const forNode = (settings: Settings): Settings => ({
    ...settings,
    protocol: common.protocol,
    tracking: common.tracking,
    offlineQueue: false,
  });
  const node = forNode(common);
  const roots = ownSettings.map(forNode);
  const rootIndexes = new Map(roots.map((root, index) => [canonical(root.address), index]));
  const rootAt = (address: Address): number => rootIndexes.get(canonical(address)) ?? -1;
  return {
    search,
    options,
    common,
    roots,
    rootsDiffer: roots.some(
      (root) => root.tls !== node.tls || root.credentials.password !== node.credentials.password,
    ),
    readPolicy,
    zoneOf,
    lazy: ofType('minimizeConnections', minimizeConnections, 'boolean') ?? false,
    maxRedirections: integer('maxCommandRedirections', maxCommandRedirections, 0) ?? 16,
    refreshInterval: duration('topologyRefreshInterval', topologyRefreshInterval) ?? 30_000,
    withRoots: (rootNodes) => toClusterSettings({ ...given, rootNodes }, features, search),
    mapAddress: toAddressMapper(nodeAddressMap),
    optionsFor: (address) =>
      rootOptions[rootAt(address)] ?? mergeOptions(options, { socket: address }),
    settingsFor: (address) => roots[rootAt(address)] ?? { ...node, address },
  };
}
